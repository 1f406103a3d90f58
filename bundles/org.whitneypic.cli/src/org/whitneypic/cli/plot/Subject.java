package org.whitneypic.cli.plot;

import java.util.Locale;
import java.util.Optional;
import org.whitneypic.render.Quantity;
import org.whitneypic.runs.ChartChoice;

/** What a file shows. */
public sealed interface Subject {
    /** The start of the file's name, in ASCII. */
    String stem();

    /** Whether it shows a snapshot, and so changes with the step. */
    default boolean showsInstant() {
        return true;
    }

    /** Fields, particles, energies and residuals on one page. */
    record Overview() implements Subject {
        @Override
        public String stem() {
            return "overview";
        }
    }

    /**
     * The mesh with its particles.
     *
     * @param quantity what colours it; empty for what suits the run
     */
    record Field(Optional<Quantity> quantity) implements Subject {
        /** As on the command line: "E", "Bz", "rho". */
        private static String name(Quantity quantity) {
            return quantity.symbol().replace("|", "").replace("ρ", "rho");
        }

        @Override
        public String stem() {
            return "field" + quantity.map(chosen -> "-" + name(chosen)).orElse("");
        }
    }

    /** The particles on the bare mesh. */
    record Particles() implements Subject {
        @Override
        public String stem() {
            return "particles";
        }
    }

    /** One of the Diagnostics view's charts. */
    record Diagram(ChartChoice choice) implements Subject {
        private static final int LONGEST_NAME = 80;

        @Override
        public String stem() {
            String probe = choice.probe().replaceAll("[^A-Za-z0-9-]", "_");
            String options = switch (choice.kind()) {
                case PROBE, SPECTRUM ->
                    (probe.isEmpty() ? "" : "-") + probe.substring(0, Math.min(probe.length(), LONGEST_NAME)) + "-"
                            + choice.field();
                case PHASE_SPACE -> ("-" + choice.across() + "-" + choice.up()).toLowerCase(Locale.ROOT);
                default -> "";
            };
            return choice.kind().word() + options;
        }

        @Override
        public boolean showsInstant() {
            return choice.kind().showsParticles();
        }
    }
}
