package org.whitneypic.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.model.formula.Formula;

/** How command lines are read and refused. */
class CommandLineTest {
    private final Screen screen = new Screen();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diode.wpic                         | diode.wpic: there is no such file
            plot out --gif                     | there is no such folder
            run a.wpic --resume --overwrite    | only one of the two
            run a.wpic --wall-time soon        | is not a time
            run a.wpic --wall-time 0:00:00     | is not a time
            chek a.wpic                        | Did you mean "check"?
            run                                | CASE
            run a.wpic b.wpic                  | b.wpic
            run a.wpic --step 5                | --steps
            run a.wpic --steps -5              | "-5" is not a whole number
            run a.wpic --steps 2.5             | "2.5" is not a whole number
            run a.wpic --steps 1e999999999     | is not a whole number
            run a.wpic --threads 0             | from 1 to
            run a.wpic --set radius            | NAME=VALUE
            run a.wpic --out=                  | empty
            sweep a.wpic --vary v=1:2          | FROM:TO:COUNT
            sweep a.wpic --tail 0,5            | is not a share
            sweep a.wpic --slurm --collect     | only one of
            sweep a.sweep --collect            | no such sweep's folder
            mesh @gone.msh                     | @gone.msh: there is no such file
            mesh a.msh --out a.stl             | ends in .msh
            mesh a.msh --out nowhere/at/a.msh  | folder does not exist
            """)
    void aMistakeIsBadInputAndIsNamed(String line, String cause) {
        assertEquals(ExitCode.BAD_INPUT, screen.execute(line.split(" ")));
        String message = screen.err().toString();
        assertTrue(message.contains(cause), message);
        assertFalse(message.contains("Exception"), message);
        assertEquals("", screen.out().toString());
    }

    @Test
    void aCommandLineWithoutWordsPointsToTheWorkbench() {
        assertEquals(ExitCode.BAD_INPUT, screen.execute("--"));
        assertTrue(screen.err().toString().contains("nothing at all for the workbench"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "help", "help run", "run --help", "check -h", "mesh --help", "sweep -h"})
    void helpIsAResultWithExamplesThatFitsEightyColumns(String line) {
        assertEquals(ExitCode.DONE, screen.execute(line.split(" ")));
        assertTrue(screen.out().toString().contains("Examples:"));
        assertTrue(screen.out().toString().lines().allMatch(row -> row.length() <= 80));
        assertEquals("", screen.err().toString());
    }

    @Test
    void aSettingKeepsItsWholeFormula() {
        assertEquals(
                new Arguments.Setting("gap", Formula.of("max(1, 2) * 3")),
                new Arguments.Settings().convert("gap=max(1, 2) * 3"));
    }
}
