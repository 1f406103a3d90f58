package org.whitneypic.simulation;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.whitneypic.io.InputException;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.pic.AppliedTable;
import org.whitneypic.model.pic.MeshFile;
import org.whitneypic.results.KeptCase;
import org.whitneypic.results.RunOrigin;
import org.whitneypic.simulation.catalog.ClassPathPlugins;

/** Records where a run comes from. */
final class Origins {

    private Origins() {}

    static RunOrigin of(Draft draft, Inputs inputs) throws InputException {
        CaseFile file = draft.file();
        String fileName = String.valueOf(file.path().getFileName());
        Map<String, String> overrides = new LinkedHashMap<>();
        draft.options().variables().forEach((name, value) -> overrides.put(name, value.text()));
        Map<String, String> hashes = new LinkedHashMap<>();
        hashes.put(fileName, hash(file));
        if (file.root().getMesh() instanceof MeshFile mesh) {
            hashes.put(mesh.getPath(), inputs.hash(file.resolve(mesh.getPath())));
            Path folder = file.path().toAbsolutePath().resolveSibling("").normalize();
            for (Path companion : draft.mesh().loaded().companions()) {
                Path whole = companion.toAbsolutePath().normalize();
                Path name = Objects.equals(whole.getRoot(), folder.getRoot()) ? folder.relativize(whole) : whole;
                hashes.put(name.toString().replace(File.separatorChar, '/'), inputs.hash(companion));
            }
        }
        for (AppliedTable table : file.root().getAppliedTables()) {
            hashes.put(table.getPath(), inputs.hash(file.resolve(table.getPath())));
        }
        for (String path : draft.sources().files()) {
            hashes.put(path, inputs.hash(file.resolve(path)));
        }
        return new RunOrigin(
                version(),
                Objects.requireNonNullElse(file.root().getName(), fileName),
                Objects.requireNonNullElse(draft.run().getName(), ""),
                Instant.now(),
                draft.seed(),
                overrides,
                hashes);
    }

    /** A run that goes on with its kept case still comes from the files that it began with. */
    static RunOrigin resumed(RunOrigin now, RunOrigin earlier) {
        Map<String, String> overrides = new LinkedHashMap<>(earlier.overrides());
        overrides.putAll(now.overrides());
        return new RunOrigin(
                now.version(),
                earlier.caseName(),
                now.runName(),
                now.started(),
                now.seed(),
                overrides,
                earlier.inputHashes());
    }

    private static String version() {
        Bundle bundle = FrameworkUtil.getBundle(Origins.class);
        return bundle == null
                ? ClassPathPlugins.header(Origins.class, "Bundle-Version").orElse("unpackaged")
                : bundle.getVersion().toString();
    }

    /** The hash of the case as it runs, which in an editor need not be what the disk holds. */
    private static String hash(CaseFile file) {
        return HexFormat.of().formatHex(KeptCase.sha256().digest(file.text().getBytes(StandardCharsets.UTF_8)));
    }
}
