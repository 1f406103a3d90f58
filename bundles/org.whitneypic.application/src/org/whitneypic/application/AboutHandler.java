package org.whitneypic.application;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Help > About. */
public final class AboutHandler extends AbstractHandler {
    private static final String TEXT = """
            Whitney %s

            Electromagnetic particle-in-cell simulation on unstructured meshes, with exact charge conservation.

            The method is that of H. Moon, F. L. Teixeira and Y. A. Omelchenko, \
            Computer Physics Communications 194 (2015) 43.

            Built on Eclipse, EMF, SWTChart and EJML. Running on Java %s.
            Workspace: %s""";

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        String text = TEXT.formatted(
                FrameworkUtil.getBundle(getClass()).getVersion(),
                Runtime.version().feature(),
                ResourcesPlugin.getWorkspace().getRoot().getLocation().toOSString());
        Image logo = ResourceLocator.imageDescriptorFromBundle(getClass(), "icons/whitney128.svg")
                .orElseThrow()
                .createImage();
        try {
            new MessageDialog(
                    HandlerUtil.getActiveShell(event), "About Whitney", null, text, MessageDialog.NONE, 0, "Close") {
                @Override
                public Image getImage() {
                    return logo;
                }
            }.open();
        } finally {
            logo.dispose();
        }
        return null;
    }
}
