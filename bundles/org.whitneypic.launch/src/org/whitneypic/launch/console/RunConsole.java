package org.whitneypic.launch.console;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.IConsoleView;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;
import org.whitneypic.io.Problem;
import org.whitneypic.launch.Icon;
import org.whitneypic.launch.RunLabels;
import org.whitneypic.launch.Ui;
import org.whitneypic.results.RunOrigin;
import org.whitneypic.results.RunStatus;
import org.whitneypic.results.RunSummary;
import org.whitneypic.runs.Change;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;
import org.whitneypic.runs.RunsListener;
import org.whitneypic.simulation.Outcome;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.RunReport;

/** What the command would print for one run, under the command itself. It comes on top when its run is chosen. */
public final class RunConsole extends MessageConsole {
    private static final String TYPE = "org.whitneypic.launch.console";
    private static final int MOST_ENDED = 20;
    private static final Color WARNING = new Color(0xd0, 0x74, 0x18);
    private static final Color ERROR = new Color(0xe0, 0x55, 0x4b);

    private final MessageConsoleStream plain = newMessageStream();
    private final MessageConsoleStream warnings = newMessageStream();
    private final MessageConsoleStream errors = newMessageStream();
    private final RunsListener follower = this::follow;
    private volatile Predicate<Run> subject = run -> false;
    private volatile String title = "";
    private volatile boolean ended;

    private RunConsole(String name) {
        super(name, TYPE, Icon.RUN.descriptor(), StandardCharsets.UTF_8.name(), true);
        warnings.setColor(WARNING);
        errors.setColor(ERROR);
    }

    /** Adds the console of a run that is about to start in this process. */
    public static RunConsole open(PreparedRun run, String command) {
        RunConsole console = open(run.origin().caseName(), command);
        RunOrigin origin = run.origin();
        console.tellOf(each -> each.origin().equals(origin));
        run.warnings().forEach(warning -> console.warn(warning.toString()));
        return console;
    }

    /** Adds the console of a command that is about to start. Those of the oldest that have ended make room. */
    public static RunConsole open(String name, String command) {
        var console = new RunConsole(name);
        IConsole[] old = Arrays.stream(manager().getConsoles())
                .filter(each -> each instanceof RunConsole other && other.ended)
                .toList()
                .reversed()
                .stream()
                .skip(MOST_ENDED)
                .toArray(IConsole[]::new);
        manager().removeConsoles(old);
        manager().addConsoles(new IConsole[] {console});
        Runs.shared().addListener(console.follower);
        console.log("$ " + command);
        return console;
    }

    /** Takes its title from the run that passes this test, and comes on top with it. */
    public void tellOf(Predicate<Run> wanted) {
        subject = wanted;
        Runs.shared().chosen().ifPresent(run -> follow(run, Change.CHOSEN));
    }

    /** Adds a line in the colour of warnings. */
    public void warn(String line) {
        print(warnings, line);
    }

    /** Nothing more will be added. */
    public void end() {
        ended = true;
    }

    /** Adds a line, from any thread. */
    public void log(String line) {
        print(plain, line);
    }

    /** Says how the run ended. If it failed, the Console view comes forward. */
    public void conclude(Outcome outcome) {
        switch (outcome) {
            case Outcome.Canceled _ -> log(RunReport.CANCELED);
            case Outcome.Refused(List<Problem> problems) -> problems.forEach(problem -> fail(problem.toString()));
            case Outcome.Ran(Path folder, RunSummary summary) -> {
                boolean failed = summary.outcome().status() == RunStatus.FAILED;
                new RunReport(folder, summary).lines().forEach(failed ? this::fail : this::log);
            }
        }
        end();
    }

    @Override
    protected void dispose() {
        Runs.shared().removeListener(follower);
        super.dispose();
    }

    /** Adds a line in the colour of errors, and brings the Console view forward. */
    public void fail(String line) {
        print(errors, line);
        Ui.later(this::activate);
    }

    /** The user may close a console while its run goes on. */
    private static void print(MessageConsoleStream stream, String line) {
        if (!stream.isClosed()) {
            stream.println(line);
        }
    }

    private void follow(Run run, Change change) {
        if (!subject.test(run)) {
            return;
        }
        if (change == Change.CHOSEN
                && Runs.shared().chosen().filter(run::equals).isPresent()) {
            Ui.onPage(this::putOnTop);
        }
        if (!title.equals(title(run))) {
            title = title(run);
            Ui.later(() -> setName(title(run)));
        }
    }

    private static String title(Run run) {
        return run.name() + " [" + RunLabels.word(run.state()) + "]";
    }

    private void putOnTop(IWorkbenchPage page) {
        if (page.findViewReference(IConsoleConstants.ID_CONSOLE_VIEW) instanceof IViewReference known
                && known.getView(false) instanceof IConsoleView view) {
            view.display(this);
        }
    }

    private static IConsoleManager manager() {
        return ConsolePlugin.getDefault().getConsoleManager();
    }
}
