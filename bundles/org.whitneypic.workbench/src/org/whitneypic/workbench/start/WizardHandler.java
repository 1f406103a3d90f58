package org.whitneypic.workbench.start;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Opens the wizard whose id follows this class's name in the extension. */
public final class WizardHandler extends AbstractHandler implements IExecutableExtension {
    private String id = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        id = data.toString();
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        try {
            IWizard wizard = PlatformUI.getWorkbench()
                    .getNewWizardRegistry()
                    .findWizard(id)
                    .createWizard();
            new WizardDialog(HandlerUtil.getActiveShell(event), wizard).open();
        } catch (CoreException failure) {
            throw new ExecutionException("The wizard " + id + " is missing.", failure);
        }
        return null;
    }
}
