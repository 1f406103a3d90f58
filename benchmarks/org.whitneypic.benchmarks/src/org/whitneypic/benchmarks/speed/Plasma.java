package org.whitneypic.benchmarks.speed;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.whitneypic.benchmarks.Box;

/**
 * Electrons on a neutralising background, with one Debye length to a division of the box.
 *
 * @param thermalSpeed √(kT/m), as a fraction of c
 */
record Plasma(Box box, int perCell, double thermalSpeed, Kind kind) {
    private static final List<String> SIDES = List.of("left", "right", "bottom", "top", "back", "front");

    /** What sets a plasma apart from a uniform one between reflecting conductors. */
    enum Kind {
        UNIFORM(""),
        /** A strip, a tenth of the box wide, that drifts at 0.1c through periodic ends. */
        BEAM("<periodic group='left' partner='right'/>"),
        /** A magnetic mirror along x. */
        MIRROR("<appliedField bx='1e-3 * (1 + 4 * (x - 0.5)^2)' by='-8e-3 * (x - 0.5) * (y - 0.5)'/>"),
        /** A wave along x, with a Gaussian profile. */
        WAVE("<appliedField ez='1e3 * sin(8 * pi * (x - c * t)) * exp(-25 * (y - 0.5)^2)'"
                + " by='-1e3 / c * sin(8 * pi * (x - c * t)) * exp(-25 * (y - 0.5)^2)'/>");

        private final String element;

        Kind(String element) {
            this.element = element;
        }
    }

    Plasma on(Box other) {
        return new Plasma(other, perCell, thermalSpeed, kind);
    }

    /** The text of its case file. */
    String asCase(String meshFile, int steps) {
        boolean beam = kind == Kind.BEAM;
        String walls = SIDES.subList(beam ? 2 : 0, 2 * box.dimension()).stream()
                .map(side -> "<boundary group='" + side + "' particles='reflect'/>")
                .collect(Collectors.joining());
        return String.format(
                Locale.ROOT,
                """
                <pic:Case xmlns:pic='urn:whitney:case:1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'
                    name='benchmark' neutralize='true'>
                  <variable name='temperature' value='me * (%s * c)^2 / qe'/>
                  <mesh xsi:type='pic:MeshFile' path='%s'/>
                  %s
                  <species name='electron' charge='-qe' mass='me'>
                    <source type='thermal'>
                      <parameter name='density' value='eps0 * temperature * %d^2 / qe * %s'/>
                      <parameter name='temperature' value='temperature'/>
                      <parameter name='drift' value='%s, 0, 0'/>
                      <parameter name='perCell' value='%d'/>
                    </source>
                  </species>
                  <run name='default' steps='%d' formats=''/>
                </pic:Case>
                """,
                thermalSpeed,
                meshFile,
                walls + kind.element,
                box.divisions(),
                beam ? "max(0, 1 - ((y - 0.5) / 0.048)^2)" : "1",
                beam ? "0.1 * c" : "0",
                perCell,
                steps);
    }
}
