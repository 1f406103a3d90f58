package org.whitneypic.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's page of limits gives the figures that the code holds input to. */
class LimitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a case file            | model.file.CaseFile           | LARGEST
            its elements           | model.file.WellFormedness     | MOST_ELEMENTS DEEPEST
            a formula or           | model.formula.Syntax          | LONGEST
            nested parentheses     | model.formula.Syntax          | DEEPEST
            nested parentheses     | model.formula.Condition       | DEEPEST
            operations that        | model.formula.TermCompiler    | MOST_OPERATIONS
            a [name]               | model.validation.NameRule     | LONGEST
            tracked particles      | model.TrackedIds              | MOST
            threads                | simulation.RunOptions         | MOST_THREADS
            cells that             | meshing.geometry.Mesher       | MOST_CELLS
            sides of               | meshing.geometry.Arrangement  | MOST_SIDES
            edges on               | meshing.geometry.Division     | MOST_SEGMENTS
            nodes of               | mesh.MeshBuilder              | LIMIT
            a group                | mesh.Group                    | LONGEST_NAME
            a line or word         | io.ByteScanner                | LONGEST
            files that             | meshing.OpenMeshFile          | MOST_INCLUDED DEEPEST
            Abaqus sets            | meshing.AbaqusAssembly        | DEEPEST
            Abaqus sets            | meshing.NastranGrids          | DEEPEST
            what a gzip            | io.StoredBytes                | FREE_MEGABYTES MOST_GROWTH
            what a mesh            | meshing.Allowance             | FREE PER_BYTE
            columns of a table     | io.TableLines                 | MOST_COLUMNS
            lines above            | io.TableLines                 | MOST_LINES_BEFORE_ROWS
            rows of                | simulation.table.TableReader  | MOST_ROWS
            particles of           | results.openpmd.Components    | MOST_PARTICLES
            what an openPMD        | results.openpmd.Components    | BEST_RATIO
            what an openPMD        | results.vtk.GridReader        | BEST_RATIO
            `summary.json`         | results.SummaryFile           | LARGEST_BYTES
            a line of              | results.TableText             | LONGEST_LINE
            columns of `           | results.TableText             | MOST_COLUMNS
            points of              | sweep.Sweep                   | MOST_POINTS
            variables that         | sweep.Sweep                   | MOST_NAMES
            the text of            | sweep.Variation               | LONGEST_TEXT
            `sweep.json`           | sweep.SweepFile               | LARGEST
            """)
    void aRowHasItsConstants(String start, String type, String constants) throws Exception {
        String row = Files.readAllLines(Path.of(System.getProperty("whitney.root"), "docs", "limits.md")).stream()
                .filter(line -> line.startsWith("| " + start))
                .findFirst()
                .orElseThrow();
        for (String name : constants.split(" ")) {
            Field constant = Class.forName("org.whitneypic." + type).getDeclaredField(name);
            constant.setAccessible(true);
            long value = constant.getLong(null);
            String figure = row.contains("MiB") ? (value >> 20) + " MiB" : String.format(Locale.ROOT, "%,d", value);
            assertTrue(row.matches(".* " + figure + ",? .*"), figure + " in " + row);
        }
    }
}
