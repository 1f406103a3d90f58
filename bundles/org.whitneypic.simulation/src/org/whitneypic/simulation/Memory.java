package org.whitneypic.simulation;

/** What to tell a user whose case does not fit in the JVM's memory. */
final class Memory {

    private Memory() {}

    /** The most that the heap may grow to, in bytes. */
    static long available() {
        return Runtime.getRuntime().maxMemory();
    }

    /** For a case that is known beforehand to be too large. */
    static String tooLittle(long needed, long particles) {
        return "this case needs about " + Figures.bytes(needed) + " of memory for its mesh and " + particles
                + " particles, but Whitney may use only " + Figures.bytes(available()) + ". " + remedy(1.25 * needed);
    }

    /** For work that ran out of memory, at a moment such as "at step 12". */
    static String ranOut(String when) {
        return "memory ran out " + when + ": Whitney may use only " + Figures.bytes(available()) + ". "
                + remedy(2.0 * available());
    }

    private static String remedy(double bytes) {
        return "Use fewer particles or a coarser mesh, or, if the machine has it, allow more with"
                + " JAVA_TOOL_OPTIONS=-Xmx" + (long) Math.ceil(bytes / (1 << 30)) + "g.";
    }
}
