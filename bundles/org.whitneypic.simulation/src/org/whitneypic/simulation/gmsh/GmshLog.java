package org.whitneypic.simulation.gmsh;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;

/** What Gmsh said of a source, less its talk of progress. Its file names count from the source's folder. */
record GmshLog(Path source, List<String> lines) {

    private static final int MOST_PROBLEMS = 20;
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*m");
    private static final Pattern READING = Pattern.compile("Info *: (?:Reading|Including) '(.*)'\\.\\.\\.");
    private static final Pattern PROBLEM =
            Pattern.compile("(Error|Fatal|Warning) *: (?:'(.*?)', line (\\d{1,9}) ?: )?(.*)");
    private static final Pattern SUMMARY =
            Pattern.compile("-+|Mesh generation error summary|\\d+ (warning|error)s?|Check the full log.*");

    static GmshLog read(Path source, Path file) throws IOException {
        try (var reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            return new GmshLog(
                    source,
                    reader.lines()
                            .map(line -> COLOUR.matcher(line).replaceAll("").strip())
                            .filter(line -> READING.matcher(line).matches()
                                    || PROBLEM.matcher(line).matches())
                            .distinct()
                            .toList());
        }
    }

    /** The files that Gmsh read, those whose names the script works out among them. */
    List<String> inputs() {
        return matches(READING).map(match -> match.group(1)).toList();
    }

    List<Problem> problems(Severity severity) {
        return matches(PROBLEM)
                .filter(match -> !SUMMARY.matcher(match.group(4).strip()).matches())
                .map(this::problem)
                .filter(problem -> problem.severity() == severity)
                .limit(MOST_PROBLEMS)
                .toList();
    }

    private Stream<Matcher> matches(Pattern pattern) {
        return lines.stream().map(pattern::matcher).filter(Matcher::matches);
    }

    private Problem problem(Matcher match) {
        Place place = match.group(2) == null
                ? Place.of(source)
                : Place.of(Fingerprint.beside(source, match.group(2)).orElse(source))
                        .at(Integer.parseInt(match.group(3)));
        Severity severity = "Warning".equals(match.group(1)) ? Severity.WARNING : Severity.ERROR;
        return new Problem(severity, place, "Gmsh: " + match.group(4).strip());
    }
}
