package org.whitneypic.simulation;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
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
import org.whitneypic.results.RunOrigin;

/** Records where a run comes from. */
final class Origins {

    private Origins() {}

    static RunOrigin of(Draft draft) throws InputException {
        CaseFile file = draft.file();
        String fileName = String.valueOf(file.path().getFileName());
        Map<String, String> overrides = new LinkedHashMap<>();
        draft.options().variables().forEach((name, value) -> overrides.put(name, value.text()));
        Map<String, String> hashes = new LinkedHashMap<>();
        hashes.put(fileName, hash(file));
        if (file.root().getMesh() instanceof MeshFile mesh) {
            hashes.put(mesh.getPath(), hash(file.resolve(mesh.getPath())));
            Path folder = file.path().toAbsolutePath().resolveSibling("").normalize();
            for (Path companion : draft.meshCompanions()) {
                Path whole = companion.toAbsolutePath().normalize();
                Path name = Objects.equals(whole.getRoot(), folder.getRoot()) ? folder.relativize(whole) : whole;
                hashes.put(name.toString().replace(File.separatorChar, '/'), hash(companion));
            }
        }
        for (AppliedTable table : file.root().getAppliedTables()) {
            hashes.put(table.getPath(), hash(file.resolve(table.getPath())));
        }
        for (String path : draft.sources().files()) {
            hashes.put(path, hash(file.resolve(path)));
        }
        Bundle bundle = FrameworkUtil.getBundle(Origins.class);
        return new RunOrigin(
                bundle == null ? "unpackaged" : bundle.getVersion().toString(),
                Objects.requireNonNullElse(file.root().getName(), fileName),
                Objects.requireNonNullElse(draft.run().getName(), ""),
                Instant.now(),
                draft.seed(),
                overrides,
                hashes);
    }

    /** The hash of the case as it runs, which in an editor need not be what the disk holds. */
    private static String hash(CaseFile file) {
        return HexFormat.of().formatHex(sha256().digest(file.text().getBytes(StandardCharsets.UTF_8)));
    }

    private static String hash(Path file) throws InputException {
        MessageDigest digest = sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
