package org.whitneypic.results.vtk;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The arrays of a {@code .vtu} file that {@link GridWriter} wrote, by name, each checked for its length.
 * They may be compressed or not.
 */
public final class GridReader {
    /** No data shrinks more than this under deflate. */
    private static final long BEST_RATIO = 1032;

    private final Map<String, ByteBuffer> arrays = new HashMap<>();
    private int pointCount;
    private int cellCount;
    private boolean compressed;

    private GridReader() {}

    public static GridReader read(Path file) throws IOException, MalformedException {
        var grid = new GridReader();
        Elements.read(file, grid.new Handler());
        return grid;
    }

    public int pointCount() {
        return pointCount;
    }

    public int cellCount() {
        return cellCount;
    }

    /** x, y and z of each point. */
    public double[] points() throws MalformedException {
        return reals("Points", 3L * pointCount);
    }

    /** The number of corners of a cell: 3 or 4. */
    public int corners() throws MalformedException {
        int corners = cellCount < 1 ? 0 : bytes("offsets", 4L * cellCount).getInt(0);
        if (corners != 3 && corners != 4) {
            throw new MalformedException("its cells are neither triangles nor tetrahedra");
        }
        return corners;
    }

    /** The points of each cell in turn. */
    public int[] cells() throws MalformedException {
        ByteBuffer bytes = bytes("connectivity", 4L * corners() * cellCount);
        int[] cells = new int[bytes.remaining() / 4];
        bytes.asIntBuffer().get(cells);
        if (Arrays.stream(cells).anyMatch(point -> point < 0 || point >= pointCount)) {
            throw new MalformedException("a cell names a point that does not exist");
        }
        return cells;
    }

    public double[] reals(String name, long count) throws MalformedException {
        ByteBuffer bytes = bytes(name, 8 * count);
        double[] values = new double[(int) count];
        bytes.asDoubleBuffer().get(values);
        return values;
    }

    public long[] integers(String name, long count) throws MalformedException {
        ByteBuffer bytes = bytes(name, 8 * count);
        long[] values = new long[(int) count];
        bytes.asLongBuffer().get(values);
        return values;
    }

    private ByteBuffer bytes(String name, long size) throws MalformedException {
        ByteBuffer bytes = arrays.get(name);
        if (bytes == null) {
            throw new MalformedException("it has no array " + name);
        }
        if (compressed) {
            return inflate(name, bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN), size);
        }
        if (size < 0 || bytes.limit() != Long.BYTES + size || bytes.getLong(0) != size) {
            throw new MalformedException("its array " + name + " has the wrong length");
        }
        return bytes.slice(Long.BYTES, (int) size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer inflate(String name, ByteBuffer stored, long size) throws MalformedException {
        String fault = "its array " + name + " does not unpack to the right length";
        long blocks = stored.limit() < 3 * Long.BYTES ? -1 : stored.getLong(0);
        if (blocks < 0
                || blocks > stored.limit() / Long.BYTES - 3
                || size < 0
                || size > Math.min(BEST_RATIO * stored.limit(), Integer.MAX_VALUE - Long.BYTES)) {
            throw new MalformedException(fault);
        }
        stored.position(Long.BYTES * (3 + (int) blocks));
        // The spare byte shows up data that is too long.
        ByteBuffer values = ByteBuffer.allocate((int) size + 1);
        try (var inflater = new Inflater()) {
            for (int block = 0; block < blocks; block++) {
                inflater.reset();
                inflater.setInput(stored);
                inflater.inflate(values);
                if (!inflater.finished()) {
                    throw new MalformedException(fault);
                }
            }
        } catch (DataFormatException e) {
            throw new MalformedException(fault);
        }
        if (values.position() != size) {
            throw new MalformedException(fault);
        }
        return values.flip().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Decodes the text of each array as it streams by. */
    private final class Handler extends DefaultHandler {
        private final ByteBuffer encoded = ByteBuffer.allocate(1 << 16);
        private final ByteArrayOutputStream decoded = new ByteArrayOutputStream();
        private String array = "";

        @Override
        public void startElement(String uri, String local, String element, Attributes attributes) throws SAXException {
            if ("VTKFile".equals(element)) {
                compressed = attributes.getValue("compressor") != null;
            } else if ("Piece".equals(element)) {
                pointCount = Integer.parseInt(Elements.attribute(attributes, "NumberOfPoints"));
                cellCount = Integer.parseInt(Elements.attribute(attributes, "NumberOfCells"));
            } else if ("DataArray".equals(element)) {
                array = Elements.attribute(attributes, "Name");
            }
        }

        @Override
        public void characters(char[] text, int start, int length) {
            for (int i = start; i < start + length; i++) {
                if (text[i] > ' ') {
                    encoded.put((byte) text[i]);
                }
                boolean endOfRun = text[i] == '=' && encoded.position() % 4 == 0;
                if (endOfRun || !encoded.hasRemaining()) {
                    decode();
                }
            }
        }

        @Override
        public void endElement(String uri, String local, String element) {
            if ("DataArray".equals(element)) {
                decode();
                arrays.put(array, ByteBuffer.wrap(decoded.toByteArray()).order(ByteOrder.LITTLE_ENDIAN));
                decoded.reset();
            }
        }

        private void decode() {
            ByteBuffer bytes = Base64.getDecoder().decode(encoded.flip());
            decoded.write(bytes.array(), 0, bytes.limit());
            encoded.clear();
        }
    }
}
