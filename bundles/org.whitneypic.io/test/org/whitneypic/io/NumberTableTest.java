package org.whitneypic.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.io.NumberTable.Column;

/** A table as people save it gives the clean table's numbers, or a refusal with its line. */
class NumberTableTest {
    private static final List<String> NAMES = List.of("x", "y", "vx");
    private static final String CLEAN = "x,y,vx\n0.125,-3,2.5e6\n1.375,0.75,0\n";
    private static final List<Double> VALUES = List.of(0.125, -3.0, 2.5e6, 1.375, 0.75, 0.0);

    private Path file = Path.of("");

    @BeforeEach
    void nameTheFile(@TempDir Path folder) {
        file = folder.resolve("table.csv");
    }

    private List<Double> read(String text, String encoding) throws IOException, InputException {
        Files.writeString(file, text, Charset.forName(encoding));
        List<Double> values = new ArrayList<>();
        try (NumberTable table = NumberTable.open(file, NAMES)) {
            while (table.next()) {
                NAMES.stream().map(table::indexOf).filter(i -> i >= 0).forEach(i -> values.add(table.value(i)));
            }
        }
        return values;
    }

    private void assertClean(String... forms) throws IOException, InputException {
        for (String form : forms) {
            assertEquals(VALUES, read(form, "UTF-8"), form);
        }
    }

    private void assertRefused(String text, int line, String cause) {
        Problem problem = assertThrows(InputException.class, () -> read(text, "UTF-8"), text)
                .problems()
                .getFirst();
        assertEquals(line, problem.place().line(), problem.toString());
        assertTrue(problem.message().contains(cause), problem.toString());
    }

    @Test
    void encodingAndLineEndsDoNotMatter() throws IOException, InputException {
        assertClean(CLEAN, "\uFEFF" + CLEAN.replace("\n", "\r\n"), CLEAN.replace('\n', '\r'), CLEAN.strip());
        assertEquals(VALUES, read(CLEAN.replace(',', '\t'), "UTF-16"));
        assertEquals(VALUES, read("Électrons at t = 0\n\n" + CLEAN + "\n,,,,\n", "windows-1252"));
    }

    @Test
    void separatorsDoNotMatter() throws IOException, InputException {
        for (String separator : List.of(";", "\t", "\t\t", " ", "   ", ", ", " | ")) {
            assertClean(CLEAN.replace(",", separator));
        }
        assertClean("sep=:\n" + CLEAN.replace(',', ':'), "\"sep=;\"\n" + CLEAN.replace(',', ';'));
        assertClean(CLEAN.replace("\n", ",,\n"), CLEAN.replace(',', ' ').replace("x y vx", "x\ty\tvx"));
    }

    @Test
    void spellingsOfNumbersAndNamesDoNotMatter() throws IOException, InputException {
        assertClean(
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', ' ').replace('.', ','),
                CLEAN.replace("x,y,vx", "\"X\", 'Y' ,Vx").replace("e6", "D+06"),
                CLEAN.replace("-3", "\u22123\u00A0"),
                "x,y,vx\n\"0,125\",\"-3\",\"2,5e6\"\n\"1,375\",\"0,75\",\"0\"\n",
                "x;y;vx\n0,125;-3;2.5e6\n1,3750;0,75;0\n");
    }

    @Test
    void titlesAndCommentsDoNotMatter() throws IOException, InputException {
        assertClean(
                "# " + CLEAN.replace(',', ' '),
                "# x y vx\n# x and y are in metres\n" + CLEAN.substring(7).replace(",", ", "),
                "Beam at x = 0\nRun 5\n2\n" + CLEAN,
                "# vx,y,x\n" + CLEAN,
                "% made by a script\n" + CLEAN.replace("e6\n", "e6 # the fast one\n// and then\n"));
    }

    @Test
    void otherColumnsMayHoldAnything() throws IOException, InputException {
        assertClean(
                "vx,x,y,note\n2.5e6,0.125,-3,\"fast, \"\"very\"\"\"\n0,1.375,0.75,\n",
                ",x,y,vx\n0,0.125,-3,2.5e6\n1,1.375,0.75,0\n");
        assertEquals(List.of(1.0, 1.0), read("x,y,note\n1,1,first\n", "UTF-8"));
    }

    @Test
    void unitsReachTheCaller() throws IOException, InputException {
        List<Column> expected = List.of(
                new Column("x", Optional.of("mm")),
                new Column("y", Optional.empty()),
                new Column("vx", Optional.of("M/s")));
        for (String text : List.of(
                "X [mm],y,vx(M/s)\n1,2,3\n",
                "# x [mm] y vx ( M/s )\n1 2 3\n",
                "x,y,vx\nmm,,M/s\n1,2,3\n",
                "x y vx\n[mm] [-] [M/s]\n1 2 3\n")) {
            assertEquals(List.of(1.0, 2.0, 3.0), read(text, "UTF-8"));
            try (NumberTable table = NumberTable.open(file, NAMES)) {
                assertEquals(expected, table.columns(), text);
            }
        }
    }

    @Test
    void whatIsNoFiniteNumberIsRefusedInAnyRow() {
        for (String bad : List.of("NaN", "inf", "#N/A", "#DIV/0!", "1.2.3", "5 mm")) {
            assertRefused(CLEAN + bad + ",1,1\n", 4, "not a number");
            assertRefused("x,y,vx\n" + bad + ",1,1\n2,2,2\n", 2, "not a number");
            assertRefused("x,y,id\n" + bad + ",1,1\n2,2,2\n", 2, "not a number");
        }
        assertRefused("x\nNaN\n1\n", 2, "no row of numbers");
        assertRefused(CLEAN + "1,1e999,1\n", 4, "too large");
        assertRefused(CLEAN + "1,,1\n", 4, "missing");
        assertRefused(CLEAN + "1,1,\n", 4, "missing");
    }

    @Test
    void raggedRowsAreRefused() {
        assertRefused(CLEAN + "\n1,2\n", 5, "has 2 values");
        assertRefused("x,y\n0,5,0,25\n", 2, "decimal points");
        assertRefused("x;y\n0,25\n", 2, "has 1 value");
        assertRefused("# x y\nx y vx\n1 2\n", 3, "has 2 values");
    }

    @Test
    void aMarkThatMayGroupThousandsIsRefusedUnlessOtherNumbersSettleIt() throws IOException, InputException {
        assertRefused("x;y\n1;2\n1,234;5\n", 3, "ambiguous");
        assertRefused("x;y\n1.234;5\n", 2, "ambiguous");
        assertRefused("x\ty\n1.234\t5\n0,5\t1\n", 2, "ambiguous");
        assertRefused("x,y\n0.5,\"12,000\"\n", 2, "ambiguous");
        assertRefused("x;y\n1.234,5;1\n", 2, "grouped");
        assertEquals(List.of(1.234, 0.5), read("x;y\n1,234;0,5\n", "UTF-8"));
        assertEquals(List.of(1.234, 5.0), read("x,y\n1.234,5\n", "UTF-8"));
    }

    @Test
    void aTableNeedsOneHeaderWithEachColumnOnce() throws IOException, InputException {
        assertRefused("x,y,X [mm]\n1,2,3\n", 1, "twice");
        assertRefused("1,2,3\n" + CLEAN, 1, "no header");
        assertRefused("", 0, "no header");
        assertRefused(CLEAN + CLEAN, 4, "not a number");
        assertEquals(List.of(), read("x,y\n", "UTF-8"));
    }

    @Test
    void aTableHasAThousandColumnsAtMost() throws IOException, InputException {
        assertEquals(List.of(1.0, 2.0), read("x" + ",".repeat(999) + "y\n1" + ",".repeat(999) + "2", "UTF-8"));
        assertRefused("x" + ",".repeat(1000) + "y\n1" + ",".repeat(1000) + "2", 1, "more than 1000 columns");
    }

    @Test
    void aRepeatedHeaderCountsOnce() throws IOException, InputException {
        assertClean("# x,y,vx\n".repeat(5000) + CLEAN);
    }
}
