package org.whitneypic.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.whitneypic.io.AtomicFile;

/** Saves what a view or an editor shows to a file of the user's choice. */
public final class Exports {
    private Exports() {}

    /** Asks for a file, and before replacing one. The name and the answer get the extension if they lack it. */
    public static Optional<Path> ask(Shell shell, String title, String suggestedName, String extension) {
        return ask(new FileDialog(shell, SWT.SAVE), title, suggestedName, extension);
    }

    /** The same, starting from a file's folder and name. */
    public static Optional<Path> askBeside(Shell shell, String title, Path file, String extension) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setFilterPath(String.valueOf(file.getParent()));
        return ask(dialog, title, String.valueOf(file.getFileName()), extension);
    }

    private static Optional<Path> ask(FileDialog dialog, String title, String suggestedName, String extension) {
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {"*." + extension});
        dialog.setFileName(withExtension(suggestedName.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_"), extension));
        dialog.setOverwrite(true);
        String typed = dialog.open();
        if (typed == null) {
            return Optional.empty();
        }
        Path file = Path.of(withExtension(typed, extension));
        boolean unasked = !file.equals(Path.of(typed)) && Files.exists(file);
        if (unasked && !MessageDialog.openQuestion(dialog.getParent(), title, file + " exists. Replace it?")) {
            return Optional.empty();
        }
        return Optional.of(file);
    }

    /** Writes a file in the background, and tells the user if that fails. */
    public static Job write(Shell shell, Path file, AtomicFile.Content content) {
        Display display = shell.getDisplay();
        Job job = Job.create("Writing " + file.getFileName(), monitor -> {
            try {
                AtomicFile.write(file, content);
            } catch (IOException | SWTException e) {
                String text = file + " could not be written. Check that its folder exists, that you may write there, "
                        + "and that the disk has room.\n\n" + e.getMessage();
                Displays.later(
                        display, () -> MessageDialog.openError(shell.isDisposed() ? null : shell, "Export", text));
            }
        });
        job.schedule();
        return job;
    }

    /** An image as a PNG file. */
    public static AtomicFile.Content png(ImageData image) {
        return out -> {
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image};
            loader.save(out, SWT.IMAGE_PNG);
        };
    }

    private static String withExtension(String name, String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith("." + extension) ? name : name + "." + extension;
    }
}
