package org.whitneypic.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * The plug-ins that a user has added. The application learns of them by numbered system properties: {@code
 * whitney.dropins.N} for the standard folders, which the start script names, {@code whitney.plugins.N} for those on the
 * command line, and {@code whitney.refused.jar.N} with {@code whitney.refused.cause.N} for each jar that is left out.
 */
final class DropIns {
    private static final String LOCATION = "drop-in:";
    private static final String UNRESOLVED = "Unresolved requirement:";

    private final Map<String, DropIn> byName = new LinkedHashMap<>();
    private final Map<Path, String> refused = new LinkedHashMap<>();
    private final Set<Path> seen = new HashSet<>();

    /** Of jars with one name, that in the earliest folder counts, and within a folder the latest version. */
    DropIns(List<Path> named) {
        publish("whitney.plugins.", named);
        List<Path> folders = new ArrayList<>(named);
        for (int k = 0; System.getProperty("whitney.dropins." + k) != null; k++) {
            folders.add(Path.of(System.getProperty("whitney.dropins." + k)));
        }
        for (Path folder : folders) {
            if (Files.isDirectory(folder)) {
                scan(folder);
            }
        }
    }

    boolean isEmpty() {
        return byName.isEmpty();
    }

    /** A word that changes whenever a jar does. */
    String checksum() throws IOException {
        var sum = new CRC32();
        for (DropIn dropIn : byName.values()) {
            sum.update(dropIn.jar().toString().getBytes(StandardCharsets.UTF_8));
            sum.update(Files.readAllBytes(dropIn.jar()));
        }
        return Long.toString(sum.getValue());
    }

    /** Installs copies of the jars, so that one can be rebuilt during a run. They may need each other. */
    void install(BundleContext framework) throws BundleException {
        for (Bundle present : framework.getBundles()) {
            DropIn clash = present.getLocation().startsWith(LOCATION) ? null : byName.remove(present.getSymbolicName());
            if (clash != null) {
                refused.put(clash.jar(), "Whitney has a bundle " + clash.name() + " of its own. Remove this one.");
            }
        }
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (DropIn dropIn : byName.values()) {
            try (InputStream jar = Files.newInputStream(dropIn.jar())) {
                installed.put(dropIn.jar(), framework.installBundle(LOCATION + dropIn.name(), jar));
            } catch (IOException | BundleException e) {
                refused.put(dropIn.jar(), explain(e));
            }
        }
        for (Map.Entry<Path, Bundle> entry : installed.entrySet()) {
            Bundle bundle = entry.getValue();
            try {
                if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
                }
            } catch (BundleException e) {
                refused.put(entry.getKey(), explain(e));
                bundle.uninstall();
            }
        }
        publish("whitney.refused.jar.", List.copyOf(refused.keySet()));
        publish("whitney.refused.cause.", List.copyOf(refused.values()));
    }

    private void scan(Path folder) {
        List<DropIn> found = new ArrayList<>();
        for (Path jar : jars(folder)) {
            try {
                found.add(DropIn.read(jar));
            } catch (BundleException e) {
                refused.put(jar, String.valueOf(e.getMessage()));
            }
        }
        if (found.size() > 1) {
            found.sort(Comparator.comparing(DropIn::version).reversed());
        }
        for (DropIn dropIn : found) {
            DropIn first = byName.putIfAbsent(dropIn.name(), dropIn);
            if (first != null) {
                refused.put(
                        dropIn.jar(),
                        dropIn.name() + " is taken from " + first.jar() + " instead. Remove one of them.");
            }
        }
    }

    /** By name, without hidden ones, and none from a folder that has been seen. */
    private List<Path> jars(Path folder) {
        List<Path> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            if (seen.add(folder.toRealPath())) {
                for (Path file : files) {
                    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
                    if (name.endsWith(".jar") && !name.startsWith(".")) {
                        jars.add(file);
                    }
                }
            }
        } catch (IOException e) {
            refused.put(folder, "the folder cannot be read. Check its permissions.");
        }
        jars.sort(null);
        return jars;
    }

    private static String explain(Exception failure) {
        String message = String.valueOf(failure.getMessage());
        List<String> lacks = message.lines()
                .filter(line -> line.contains(UNRESOLVED) && !line.contains("resolution:=\"optional\""))
                .map(line -> line.substring(line.indexOf(UNRESOLVED) + UNRESOLVED.length())
                        .strip())
                .toList();
        if (!lacks.isEmpty()) {
            return "it lacks " + String.join(" and ", lacks)
                    + ". Put what it needs beside it, or get a build of it for this Whitney.";
        }
        return message + (failure.getCause() == null ? "" : " (" + failure.getCause() + ")")
                + " Report this to its author.";
    }

    private static void publish(String prefix, List<?> values) {
        for (int k = 0; k < values.size(); k++) {
            System.setProperty(prefix + k, values.get(k).toString());
        }
    }
}
