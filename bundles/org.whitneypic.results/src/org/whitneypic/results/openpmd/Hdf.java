package org.whitneypic.results.openpmd;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.WritableGroupImpl;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import io.jhdf.exceptions.HdfException;
import io.jhdf.storage.HdfFileChannel;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/** Opens HDF5 files without a word of logging, and holds what reader and writer agree on. */
final class Hdf {
    static final List<String> AXES = List.of("x", "y", "z");

    /** An attribute of ours on the momentum. Its value {@link #CLASSICAL} says that p is m v, and not γ m v. */
    static final String KINEMATICS = "whitneyKinematics";

    static final String CLASSICAL = "classical";

    /** An attribute of ours on an array of reals, since HDF5 guards only the structure around it. */
    static final String CHECKSUM = "whitneyChecksum";

    private static final int LONGEST_NAME = 160;

    static {
        // SLF4J finds no provider across bundles unless a weaving hook runs, which would slow every start.
        System.getProperties().putIfAbsent("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "WARN");
    }

    private Hdf() {}

    /** The CRC-32C of the values as little-endian bytes. */
    static long checksum(double[] values) {
        var sum = new CRC32C();
        ByteBuffer block = ByteBuffer.allocate(1 << 13).order(ByteOrder.LITTLE_ENDIAN);
        int most = block.capacity() / Double.BYTES;
        for (int from = 0; from < values.length; from += most) {
            int count = Math.min(most, values.length - from);
            block.asDoubleBuffer().put(values, from, count);
            sum.update(block.array(), 0, count * Double.BYTES);
        }
        return sum.getValue();
    }

    /** Opens a file for as long as the arena lives. */
    static HdfFile open(Path file, Arena arena) throws IOException {
        return MappedStorage.open(file, arena);
    }

    /**
     * Writes a tree into a file. jHDF's own {@link WritableHdfFile} ends with a note behind the last array, which
     * destroys any group that follows it, such as a constant component. It also leaves its file open on a
     * full disk.
     */
    static void write(Path file, Consumer<WritableGroup> content) throws IOException {
        var root = new WritableGroupImpl(null, "/");
        content.accept(root);
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            var superblock = new Superblock.SuperblockV2V3();
            var storage = new HdfFileChannel(channel, superblock);
            long end = root.write(storage, WritableHdfFile.ROOT_GROUP_ADDRESS);
            // A write that a full disk cut short goes unnoticed until the next.
            storage.write(ByteBuffer.allocate(1), end);
            storage.write(superblock.toBuffer(end + 1), 0);
        } catch (HdfException e) {
            throw new IOException(e.getCause() instanceof IOException cause ? cause.getMessage() : e.getMessage(), e);
        }
    }

    /** A species' name in ASCII and without slashes, as the standard's tools need it. */
    static String groupName(String species) {
        var name = new StringBuilder();
        species.codePoints().forEach(c -> {
            boolean plain = c >= ' ' && c <= '~' && c != '/' && c != '%';
            String text = Character.toString(c);
            name.append(plain ? text : URLEncoder.encode(text, StandardCharsets.UTF_8));
        });
        if (name.length() > LONGEST_NAME) {
            return name.substring(0, LONGEST_NAME) + "~" + Integer.toHexString(species.hashCode());
        }
        return ".".equals(species) ? "%2E" : name.toString();
    }
}
