package org.whitneypic.simulation;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.whitneypic.model.parameter.Figures;

/** What to tell a user whose case does not fit in the JVM's memory. */
final class Memory {

    private static final List<String> UNITS = List.of("MB", "GB", "TB", "PB");

    /** What a remedy asks for, over what is needed. */
    private static final double MARGIN = 1.25;

    /** The rest of a machine's memory goes to the JVM itself and to the system. */
    private static final double HEAP_SHARE = 0.95;

    /** The ranks that share this machine, as the start script has counted them. */
    private static final int RANKS_HERE = Integer.getInteger("whitney.ranks.here", 1);

    /** The largest heap that the machine, or the container, has room for in each of them. */
    private static final long MACHINE = machine() / RANKS_HERE;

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

    /** The most that the heap may grow to, in bytes: its limit, unless the machine or the container has less. */
    static long available() {
        return Math.min(Runtime.getRuntime().maxMemory(), MACHINE);
    }

    /** For a case that is known beforehand to be too large. */
    static String tooLittle(long needed, String content) {
        return "this case needs about " + text(needed) + " of memory for its " + content + ", but Whitney may use only "
                + text(available()) + ". " + remedy(needed, MARGIN * needed);
    }

    /** For work that ran out of memory, at a moment such as "at step 12". */
    static String ranOut(String when) {
        return "Memory ran out " + when + ": Whitney may use only " + text(available()) + ". "
                + remedy(available() + 1, 2.0 * available());
    }

    private static String remedy(long least, double ample) {
        String elsewhere = RANKS_HERE > 1
                ? "put fewer than " + RANKS_HERE + " ranks on a machine, since they share its memory."
                : "run it on a machine, or in a container, with more memory.";
        String more = least > MACHINE
                ? elsewhere
                : "allow more with JAVA_TOOL_OPTIONS=-Xmx" + option(Math.min(ample, MACHINE)) + ".";
        return "Use fewer particles or a coarser mesh, or " + more;
    }

    /** An amount as the JVM's options take it, in whole gigabytes where the machine has them. */
    private static String option(double bytes) {
        long gigabytes = (long) Math.ceil(bytes / (1 << 30));
        return gigabytes <= MACHINE >> 30 ? gigabytes + "g" : (long) Math.ceil(bytes / (1 << 20)) + "m";
    }

    private static long machine() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                ? (long) (HEAP_SHARE * system.getTotalMemorySize())
                : Long.MAX_VALUE;
    }
}
