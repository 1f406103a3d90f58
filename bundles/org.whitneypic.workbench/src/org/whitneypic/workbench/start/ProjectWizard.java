package org.whitneypic.workbench.start;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.whitneypic.io.InputException;
import org.whitneypic.workbench.Failures;
import org.whitneypic.workbench.files.Opener;

/** Makes the project that its one page describes, and opens the case. */
abstract class ProjectWizard extends Wizard implements INewWizard {
    private final ProjectPage page;

    ProjectWizard(String title, ProjectPage page) {
        this.page = page;
        setWindowTitle(title);
    }

    @Override
    public final void init(IWorkbench workbench, IStructuredSelection selection) {
        // A case gets a project of its own, whatever is selected.
    }

    @Override
    public final void addPages() {
        addPage(page);
    }

    @Override
    public final boolean performFinish() {
        CaseProject project = page.project();
        CaseProject.Content content = page.content();
        try {
            getContainer().run(true, false, _ -> {
                try {
                    project.create(content);
                } catch (CoreException | IOException | InputException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
        } catch (InvocationTargetException failure) {
            page.setErrorMessage("Cannot create the case: " + Failures.reason(failure.getTargetException()));
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
        Opener.open(project.caseFile());
        return true;
    }
}
