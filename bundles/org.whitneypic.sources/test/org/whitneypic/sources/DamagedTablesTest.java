package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.whitneypic.fuzzing.Fuzzer;
import org.whitneypic.fuzzing.Refusals;
import org.whitneypic.io.InputException;
import org.whitneypic.simulation.source.SourceContext;

/** Fuzzes the source {@code file} with tables. */
class DamagedTablesTest extends SourceFixture {
    @Test
    void aDamagedTableGivesSoundParticlesOrAClearRefusal() {
        List<byte[]> tables = List.of(
                "id,x,y,z,vx,vy,vz,weight\n17,0.25,0.5,0,0,2e3,0,1\n18,1,0,0,-4,1,1,2\n"
                        .getBytes(StandardCharsets.UTF_8),
                "sep=;\r\nBeam\r\n\"X\";Y;VY\r\nmm;cm;km/s\r\n250,5;5;2\r\n;;\r\n".getBytes(StandardCharsets.UTF_16),
                "# made today\n# x [µm] y (m) vz [c] note\n1 0.5 0.1 a # first\n2 0.5 1D-2 \"b c\"\n"
                        .getBytes(StandardCharsets.UTF_8),
                "2\nx\ty\tweight\nm\tm\t-\n0\t0\t1\n1\t1\t3\n".getBytes(StandardCharsets.UTF_8));
        new Fuzzer("particle table", e -> e instanceof InputException && Refusals.isClear(e.getMessage(), folder))
                .allocating(8 << 20, 4000) // each line above the rows is tried as a header under every separator
                .run(tables, 200, input -> {
                    Files.write(folder.resolve("p.csv"), input);
                    for (Loaded particle : load("file", "path", "p.csv")) {
                        assertTrue(particle.position().isFinite()
                                && particle.velocity().norm() < SourceContext.SPEED_OF_LIGHT
                                && Double.isFinite(particle.weight()));
                    }
                });
    }
}
