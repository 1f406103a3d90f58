package org.whitneypic.launch.ranks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.io.InputException;

/** The command that starts ranks, and what is made of its output. */
class MpirunTest {
    @TempDir
    Path home;

    @Test
    void aMissingMpirunIsNamedWithItsRemedy() {
        String message = assertThrows(InputException.class, () -> Mpirun.find(home.toString(), home))
                .getMessage();
        assertTrue(message.contains("not on the PATH") && message.contains("openmpi-bin"), message);
    }

    @Test
    void argumentsReachTheRanksAsTheyAreAndNoneBeginsAnotherProgram() {
        List<String> command = new Mpirun(Path.of("/bin/mpirun"), Path.of("/my tools/whitney"))
                .command(3, List.of("run", "/Bob's case.wpic", "--run", ":"));
        assertEquals(List.of("/bin/mpirun", "-np", "3"), command.subList(0, 3));
        assertEquals(
                List.of("/my tools/whitney", "run", "/Bob's case.wpic", "--run=:"),
                command.subList(command.size() - 4, command.size()));
    }

    @Test
    void aRefusalIsTheLastThingThatWhitneySays() {
        var transcript = new Transcript();
        List.of(
                        "gun.wpic:3: warning: coarse",
                        "gun.wpic: too little memory",
                        "--------",
                        "Primary job ended",
                        "--------")
                .forEach(transcript::add);
        assertEquals(Optional.of("gun.wpic: too little memory"), transcript.failure(2, false));
        assertEquals(Optional.empty(), transcript.failure(1, true));
    }

    @Test
    void aFailureInTheRunIsToldByItsReportOrElseByItsExitCode() {
        var transcript = new Transcript();
        assertEquals(Optional.of(Path.of("/my runs/a")), transcript.add("Writing to /my runs/a"));
        assertTrue(transcript.failure(137, false).orElseThrow().contains("signal 9"));
        assertTrue(transcript.failure(1, false).orElseThrow().contains("exit code 1"));
        List.of("Failed after 3 of 9 steps: E is not finite.", "Results are in /my runs/a")
                .forEach(transcript::add);
        assertEquals(Optional.of("Failed after 3 of 9 steps: E is not finite."), transcript.failure(1, false));
        assertEquals(Optional.empty(), transcript.failure(3, false));
    }
}
