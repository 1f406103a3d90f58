package org.whitneypic.meshing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.InflaterInputStream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/**
 * How a .vtu file lays out a binary array: a header of sizes and then the bytes, or blocks of them packed by zlib.
 *
 * @param sizes the type of the header's numbers
 */
record VtuEncoding(ByteOrder order, VtkNumber sizes, boolean packed) {

    private static final int MOST_BYTES = 2_000_000_000;

    /** Decodes base64 in which the header and the data may each end with their own padding. */
    static ByteBuffer base64(String text, Place place) throws InputException {
        var bytes = new ByteArrayOutputStream();
        try {
            for (String run : text.split("=+")) {
                bytes.writeBytes(Base64.getMimeDecoder().decode(run));
            }
        } catch (IllegalArgumentException e) {
            throw Values.damaged(place, "this array is not in base64");
        }
        return ByteBuffer.wrap(bytes.toByteArray());
    }

    /** The array, or if it is packed and has more than {@code most} values, just one more than that. */
    double[] values(ByteBuffer in, VtkNumber type, long most, Place place) throws InputException {
        try {
            in.order(order);
            ByteBuffer data = (packed
                            ? unpack(in, Math.min((most + 1) * type.bytes(), MOST_BYTES))
                            : take(in, size(in)))
                    .order(order);
            double[] values = new double[data.remaining() / type.bytes()];
            Arrays.setAll(values, _ -> type.read(data));
            return values;
        } catch (IOException | BufferUnderflowException e) {
            throw Values.damaged(place, "this array does not hold what its header announces");
        }
    }

    private ByteBuffer unpack(ByteBuffer in, long mostBytes) throws IOException {
        int blocks = size(in);
        int blockSize = size(in);
        size(in); // that of the last block
        ByteBuffer packedSizes = take(in, (long) blocks * sizes.bytes()).order(order);
        var bytes = new ByteArrayOutputStream();
        for (int block = 0; block < blocks; block++) {
            ByteBuffer data = take(in, size(packedSizes));
            try (var zlib = new InflaterInputStream(
                    new ByteArrayInputStream(data.array(), data.arrayOffset(), data.remaining()))) {
                bytes.writeBytes(zlib.readNBytes((int) Math.min(blockSize, mostBytes - bytes.size())));
                if (bytes.size() == mostBytes) {
                    break;
                }
                if (zlib.read() >= 0) {
                    throw new IOException("a block is too long");
                }
            }
        }
        return ByteBuffer.wrap(bytes.toByteArray());
    }

    private int size(ByteBuffer in) throws IOException {
        double size = sizes.read(in);
        if (size < 0 || size > Integer.MAX_VALUE) {
            throw new IOException("no array has " + size + " bytes");
        }
        return (int) size;
    }

    private static ByteBuffer take(ByteBuffer in, long count) {
        if (count > in.remaining()) {
            throw new BufferUnderflowException();
        }
        ByteBuffer part = in.slice(in.position(), (int) count);
        in.position(in.position() + (int) count);
        return part;
    }
}
