package org.whitneypic.cli;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Starts the command inside Equinox. What it returns becomes the exit code. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        HeapSweeper.startIfWanted();
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return WhitneyCommand.execute(Terminal.ofProcess(), arguments == null ? new String[0] : arguments);
    }

    @Override
    public void stop() {
        // A run is stopped by a signal, which RunCommand answers.
    }
}
