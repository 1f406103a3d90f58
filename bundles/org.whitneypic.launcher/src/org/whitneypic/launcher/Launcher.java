package org.whitneypic.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/**
 * Starts Equinox and runs the product's application in it.
 *
 * <p>Eclipse's own launcher takes arguments such as {@code -data} and {@code -clean} for itself, and comments on every
 * exit code but 0. Here the framework is set up by properties alone, so that the exit code and all arguments but {@code
 * --plugins} are the application's. The start script names two folders: {@code whitney.home}, the product, and {@code
 * whitney.cache}, in which the framework keeps its resolved bundles and its extension registry. If it also names {@code
 * whitney.workspace}, the application is the workbench, and the arguments are files to open.
 */
@SuppressWarnings("restriction") // EclipseStarter is documented API, but its package is exported to friends only.
public final class Launcher {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int RESTART = 23;
    private static final Duration GRACE = Duration.ofSeconds(5);

    /** Bundles that the workbench needs running, and that would only slow a command's start. */
    private static final List<String> WORKBENCH_SERVICES = List.of("org.apache.felix.scr", "org.eclipse.equinox.event");

    /** Whether the scratch cache is being deleted, so that the framework must not save itself there. */
    private static volatile boolean discarded;

    private Launcher() {}

    /** Runs the application on these arguments, and exits with its code. */
    public static void main(String[] arguments) {
        int code = FAILED;
        try {
            var invocation = Invocation.of(arguments);
            code = launch(invocation);
            // On Windows the start script outlives the JVM, and starts the next one itself.
            if (code == RESTART && File.separatorChar == '/') {
                code = restart(invocation.folders());
            }
        } catch (Invocation.BadOption mistake) {
            if (Integer.getInteger("whitney.rank", 0) > 0) {
                // Rank 0 speaks first. If it has the same to say, its exit ends the job.
                LockSupport.parkNanos(GRACE.toNanos());
            }
            System.err.println("whitney: " + mistake.getMessage());
            code = BAD_INPUT;
        } catch (Exception | Error failure) {
            System.err.println("whitney: an internal error ended the program.");
            failure.printStackTrace(System.err);
        } finally {
            // The framework's threads would keep the JVM alive.
            System.exit(code);
        }
    }

    private static int launch(Invocation invocation) throws Exception {
        String[] arguments = invocation.arguments().toArray(new String[0]);
        Path cache = Path.of(System.getProperty("whitney.cache"));
        var dropIns = new DropIns(invocation.folders());
        String workspace = System.getProperty("whitney.workspace");
        if (workspace == null) {
            return command(arguments, cache, dropIns);
        }
        try (var claim = new WorkspaceClaim(Path.of(workspace))) {
            if (!claim.takeOrHandOver(arguments)) {
                System.err.println("whitney: handed over to the workbench that is already open on " + workspace + "."
                        + (invocation.folders().isEmpty() ? "" : " It keeps its plug-ins: close it to use --plugins."));
                return 0;
            }
            if (!dropIns.isEmpty()) {
                // The framework remembers its bundles, so each set of plug-ins has a cache of its own.
                cache = cache.resolveSibling(cache.getFileName() + "-" + dropIns.checksum());
            }
            dropOtherCaches(cache, Path.of(workspace));
            System.setProperty("whitney.inbox", claim.inbox().toString());
            System.setProperty("osgi.instance.area", location(Path.of(workspace)));
            System.setProperty("eclipse.application", "org.whitneypic.application.workbench");
            System.setProperty("eclipse.product", "org.whitneypic.application.product");
            return run(new String[0], cache, dropIns, WORKBENCH_SERVICES);
        } catch (IOException failure) {
            System.err.println("whitney: cannot use the workspace " + workspace + ": " + failure.getMessage()
                    + ". Set WHITNEY_WORKSPACE to another folder.");
            return FAILED;
        }
    }

    /** Commands share a cache that they only read, so plug-ins go into a scratch one that is laid over it. */
    private static int command(String[] arguments, Path cache, DropIns dropIns) throws Exception {
        if (dropIns.isEmpty()) {
            return run(arguments, cache, dropIns, List.of());
        }
        Path scratch;
        try {
            scratch = Files.createTempDirectory("whitney-plugins");
        } catch (IOException failure) {
            System.err.println("whitney: plug-ins need a scratch folder, and " + System.getProperty("java.io.tmpdir")
                    + " cannot be written to. Name another, as with JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=/var/tmp.");
            return FAILED;
        }
        System.clearProperty("osgi.configuration.area.readOnly");
        System.setProperty("osgi.sharedConfiguration.area", location(cache.resolve("configuration")));
        // The framework saves each change at once, or its own shutdown hook would write there while ours deletes.
        System.setProperty("eclipse.stateSaveDelayInterval", "0");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            discarded = true;
            delete(scratch.toFile());
        }));
        return run(arguments, scratch, dropIns, List.of());
    }

    /** A run that a signal is stopping loses nothing by this, since the jars that it uses are open. */
    private static void delete(File file) {
        for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
            delete(child);
        }
        file.delete();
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
    private static int restart(List<Path> pluginFolders) throws IOException, InterruptedException {
        var command = new ProcessBuilder(
                Path.of(System.getProperty("whitney.home"), "whitney").toString());
        pluginFolders.forEach(folder -> command.command().add(Invocation.OPTION + "=" + folder));
        Process next = command.inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(next::destroy));
        System.gc();
        return next.waitFor();
    }

    private static int run(String[] arguments, Path cache, DropIns dropIns, List<String> services) throws Exception {
        VectorModule.load();
        configure(Path.of(System.getProperty("whitney.home")), cache);
        BundleContext framework = EclipseStarter.startup(new String[0], null);
        dropIns.install(framework);
        for (Bundle bundle : framework.getBundles()) {
            if (services.contains(bundle.getSymbolicName())) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
        try {
            return EclipseStarter.run(arguments) instanceof Integer code ? code : FAILED;
        } finally {
            if (!discarded) {
                EclipseStarter.shutdown();
            }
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
        return "file:" + folder.toAbsolutePath().toString().replace(File.separatorChar, '/') + "/";
    }
}
