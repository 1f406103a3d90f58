package org.whitneypic.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.whitneypic.results.Destination;
import org.whitneypic.simulation.catalog.AddedPlugins;

/** Writes command lines that can be pasted into a POSIX shell. */
public final class ShellCommand {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./+,=:@%-]+");

    private ShellCommand() {}

    /** The text as one word. */
    public static String quoted(String text) {
        return PLAIN.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** The command that makes this run, from any folder, with the plug-ins that this process was given. */
    public static String run(Path caseFile, RunOptions options, Destination destination) {
        return "whitney " + line(arguments(caseFile, options, destination));
    }

    /** The words of that command from "run" on, unquoted. */
    public static List<String> arguments(Path caseFile, RunOptions options, Destination destination) {
        List<String> words =
                new ArrayList<>(List.of("run", caseFile.toAbsolutePath().toString()));
        options.run().ifPresent(name -> words.addAll(option("--run", name)));
        options.steps().ifPresent(steps -> words.addAll(option("--steps", Long.toString(steps))));
        options.threads().ifPresent(threads -> words.addAll(option("--threads", Integer.toString(threads))));
        options.variables().forEach((name, value) -> words.addAll(option("--set", name + "=" + value.text())));
        if (destination instanceof Destination.At(Path folder, boolean overwrite)) {
            words.addAll(option("--out", folder.toAbsolutePath().toString()));
            if (overwrite) {
                words.add("--overwrite");
            }
        }
        if (destination instanceof Destination.Resumed(Path folder)) {
            words.addAll(option("--out", folder.toAbsolutePath().toString()));
            words.add("--resume");
        }
        AddedPlugins.namedFolders().forEach(folder -> words.addAll(option("--plugins", folder)));
        return words;
    }

    /** The words as one command line. */
    public static String line(List<String> words) {
        return words.stream().map(ShellCommand::quoted).collect(Collectors.joining(" "));
    }

    /** On its own, a value that begins with "-" would pass for an option, and one with "@" for a file of arguments. */
    public static List<String> option(String name, String value) {
        return value.startsWith("-") || value.startsWith("@") ? List.of(name + "=" + value) : List.of(name, value);
    }
}
