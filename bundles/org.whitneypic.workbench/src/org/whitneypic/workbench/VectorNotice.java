package org.whitneypic.workbench;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.ConfigurationScope;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.runs.Change;
import org.whitneypic.runs.Runs;

/** Says how to turn the Vector API on, at the first run that lacks it in an installation. It holds nothing up. */
final class VectorNotice extends MessageDialog {
    private static final String TOLD = "toldOfVectorApi";
    private static final String TEXT = """
            This Eclipse was started without Java's Vector API, so Whitney moves one particle at a time. \
            The results are the same to round-off, but runs with many particles take longer.

            For full speed, add this line to eclipse.ini, below -vmargs. Then close Eclipse and start it again.""";

    private VectorNotice(Shell parent) {
        super(parent, "Whitney Can Run Faster", null, TEXT, INFORMATION, 0, IDialogConstants.OK_LABEL);
        setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    static void install() {
        if (KernelKind.fastest() == KernelKind.SCALAR && isNews()) {
            Runs.shared().addListener((run, change) -> {
                if (change == Change.LISTED
                        && run.state().isLive()
                        && run.setup().kernel() == KernelKind.SCALAR) {
                    Display.getDefault().asyncExec(VectorNotice::showOnce);
                }
            });
        }
    }

    private static void showOnce() {
        if (isNews()) {
            memory().putBoolean(TOLD, true);
            try {
                memory().flush();
            } catch (BackingStoreException failure) {
                ILog.get().warn("Cannot store that the notice of the Vector API was shown.", failure);
            }
            new VectorNotice(PlatformUI.getWorkbench()
                            .getModalDialogShellProvider()
                            .getShell())
                    .open();
        }
    }

    private static boolean isNews() {
        return !memory().getBoolean(TOLD, false);
    }

    private static Preferences memory() {
        return ConfigurationScope.INSTANCE.getNode("org.whitneypic.workbench");
    }

    @Override
    protected Control createCustomArea(Composite parent) {
        var line = new Text(parent, SWT.READ_ONLY | SWT.BORDER | SWT.CENTER);
        line.setText("--add-modules=jdk.incubator.vector");
        line.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        return line;
    }
}
