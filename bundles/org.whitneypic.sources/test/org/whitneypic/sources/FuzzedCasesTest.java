package org.whitneypic.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.fuzzing.Fuzzer;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.simulation.Estimates;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.Review;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.catalog.SourceCatalog;

/** A mutated case is planned or clearly refused, whatever has become of its XML, its formulas and its numbers. */
class FuzzedCasesTest extends SourceFixture {
    private static final String ROOT = """
            <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="f">
            %s</pic:Case>
            """;

    private static final String IONS = sources("partners species=e temperature=1");

    /** Between them they have every kind of geometry and of source. */
    private static final List<String> CASES = List.of(
            ROOT.formatted("""
                    <variable name="gap" value="10"/>
                    <variable name="wave" value="sin(2 * pi * 1e9 * t) * exp(-(x / 0.01)^2)"/>
                    <mesh xsi:type="pic:Geometry" unit="mm" size="5 + 0.1 * x" refine="0">
                      <outline sides="wall">
                        <point at="0 0"/><point at="gap, 0" side="anode"/><point at="gap, 8"/>
                        <point at="0 8" side="cathode" via="-0.5 4"/>
                      </outline>
                      <rectangle role="region" name="glass" from="4 2" to="7 6"/>
                      <sideSize side="cathode" size="4"/>
                    </mesh>
                    <material region="glass" permittivity="2" permeability="1" conductivity="0.01"/>
                    <boundary group="cathode" voltage="0"/>
                    <boundary group="anode" voltage="1e3 * min(1, t / 1e-9)"/>
                    <boundary group="wall" field="magnetic" particles="reflect"/>
                    <appliedField bz="0.01" ex="wave"/>
                    <current jz="3 * wave" region="glass"/>
                    <species name="e" charge="-1 * qe" mass="1 * me" track="0 2-4">
                    %s</species>
                    <probe name="p" position="0.002 0.004"/>
                    <run name="r" steps="20" seed="1" diagnosticsEvery="2" snapshotEvery="5" checkpointEvery="5"
                        snapshotParticles="100" maxParticles="1e5" formats="vtk openpmd"/>
                    """.formatted(sources("""
                    beam group=cathode current=1e-3 energy=100 energySpread=1 angularSpread=0.1 perStep=2
                    space-charge-limited group=cathode perCell=4
                    thermal-flux group=anode density=1e12 temperature=1 drift=-1e4,0,0
                    thermionic group=cathode temperature=0.1 workFunction=2 richardson=1e6
                    field-emission group=cathode workFunction=4 enhancement=10 areaFraction=0.5
                    secondary group=anode peakYield=2 peakEnergy=300 threshold=12 smoothness=1 temperature=2"""))),
            ROOT.formatted("""
                    <mesh xsi:type="pic:Box" from="0 0 0" to="1 1 1" divisions="2 1 2" refine="0">
                      <facetGroup name="lid" where="nz > 0.9 and (x > 0 or y > 0)"/>
                    </mesh>
                    <periodic group="left" partner="right"/>
                    <boundary group="lid" field="open"/>
                    <initialField ez="2 * cos(x)" bx="1e-6"/>
                    <species name="e" charge="-qe" mass="me">
                    %s</species>
                    <species name="ion" charge="2 * qe" mass="4 * mp" mobile="false">
                    %s</species>
                    <run name="r" steps="20" timeStep="1e-10" pusher="higuera-cary"/>
                    """.formatted(sources("""
                    thermal density=1e9*(1+x) temperature=10 drift=1e5,0,0 perCell=2 driftY=3*x temperatureZ=5
                    thermal density=1e9 temperature=1 perCell=2 quiet=true
                    list position=0.5,0.4,0.3;0.1,0.2,0.3 velocity=1e6,0,0 weight=2"""), IONS)),
            ROOT.formatted("""
                    <mesh xsi:type="pic:Geometry" size="1">
                      <circle centre="0 0" radius="1" sides="wall"/>
                      <extrusion length="2" layers="1"/>
                      <facetGroup name="cap" seeds="0 0 0" angle="30"/>
                    </mesh>
                    <species name="e" charge="-qe" mass="me">
                    %s</species>
                    <run name="r" steps="20" timeStep="1e-9" physics="electrostatic"/>
                    """.formatted(sources("""
                    disc center=0,0,1 radius=0.5 count=10 weight=3 thermalSpeed=1e5 drift=0,0,1e3
                    beam group=cap current=1 energy=1e3 center=0,0,0 radius=0.4 direction=0,0,1"""))));

    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.:/])\\d[\\d.]*(e-?\\d+)?(?![\\w/])");

    /** A case may ask for a fine mesh or many particles. That is work and no hang, as long as it can be cancelled. */
    private static final Duration PATIENCE = Duration.ofMillis(200);

    private static final long MOST_LOADED = 10_000;

    private SourceCatalog catalog;

    @BeforeEach
    void findTheSources() throws IOException {
        catalog = catalog();
    }

    /** Of each line, with a type and its parameters. */
    private static String sources(String lines) {
        return lines.lines()
                .map(line -> line.split("[ =]"))
                .map(words -> source(words[0], Arrays.stream(words).skip(1).toArray()) + "\n")
                .collect(Collectors.joining());
    }

    private static Fuzzer fuzzer(String name) {
        return new Fuzzer(
                name,
                e -> e instanceof InputException refusal
                        && refusal.problems().stream()
                                .map(Problem::message)
                                .allMatch(text ->
                                        text.length() < 2000 && !text.matches("(?s).*(Exception|Memory ran out).*")));
    }

    private void plan(CaseFile file) throws InputException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        var monitor = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return System.nanoTime() - deadline > 0;
            }
        };
        var planner = new Planner(catalog);
        try {
            Review review = planner.review(file, RunOptions.DEFAULT, monitor);
            if (review.hasErrors()) {
                throw new InputException(review.problems());
            }
            Estimates estimates = review.estimates().orElseThrow();
            assertFalse(estimates.lines().isEmpty());
            assertTrue(estimates.timeStep() > 0 && Double.isFinite(estimates.timeStep()), estimates::toString);
            if (estimates.particles() <= MOST_LOADED) {
                planner.prepare(file, RunOptions.DEFAULT, monitor);
            }
        } catch (OperationCanceledException e) {
            assertTrue(monitor.isCanceled());
        }
    }

    @Test
    void damagedXmlIsPlannedOrClearlyRefused() {
        Path path = folder.resolve("case.wpic");
        List<byte[]> valid = CASES.stream().map(text -> text.getBytes(UTF_8)).toList();
        fuzzer("case").allocating(512 << 20, 2000).run(valid, 60, input -> {
            CaseFile file = CaseFile.load(Files.write(path, input));
            plan(file);
        });
    }

    /** The mutated file has a line for each number of a case. "7" leaves that number as it is. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void anyNumbersArePlannedOrClearlyRefused(int which) {
        String text = CASES.get(which);
        String unchanged = "7\n".repeat((int) NUMBER.matcher(text).results().count());
        fuzzer("numbers of case " + which)
                .allocating(512 << 20, 2000)
                .run(List.of(unchanged.getBytes(UTF_8)), 10, input -> {
                    Iterator<String> numbers = new String(input, UTF_8).lines().iterator();
                    String changed = NUMBER.matcher(text).replaceAll(number -> {
                        String next = numbers.hasNext() ? numbers.next() : "7";
                        return !"7".equals(next) && next.matches("[\\w.-]{1,30}") ? next : number.group();
                    });
                    if (!changed.equals(text) || Arrays.equals(input, unchanged.getBytes(UTF_8))) {
                        plan(CaseFile.parse(changed, folder.resolve("case.wpic")));
                    }
                });
    }
}
