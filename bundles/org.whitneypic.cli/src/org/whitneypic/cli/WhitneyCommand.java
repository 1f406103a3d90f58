package org.whitneypic.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.osgi.framework.FrameworkUtil;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Suggestions;
import org.whitneypic.simulation.ShellCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command: it hands over to a subcommand, and turns what goes wrong into messages and exit codes. */
@Command(
        name = "whitney",
        customSynopsis = {
            "whitney [CASE...]            opens the workbench",
            "       whitney COMMAND [ARGUMENTS]  needs no display"
        },
        description =
                "Electromagnetic particle-in-cell simulation on unstructured meshes, with exact charge conservation.",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  whitney examples/plasma-ball.wpic",
            "  whitney check examples/cyclotron.wpic",
            "  whitney run examples/plasma-ball.wpic",
            "  whitney plot examples/plasma-ball.run-1",
            "  whitney run --help",
            "",
            "Exit codes: 0 done, 1 failed, 2 bad input, 3 out of wall time, 130 or 143 stopped by a signal."
        })
final class WhitneyCommand implements Callable<Integer> {
    private static final List<String> COMMANDS = List.of("run", "sweep", "check", "mesh", "plot", "sources");

    private final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    boolean version;

    /** The launcher has taken it out of the arguments. It stands here for the help, and in case it has no value. */
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Also use the plug-ins (*.jar) in this folder. May be repeated.")
    List<Path> plugins = new ArrayList<>();

    @Parameters(hidden = true)
    List<String> words = new ArrayList<>();

    private WhitneyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Carries out a command line, and gives its exit code. */
    static int execute(Terminal terminal, String... arguments) {
        CommandLine line = new CommandLine(new WhitneyCommand(terminal))
                .addSubcommand(new RunCommand(terminal))
                .addSubcommand(new SweepCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new MeshCommand(terminal))
                .addSubcommand(new PlotCommand(terminal))
                .addSubcommand(new SourcesCommand(terminal))
                .registerConverter(Path.class, Arguments::path)
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((mistake, _) -> refuse(terminal, mistake))
                .setExecutionExceptionHandler((failure, _, _) -> fail(terminal, failure));
        PlotArguments.register(line);
        line.setStopAtPositional(true).getSubcommands().values().forEach(sub -> sub.setStopAtPositional(false));
        try {
            return checked(terminal, line.execute(arguments));
        } catch (OutOfMemoryError e) {
            terminal.err()
                    .println("whitney: the " + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory that Java"
                            + " may use ran out. Allow more, as with JAVA_TOOL_OPTIONS=-Xmx16g.");
            return ExitCode.FAILED;
        }
    }

    /** A result that did not arrive, as on a full disk, is no success. */
    private static int checked(Terminal terminal, int exitCode) {
        terminal.err().flush();
        return terminal.out().checkError() && exitCode == ExitCode.DONE ? ExitCode.FAILED : exitCode;
    }

    private static int refuse(Terminal terminal, ParameterException mistake) {
        String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
        terminal.err().println(command + ": " + mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
        terminal.err().println("See: " + command + " --help");
        return ExitCode.BAD_INPUT;
    }

    private static int fail(Terminal terminal, Exception failure) {
        if (failure instanceof InputException refusal) {
            terminal.report(refusal.problems());
            return ExitCode.BAD_INPUT;
        }
        return fault(terminal, failure);
    }

    /** Reports what should never happen. */
    static int fault(Terminal terminal, Throwable failure) {
        terminal.err()
                .println("whitney: this is a fault in Whitney, not in your input. Please report it with these lines:");
        failure.printStackTrace(terminal.err());
        return ExitCode.FAILED;
    }

    @Override
    public Integer call() {
        if (version) {
            terminal.out()
                    .println("whitney "
                            + FrameworkUtil.getBundle(WhitneyCommand.class).getVersion());
            return ExitCode.DONE;
        }
        if (!words.isEmpty() && "help".equals(words.getFirst())) {
            return execute(
                    terminal, words.size() > 1 ? new String[] {words.get(1), "--help"} : new String[] {"--help"});
        }
        terminal.err().println("whitney: " + objection());
        terminal.err().println("See: whitney --help");
        return ExitCode.BAD_INPUT;
    }

    private static boolean isCase(String word) {
        return word.toLowerCase(Locale.ROOT).endsWith(".wpic");
    }

    private String objection() {
        if (words.isEmpty()) {
            return "give a command, or nothing at all for the workbench.";
        }
        String first = words.getFirst();
        if (isCase(first)) {
            // The start script opens the workbench if every argument is a case that exists.
            return words.stream()
                    .filter(word -> isCase(word) && !new File(word).isFile())
                    .findFirst()
                    .map(missing -> missing + ": there is no such file. For a new case, start whitney alone and"
                            + " choose File > New Case.")
                    .orElse("the workbench takes nothing but case files and --plugins."
                            + " To run one with options: whitney run "
                            + ShellCommand.quoted(first));
        }
        return "there is no command " + Suggestions.quote(first) + ". " + Suggestions.remedy(first, COMMANDS);
    }
}
