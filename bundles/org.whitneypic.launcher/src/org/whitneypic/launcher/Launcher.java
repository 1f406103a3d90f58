package org.whitneypic.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * Starts Equinox and runs the product's application in it.
 *
 * <p>Eclipse's own launcher takes arguments such as {@code -data} and {@code -clean} for itself, and comments on every
 * exit code but 0. Here the framework is set up by properties alone, so that arguments and exit code are the
 * application's. The start script names two folders: {@code whitney.home}, the product, and {@code whitney.cache}, in
 * which the framework keeps its resolved bundles and its extension registry.
 */
@SuppressWarnings("restriction") // EclipseStarter is documented API, but its package is exported to friends only.
public final class Launcher {
    private static final int FAILED = 1;

    private Launcher() {}

    /** Runs the application on these arguments, and exits with its code. */
    public static void main(String[] arguments) {
        int code = FAILED;
        try {
            code = launch(arguments);
        } catch (Exception | Error failure) {
            System.err.println("whitney: an internal error ended the program.");
            failure.printStackTrace(System.err);
        } finally {
            // The framework's threads would keep the JVM alive.
            System.exit(code);
        }
    }

    private static int launch(String[] arguments) throws Exception {
        VectorModule.load();
        configure(Path.of(System.getProperty("whitney.home")), Path.of(System.getProperty("whitney.cache")));
        EclipseStarter.startup(new String[0], null);
        try {
            return EclipseStarter.run(arguments) instanceof Integer code ? code : FAILED;
        } finally {
            EclipseStarter.shutdown();
        }
    }

    /** Takes the product's configuration as system properties, except for those that are set already. */
    private static void configure(Path home, Path cache) throws IOException {
        Properties settings = new Properties();
        try (InputStream in = Files.newInputStream(home.resolve("configuration/config.ini"))) {
            settings.load(in);
        }
        // Its value is relative to the product. Without it, the framework finds its own jar.
        settings.remove("osgi.framework");
        settings.setProperty("osgi.syspath", home.resolve("plugins").toString());
        settings.setProperty("osgi.install.area", location(home));
        settings.setProperty("osgi.configuration.area", location(cache.resolve("configuration")));
        settings.forEach(System.getProperties()::putIfAbsent);
    }

    /** Equinox writes a folder as a file URL in which nothing is escaped. */
    private static String location(Path folder) {
        return "file:" + folder.toAbsolutePath() + "/";
    }
}
