package org.whitneypic.launcher;

/**
 * Makes the Vector API available.
 *
 * <p>With {@code --add-modules} the JVM prints a warning at every start, and gives up its archived module graph. Loaded
 * afterwards, the way that the JDK loads modules for its agents, the module is the same and does neither.
 */
final class VectorModule {
    private VectorModule() {}

    /** Loads the module, or says that this Java cannot. */
    static void load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException unavailable) {
            System.err.println("whitney: warning: this Java does not offer jdk.incubator.vector, so runs are slower."
                    + " Set JAVA_HOME to a complete JDK 25.");
        }
    }
}
