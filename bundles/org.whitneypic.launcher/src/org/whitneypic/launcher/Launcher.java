package org.whitneypic.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;

/**
 * Starts Equinox and runs the product's application in it.
 *
 * <p>Eclipse's own launcher takes arguments such as {@code -data} and {@code -clean} for itself, and comments on every
 * exit code but 0. Here the framework is set up by properties alone, so that arguments and exit code are the
 * application's. The start script names two folders: {@code whitney.home}, the product, and {@code whitney.cache}, in
 * which the framework keeps its resolved bundles and its extension registry. If it also names {@code
 * whitney.workspace}, the application is the workbench, and the arguments are files to open.
 */
@SuppressWarnings("restriction") // EclipseStarter is documented API, but its package is exported to friends only.
public final class Launcher {
    private static final int FAILED = 1;
    private static final int RESTART = 23;

    /** Bundles that the workbench needs running, and that would only slow a command's start. */
    private static final List<String> WORKBENCH_SERVICES = List.of("org.apache.felix.scr", "org.eclipse.equinox.event");

    private Launcher() {}

    /** Runs the application on these arguments, and exits with its code. */
    public static void main(String[] arguments) {
        int code = FAILED;
        try {
            code = launch(arguments);
            if (code == RESTART) {
                code = restart();
            }
        } catch (Exception | Error failure) {
            System.err.println("whitney: an internal error ended the program.");
            failure.printStackTrace(System.err);
        } finally {
            // The framework's threads would keep the JVM alive.
            System.exit(code);
        }
    }

    private static int launch(String[] arguments) throws Exception {
        String workspace = System.getProperty("whitney.workspace");
        if (workspace == null) {
            return run(arguments, List.of());
        }
        try (var claim = new WorkspaceClaim(Path.of(workspace))) {
            if (!claim.takeOrHandOver(arguments)) {
                System.err.println("whitney: handed over to the workbench that is already open on " + workspace + ".");
                return 0;
            }
            dropOtherCaches(Path.of(System.getProperty("whitney.cache")), Path.of(workspace));
            System.setProperty("whitney.inbox", claim.inbox().toString());
            System.setProperty("osgi.instance.area", location(Path.of(workspace)));
            System.setProperty("eclipse.application", "org.whitneypic.application.workbench");
            System.setProperty("eclipse.product", "org.whitneypic.application.product");
            return run(new String[0], WORKBENCH_SERVICES);
        } catch (IOException failure) {
            System.err.println("whitney: cannot use the workspace " + workspace + ": " + failure.getMessage()
                    + ". Set WHITNEY_WORKSPACE to another folder.");
            return FAILED;
        }
    }

    /** Removes what earlier builds of the product have cached in the workspace. */
    private static void dropOtherCaches(Path cache, Path workspace) throws IOException {
        Path caches = workspace.resolve(".metadata/cache");
        if (cache.startsWith(caches)) {
            try (Stream<Path> files = Files.walk(caches)) {
                files.filter(file -> !file.startsWith(cache) && !file.equals(caches))
                        .sorted(Comparator.reverseOrder())
                        .map(Path::toFile)
                        .forEach(File::delete);
            }
        }
    }

    /** Starts the workbench anew, as it asks after a change of theme, and stands in for it until it ends. */
    private static int restart() throws IOException, InterruptedException {
        Process next = new ProcessBuilder(
                        Path.of(System.getProperty("whitney.home"), "whitney").toString())
                .inheritIO()
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(next::destroy));
        System.gc();
        return next.waitFor();
    }

    private static int run(String[] arguments, List<String> services) throws Exception {
        VectorModule.load();
        configure(Path.of(System.getProperty("whitney.home")), Path.of(System.getProperty("whitney.cache")));
        for (Bundle bundle : EclipseStarter.startup(new String[0], null).getBundles()) {
            if (services.contains(bundle.getSymbolicName())) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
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
