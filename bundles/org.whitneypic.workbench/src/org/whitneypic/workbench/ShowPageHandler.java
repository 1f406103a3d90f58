package org.whitneypic.workbench;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Shows the page whose id follows this class's name in the extension. */
public final class ShowPageHandler extends AbstractHandler implements IExecutableExtension {
    private String id = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        id = data.toString();
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        ReadOnlyPage.show(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(), id);
        return null;
    }
}
