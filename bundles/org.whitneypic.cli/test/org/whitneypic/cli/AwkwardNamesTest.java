package org.whitneypic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.results.Diagnostics;
import org.whitneypic.results.RunSetup;
import org.whitneypic.results.StoredRun;
import org.whitneypic.results.openpmd.StoredSpecies;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.sweep.Analysis;
import org.whitneypic.sweep.PointStatus;
import org.whitneypic.sweep.Result;
import org.whitneypic.sweep.Sweep;
import org.whitneypic.sweep.SweepFolder;
import org.whitneypic.sweep.SweepJob;
import org.whitneypic.sweep.SweepListener;
import org.whitneypic.sweep.SweepOutcome;
import org.whitneypic.sweep.SweepTask;
import org.whitneypic.sweep.Variation;

/** An awkward name of anything is refused by name, or stays text in every file's name and in every output. */
class AwkwardNamesTest {
    private static final List<String> NAMES = List.of(
            "../x",
            "a,b",
            "=1+1",
            "é<&>",
            "-x",
            "+x",
            "@SUM(A1)",
            " =1",
            "'=1",
            "a\"b",
            "it's",
            "a\nb",
            "a\r\n#SBATCH -N9",
            "a;b",
            "#a",
            "c\td",
            "a\\b",
            "é&",
            "$(touch x)",
            "`x`",
            "%T%s%41",
            "a b",
            "a.",
            "..",
            "CON",
            "nul.txt",
            "COM1",
            "gap",
            "GAP",
            "e-0",
            "step",
            "電".repeat(60),
            "電".repeat(59) + "子",
            "x".repeat(5000));

    /** What can have a name, with its element. */
    private enum Kind {
        SPECIES("<species name=\"%s\" charge=\"-qe\" mass=\"me\" track=\"0\"/>"),
        PROBE("<probe name=\"%s\" position=\"0 0\"/>"),
        RUN("<run name=\"%s\" steps=\"2\" formats=\"csv vtk openpmd\"/>"),
        VARIABLE("<variable name=\"%s\" value=\"1\"/>"),
        GROUP("<boundary group=\"%s\"/>");

        private final String element;

        Kind(String element) {
            this.element = element;
        }
    }

    @TempDir
    Path folder;

    private final SourceCatalog catalog = new SourceCatalog(RegistryFactory.createRegistry(null, null, null));
    private final Planner planner = new Planner(catalog);

    private static String escaped(String name) {
        return name.codePoints().mapToObj(c -> "&#" + c + ";").collect(Collectors.joining());
    }

    /** On a polygon with a side for each group. */
    private static String caseOf(Map<Kind, List<String>> names) {
        var text = new StringBuilder("""
                <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    name="&lt;/a&gt;&#10;=1+1"><mesh xsi:type="pic:Geometry" size="1"><outline>""");
        List<String> sides = names.getOrDefault(Kind.GROUP, List.of("a", "b", "c"));
        for (int i = 0; i < sides.size(); i++) {
            String angle = "(2 * pi * " + i + " / " + sides.size() + ")";
            text.append("<point at=\"cos" + angle + ", sin" + angle + "\" side=\"" + escaped(sides.get(i)) + "\"/>");
        }
        text.append("</outline></mesh>\n");
        names.forEach((kind, list) -> list.forEach(name -> text.append(kind.element.formatted(escaped(name)) + "\n")));
        return text + Kind.RUN.element.formatted("plain") + "</pic:Case>";
    }

    /** The names that the case's check lets pass. It must quote each of the others. */
    private List<String> accepted(Kind kind, List<String> names) throws InputException {
        CaseFile file = CaseFile.parse(caseOf(Map.of(kind, names)), folder.resolve("a.wpic"));
        List<String> left = new ArrayList<>(names);
        for (Problem problem : planner.review(file, RunOptions.DEFAULT, new NullProgressMonitor())
                .problems()) {
            if (problem.severity() == Severity.ERROR) {
                left.remove(names.stream()
                        .filter(name -> problem.message().contains(Suggestions.quote(name)))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(problem)));
            }
        }
        return left.equals(names) ? names : accepted(kind, left);
    }

    @Test
    void everyNameIsRefusedOrStaysText() throws Exception {
        Map<Kind, List<String>> names = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.values()) {
            names.put(kind, accepted(kind, NAMES));
        }
        assertTrue(names.get(Kind.GROUP).containsAll(List.of("../x", "a,b", "=1+1", "é<&>", "GAP")), names::toString);
        assertTrue(names.get(Kind.SPECIES).containsAll(List.of("é&", "CON", "$(touch x)")), names::toString);
        Path home = Files.createDirectory(folder.resolve("home"));
        Path file = Files.writeString(home.resolve("$(touch x) 'é\n#SBATCH -N9.wpic"), caseOf(names));
        var options = new RunOptions(Optional.of("$(touch x)"), OptionalLong.empty(), OptionalInt.of(1), Map.of());

        List<String> varied = names.get(Kind.VARIABLE);
        List<Variation> variations = new ArrayList<>();
        for (String name : varied) {
            variations.add(Variation.parse(name + "=-pi"));
        }
        List<Result> results = names.get(Kind.GROUP).stream()
                .filter(name -> !name.startsWith(" "))
                .map(name -> new Result(Result.Statistic.LAST, name + ".charge"))
                .toList();
        var sweep = new Sweep(file, options, variations, new Analysis(results, 0.5, Analysis.Axes.AUTO));
        SweepFolder swept = SweepFolder.beside(file);
        carryOut(sweep, swept, new SweepTask.Script(OptionalInt.empty(), OptionalInt.empty(), false));
        checkScript(swept);
        assertEquals(options.run(), swept.read().options().run());
        assertEquals(variations, swept.read().variations());
        assertEquals(results, swept.read().analysis().results());
        assertEquals(
                1,
                carryOut(sweep, swept, new SweepTask.Run(OptionalInt.of(1), OptionalInt.of(1), false))
                        .count(PointStatus.FINISHED));
        assertEquals(
                1 + varied.size() + results.size() + 3, header(swept.table()).size());
        assertTrue(Files.exists(swept.picture()));

        Path out = swept.of(sweep.points().getFirst());
        checkRun(out, names);
        var screen = new Screen();
        int code = screen.execute(
                "plot",
                out.toString(),
                "--size",
                "720x480",
                "--chart",
                "probe,boundary-charge,particle-counts",
                "--probe",
                "$(touch x)");
        assertEquals(ExitCode.DONE, code, screen.err()::toString);
        try (Stream<Path> beside = Files.list(home);
                Stream<Path> above = Files.list(folder)) {
            assertEquals(Set.of(file, swept.path()), beside.collect(Collectors.toSet()));
            assertEquals(List.of(home), above.toList());
        }
        checkFileNames(swept.path());
    }

    private SweepOutcome.Done carryOut(Sweep sweep, SweepFolder swept, SweepTask task) throws InterruptedException {
        var job = new SweepJob(sweep, swept, task, catalog, new SweepListener() {});
        job.schedule();
        job.join();
        return assertInstanceOf(SweepOutcome.Done.class, job.outcome(), () -> job.getResult() + " " + job.outcome());
    }

    /** Slurm reads no name as an option, and the shell hands the folder on as one word. */
    private void checkScript(SweepFolder swept) throws IOException, InterruptedException {
        assertTrue(Files.readString(swept.script())
                .lines()
                .takeWhile(line -> line.startsWith("#"))
                .skip(2)
                .allMatch(line -> line.matches("# .*|#SBATCH --[a-z-]+=[\\w.%:@-]+")));
        var shell = new ProcessBuilder("sh", swept.script().toString()).directory(folder.toFile());
        shell.environment().putAll(Map.of("WHITNEY", "echo", "SLURM_ARRAY_TASK_ID", "1", "SLURM_CPUS_PER_TASK", "1"));
        Process process = shell.start();
        assertEquals(
                "sweep " + swept.path() + " --point 1 --threads 1\n",
                new String(process.getInputStream().readAllBytes(), UTF_8));
        assertEquals(0, process.waitFor());
    }

    private static void checkRun(Path out, Map<Kind, List<String>> names) throws Exception {
        var stored = new StoredRun(out);
        RunSetup setup = stored.summary().setup();
        assertEquals("$(touch x)", stored.summary().origin().runName());
        assertEquals(
                names.get(Kind.VARIABLE),
                List.copyOf(stored.summary().origin().overrides().keySet()));
        assertEquals(
                names.get(Kind.SPECIES),
                setup.species().stream().map(Species::name).toList());
        assertEquals(names.get(Kind.PROBE), setup.probes());
        assertEquals(names.get(Kind.GROUP), setup.boundaries());

        List<String> columns = Diagnostics.namesOf(setup);
        assertEquals(columns, stored.diagnostics().names());
        List<String> cells = header(out.resolve("diagnostics.csv"));
        assertEquals(columns.size(), cells.size());
        for (int i = 0; i < cells.size(); i++) {
            assertTrue(List.of(columns.get(i), "'" + columns.get(i)).contains(cells.get(i)), cells.get(i));
        }

        for (Species species : setup.species()) {
            assertEquals(
                    0,
                    stored.particles(species, stored.particleFrames(species).getLast())
                            .count());
        }
        for (String kind : List.of("csv", "tracks")) {
            try (Stream<Path> files = Files.list(out.resolve(kind))) {
                assertEquals(
                        setup.species().size(),
                        files.filter(each -> each.getFileName().toString().startsWith("particles-"))
                                .count());
            }
        }
        for (String name : names.get(Kind.SPECIES)) {
            assertEquals(
                    0,
                    StoredSpecies.read(out.resolve("openpmd/particles-2.h5"), Optional.of(name), Optional.empty(), 1, 1)
                            .count());
        }
    }

    /** The first row by RFC 4180, of which a spreadsheet would evaluate no cell. */
    private static List<String> header(Path table) throws IOException {
        Matcher cell = Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^\",;\r\n]*+))([,\n])")
                .matcher(Files.readString(table));
        List<String> cells = new ArrayList<>();
        do {
            assertTrue(cell.find(), cells::toString);
            cells.add(cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""));
            assertFalse(cells.getLast().matches("(?s)\\s*[=+@-].*"), cells.getLast());
        } while (",".equals(cell.group(3)));
        return cells;
    }

    /** Each is fit for Windows and macOS too. */
    private static void checkFileNames(Path top) throws IOException {
        Set<String> seen = new HashSet<>();
        try (Stream<Path> all = Files.walk(top)) {
            all.skip(1).forEach(path -> {
                String name = path.getFileName().toString();
                assertFalse(
                        name.matches("(?is).*[\\\\:*?\"<>|\\p{Cc}].*|.*[. ]|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?"),
                        name);
                assertTrue(name.getBytes(UTF_8).length <= 255, name);
                assertTrue(seen.add(path.toString().toLowerCase(Locale.ROOT)), name);
            });
        }
    }
}
