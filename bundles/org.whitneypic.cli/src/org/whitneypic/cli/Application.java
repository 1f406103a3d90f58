package org.whitneypic.cli;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Starts the command inside Equinox. What it returns becomes the exit code. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        HeapSweeper.startIfWanted();
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        String[] words = arguments == null ? new String[0] : arguments;
        return Launch.ofProcess().leads() ? WhitneyCommand.execute(Terminal.ofProcess(), words) : follow(words);
    }

    /** A rank other than 0 takes part in a run, and leaves all other work, and all mistakes, to rank 0. */
    private static int follow(String[] words) {
        boolean runs = words.length > 0 && "run".equals(words[0]);
        int code = runs ? WhitneyCommand.execute(Terminal.silent(), words) : ExitCode.DONE;
        return code == ExitCode.BAD_INPUT ? ExitCode.DONE : code;
    }

    @Override
    public void stop() {
        // A run is stopped by a signal, which RunCommand answers.
    }
}
