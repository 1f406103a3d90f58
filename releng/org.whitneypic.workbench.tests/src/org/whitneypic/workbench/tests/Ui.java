package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Assertions;

/** The running workbench, and ways to wait for it. Waiting keeps its events flowing. */
final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int TICK_MILLIS = 10;

    private Ui() {}

    static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    static IWorkbenchPage page() {
        return window().getActivePage();
    }

    /** The shells that are open beside the window. */
    static List<Shell> dialogs() {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && !shell.equals(window().getShell()))
                .filter(shell -> (shell.getStyle() & SWT.TITLE) != 0)
                .toList();
    }

    /** Brings a view forward, and gives the composite that holds its controls. */
    static Composite showView(String id) throws PartInitException {
        return contentOf(page().showView(id));
    }

    /** The composite that holds the controls of an editor or a view. */
    static Composite contentOf(IWorkbenchPart part) {
        settle();
        return part.getSite().getService(Composite.class);
    }

    /** Executes a command, as its key or menu item would. */
    static void execute(String id) throws CommandException {
        window().getService(IHandlerService.class).executeCommand(id, null);
        settle();
    }

    /** Handles the events that wait, and those that follow at once. */
    static void settle() {
        pause(Duration.ofMillis(3 * TICK_MILLIS));
    }

    /** Lets time pass, to see that something does not happen. */
    static void pause(Duration time) {
        long end = System.nanoTime() + time.toNanos();
        waitUntil("time has passed", () -> System.nanoTime() - end >= 0);
    }

    static void waitUntil(String what, Callable<Boolean> condition) {
        waitFor(what, () -> Optional.of(true).filter(_ -> call(condition)));
    }

    /** Waits until there is something, and gives it. */
    static <T> T waitFor(String what, Callable<Optional<T>> search) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            // A busy view may never let the queue run empty.
            long slice = System.nanoTime() + Duration.ofMillis(10 * TICK_MILLIS).toNanos();
            boolean busy = true;
            while (busy && System.nanoTime() - slice < 0) {
                busy = display.readAndDispatch();
            }
            Optional<T> found = call(search);
            if (found.isPresent()) {
                return found.get();
            }
            assertTrue(System.nanoTime() - deadline < 0, "waited in vain: " + what);
            display.timerExec(TICK_MILLIS, display::wake);
            display.sleep();
        }
    }

    /** What a test does in a dialog. */
    @FunctionalInterface
    interface Answer {
        void give(Shell dialog) throws Exception;
    }

    /** Does something that opens a dialog, and answers it. If the answer leaves it open, it is closed. */
    static void inDialog(String title, org.junit.jupiter.api.function.Executable opener, Answer answer) {
        Display display = Display.getCurrent();
        var answered = new CompletableFuture<Optional<Throwable>>();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        display.timerExec(TICK_MILLIS, new Runnable() {
            @Override
            public void run() {
                Optional<Shell> dialog = dialogs().stream()
                        .filter(shell -> shell.getText().contains(title))
                        .findFirst();
                if (dialog.isEmpty() && System.nanoTime() - deadline < 0 && !answered.isDone()) {
                    display.timerExec(TICK_MILLIS, this);
                } else if (!answered.isDone()) {
                    try {
                        answer.give(dialog.orElseThrow(() -> new AssertionError("no dialog " + title)));
                        answered.complete(Optional.empty());
                        dialog.filter(shell -> !shell.isDisposed()).ifPresent(Shell::close);
                    } catch (Exception | AssertionError failure) {
                        screenshot("dialog");
                        answered.complete(Optional.of(failure));
                        dialogs().forEach(Shell::close);
                    }
                }
            }
        });
        try {
            assertDoesNotThrow(opener);
            waitUntil("the dialog " + title, answered::isDone);
        } finally {
            answered.complete(Optional.empty());
        }
        answered.join().ifPresent(failure -> Assertions.fail("in the dialog " + title + ": " + failure, failure));
    }

    /** Saves the screen as NAME.png in the folder that {@code whitney.screenshots} names. */
    static void screenshot(String name) {
        Display display = Display.getCurrent();
        var image = new Image(display, display.getBounds().width, display.getBounds().height);
        var screen = new GC(display);
        try {
            screen.copyArea(image, 0, 0);
            var loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            Path folder = call(() -> Files.createDirectories(Path.of(System.getProperty("whitney.screenshots"))));
            loader.save(folder.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
        } finally {
            screen.dispose();
            image.dispose();
        }
    }

    private static <T> T call(Callable<T> callable) {
        return assertDoesNotThrow(callable::call);
    }
}
