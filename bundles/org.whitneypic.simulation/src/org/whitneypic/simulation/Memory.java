package org.whitneypic.simulation;

import java.util.List;
import org.whitneypic.model.parameter.Figures;

/** What to tell a user whose case does not fit in the JVM's memory. */
final class Memory {

    private static final List<String> UNITS = List.of("MB", "GB", "TB", "PB");

    private Memory() {}

    /** An amount in the binary multiples that the JVM's options use: 512 MB, 1.5 GB. */
    static String text(long bytes) {
        double amount = Math.ceil(bytes / (double) (1 << 20));
        int unit = 0;
        while (amount >= 1000 && unit < UNITS.size() - 1) {
            amount /= 1024;
            unit++;
        }
        return Figures.of(amount, Estimates.ROUGH) + " " + UNITS.get(unit);
    }

    /** The most that the heap may grow to, in bytes. */
    static long available() {
        return Runtime.getRuntime().maxMemory();
    }

    /** For a case that is known beforehand to be too large. */
    static String tooLittle(long needed, long particles) {
        return "This case needs about " + text(needed) + " of memory for its mesh and " + particles
                + " particles, but Whitney may use only " + text(available()) + ". " + remedy(1.25 * needed);
    }

    /** For work that ran out of memory, at a moment such as "at step 12". */
    static String ranOut(String when) {
        return "Memory ran out " + when + ": Whitney may use only " + text(available()) + ". "
                + remedy(2.0 * available());
    }

    private static String remedy(double bytes) {
        return "Use fewer particles or a coarser mesh, or, if the machine has it, allow more with"
                + " JAVA_TOOL_OPTIONS=-Xmx" + (long) Math.ceil(bytes / (1 << 30)) + "g.";
    }
}
