package org.whitneypic.simulation.gmsh;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;
import org.whitneypic.io.Suggestions;

/** What Gmsh said of a source, less its talk of progress. Its file names count from the source's folder. */
record GmshLog(Path source, List<String> lines) {

    private static final int MOST_PROBLEMS = 20;
    /** Longer than any path. */
    private static final int LONGEST_LINE = 5000;

    private static final int LONGEST_MESSAGE = 400;
    private static final Pattern COLOUR = Pattern.compile("\\e(\\[[0-9;]*+m)?");
    private static final Pattern READING = Pattern.compile("Info *: (?:Reading|Including) '(.*)'\\.\\.\\.");
    private static final Pattern PROBLEM =
            Pattern.compile("(Error|Fatal|Warning) *: (?:'(.*?)', line (\\d{1,9}) ?: )?(.*)");
    private static final Pattern SUMMARY =
            Pattern.compile("-+|Mesh generation error summary|\\d+ (warning|error)s?|Check the full log.*");

    /** Keeps the files that were read, and the first problems of each severity. */
    static GmshLog read(Path source, Path file) throws IOException {
        Set<String> kept = new LinkedHashSet<>();
        Map<Severity, Integer> counts = new EnumMap<>(Severity.class);
        try (var reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            for (Optional<String> next = nextLine(reader); next.isPresent(); next = nextLine(reader)) {
                String line = COLOUR.matcher(next.get()).replaceAll("").strip();
                Matcher problem = PROBLEM.matcher(line);
                if (READING.matcher(line).matches()
                        || (problem.matches()
                                && !SUMMARY.matcher(problem.group(4).strip()).matches()
                                && !kept.contains(line)
                                && counts.merge(severity(problem), 1, Integer::sum) <= MOST_PROBLEMS)) {
                    kept.add(line);
                }
            }
        }
        return new GmshLog(source, List.copyOf(kept));
    }

    /** The beginning of the next line, or nothing at the end. */
    private static Optional<String> nextLine(Reader reader) throws IOException {
        var line = new StringBuilder();
        int c = reader.read();
        for (; c >= 0 && c != '\n' && c != '\r'; c = reader.read()) {
            if (line.length() < LONGEST_LINE) {
                line.append((char) c);
            }
        }
        return c < 0 && line.isEmpty() ? Optional.empty() : Optional.of(line.toString());
    }

    /** The files that Gmsh read, those whose names the script works out among them. */
    List<String> inputs() {
        return matches(READING).map(match -> match.group(1)).toList();
    }

    List<Problem> problems(Severity severity) {
        return matches(PROBLEM)
                .map(this::problem)
                .filter(problem -> problem.severity() == severity)
                .toList();
    }

    private Stream<Matcher> matches(Pattern pattern) {
        return lines.stream().map(pattern::matcher).filter(Matcher::matches);
    }

    private Problem problem(Matcher match) {
        Place place = Place.of(source);
        if (match.group(2) != null) {
            String file = Suggestions.printable(match.group(2), LONGEST_LINE);
            place = Place.of(ScriptFiles.beside(source, file).orElse(source)).at(Integer.parseInt(match.group(3)));
        }
        return new Problem(
                severity(match),
                place,
                "Gmsh: " + Suggestions.printable(match.group(4).strip(), LONGEST_MESSAGE));
    }

    private static Severity severity(Matcher problem) {
        return "Warning".equals(problem.group(1)) ? Severity.WARNING : Severity.ERROR;
    }
}
