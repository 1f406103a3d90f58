package org.whitneypic.launch.commands;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.whitneypic.runs.Controls;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;

/** Pauses, steps, resumes or stops the chosen run. */
public final class ControlHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        Consumer<Controls> control = switch (event.getCommand().getId()) {
            case "org.whitneypic.launch.pause" -> Controls::pause;
            case "org.whitneypic.launch.step" -> Controls::step;
            case "org.whitneypic.launch.resume" -> Controls::resume;
            case "org.whitneypic.launch.stop" -> Controls::stop;
            default -> throw new ExecutionException("not a command for a run: " + event.getCommand());
        };
        Runs.shared().chosen().flatMap(Run::controls).ifPresent(control);
        return null;
    }
}
