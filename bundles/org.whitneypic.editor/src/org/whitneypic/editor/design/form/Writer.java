package org.whitneypic.editor.design.form;

import org.eclipse.emf.common.command.Command;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Edits;
import org.whitneypic.editor.design.content.Setting;

/** Writes what the user enters into the case. Keystrokes that follow each other in one field make one step of undo. */
final class Writer {

    private final CaseSession session;
    private @Nullable Setting typedIn;
    private boolean writing;

    Writer(CaseSession session) {
        this.session = session;
    }

    /** Enters a field's text after a keystroke. */
    void type(Setting setting, String text) {
        Command command = setting.change(session.domain(), text);
        if (!session.contains(setting.owner()) || !command.canExecute()) {
            return;
        }
        writing = true;
        try {
            if (setting.equals(typedIn)) {
                session.amend(command);
            } else {
                session.execute(command);
            }
            typedIn = setting;
        } finally {
            writing = false;
        }
    }

    /** Enters a value as a step of its own. */
    void choose(Setting setting, String text) {
        pause();
        new Edits(session).set(setting, text);
    }

    /** Makes the next keystroke begin a new step, unless this is called because of a keystroke. */
    void pause() {
        if (!writing) {
            typedIn = null;
        }
    }
}
