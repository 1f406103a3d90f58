package org.whitneypic.launch;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** Message boxes whose text may hold a user's names. These stay as they are, though SWT reads an ampersand as a key. */
public final class Dialogs {
    private Dialogs() {}

    /** Shows an error, from any thread. */
    public static void tell(String title, String message) {
        Ui.onPage(page -> refuse(page.getWorkbenchWindow().getShell(), title, message, IDialogConstants.OK_LABEL));
    }

    /** Shows an error, and gives the label of the button that was pressed, if any was. */
    public static Optional<String> refuse(Shell shell, String title, String message, String... buttons) {
        return open(MessageDialog.ERROR, shell, title, message, buttons);
    }

    /** Asks whether to do what the label says, or to cancel. */
    public static boolean confirm(Shell shell, String title, String message, String label) {
        return open(MessageDialog.QUESTION, shell, title, message, label, IDialogConstants.CANCEL_LABEL)
                .equals(Optional.of(label));
    }

    private static Optional<String> open(int kind, Shell shell, String title, String message, String... buttons) {
        int pressed =
                MessageDialog.open(kind, shell, title, LegacyActionTools.escapeMnemonics(message), SWT.NONE, buttons);
        return pressed < 0 ? Optional.empty() : Optional.of(buttons[pressed]);
    }
}
