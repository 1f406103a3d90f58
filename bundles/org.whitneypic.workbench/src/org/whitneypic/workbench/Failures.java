package org.whitneypic.workbench;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.statushandlers.StatusManager;

/** Tells the user what could not be done. Such things are no faults of Whitney's, so they stay out of the log. */
public final class Failures {
    private Failures() {}

    /** Shows a dialog. Any thread may call this. */
    public static void show(String what, Throwable cause) {
        StatusManager.getManager().handle(Status.error(what + ": " + reason(cause)), StatusManager.SHOW);
    }

    /** The cause in plain words. */
    public static String reason(Throwable cause) {
        return switch (cause) {
            case AccessDeniedException denied -> "you have no permission for " + denied.getFile() + ".";
            case NoSuchFileException missing -> "there is no file " + missing.getFile() + ".";
            case FileAlreadyExistsException taken -> taken.getFile() + " exists already.";
            default -> Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        };
    }
}
