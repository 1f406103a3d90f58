package org.whitneypic.results.vtk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.zip.Deflater;

/**
 * Writes a {@code .vtu} file. Each array is compressed in blocks, and stands as two unbroken runs of base64:
 * the blocks' number and sizes, then the blocks.
 */
public final class GridWriter {
    /** VTK's cell types by their number of corners: vertex, line, triangle, tetrahedron. */
    private static final byte[] CELL_TYPES = {0, 1, 3, 5, 10};

    /** A multiple of 8, so that no value straddles two blocks. */
    private static final int BLOCK_BYTES = 24 * 2048;

    private final OutputStream out;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    private final Deflater deflater;
    private final byte[] deflated = new byte[2 * BLOCK_BYTES];

    private GridWriter(OutputStream out, Deflater deflater) {
        this.deflater = deflater;
        this.out = out;
    }

    public static void write(Grid grid, OutputStream out) throws IOException {
        try (var deflater = new Deflater(Deflater.BEST_SPEED)) {
            new GridWriter(out, deflater).file(grid);
        }
    }

    private void file(Grid grid) throws IOException {
        text("""
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64" \
                compressor="vtkZLibDataCompressor">
                <UnstructuredGrid>
                """);
        text("<Piece NumberOfPoints=\"" + grid.pointCount() + "\" NumberOfCells=\"" + grid.cellCount() + "\">\n");
        section("PointData", grid.pointData());
        section("CellData", grid.cellData());
        section("Points", List.of(new DataArray.Reals("Points", 3, grid.points())));
        text("<Cells>\n");
        int[] cells = grid.cells();
        int corners = grid.corners();
        array("Int32", "connectivity", 1, cells.length, 4, (to, i) -> to.putInt(cells[i]));
        array("Int32", "offsets", 1, grid.cellCount(), 4, (to, i) -> to.putInt((i + 1) * corners));
        array("UInt8", "types", 1, grid.cellCount(), 1, (to, _) -> to.put(CELL_TYPES[corners]));
        text("</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    private void section(String element, List<DataArray> arrays) throws IOException {
        text("<" + element + ">\n");
        for (DataArray array : arrays) {
            switch (array) {
                case DataArray.Reals(String name, int components, double[] values) ->
                    array("Float64", name, components, values.length, 8, (to, i) -> to.putDouble(values[i]));
                case DataArray.Integers(String name, long[] values) ->
                    array("Int64", name, 1, values.length, 8, (to, i) -> to.putLong(values[i]));
            }
        }
        text("</" + element + ">\n");
    }

    private void array(String type, String name, int components, int count, int size, ObjIntConsumer<ByteBuffer> value)
            throws IOException {
        String width = components == 1 ? "" : " NumberOfComponents=\"" + components + "\"";
        text("<DataArray type=\"" + type + "\" Name=\"" + name + "\"" + width + " format=\"binary\">");
        List<byte[]> blocks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            value.accept(block, i);
            if (!block.hasRemaining() || i == count - 1) {
                blocks.add(deflateBlock());
            }
        }
        ByteBuffer header =
                ByteBuffer.allocate(Long.BYTES * (3 + blocks.size())).order(ByteOrder.LITTLE_ENDIAN);
        header.putLong(blocks.size()).putLong(BLOCK_BYTES).putLong((long) count * size % BLOCK_BYTES);
        blocks.forEach(each -> header.putLong(each.length));
        encode(List.of(header.array()));
        encode(blocks);
        text("</DataArray>\n");
    }

    private byte[] deflateBlock() {
        deflater.reset();
        deflater.setInput(block.flip());
        deflater.finish();
        int length = deflater.deflate(deflated);
        block.clear();
        return Arrays.copyOf(deflated, length);
    }

    /** Writes the parts as one run of base64. */
    private void encode(List<byte[]> parts) throws IOException {
        byte[] rest = {};
        for (byte[] part : parts) {
            ByteBuffer bytes =
                    ByteBuffer.allocate(rest.length + part.length).put(rest).put(part);
            int whole = bytes.capacity() / 3 * 3;
            out.write(Base64.getEncoder().encode(Arrays.copyOf(bytes.array(), whole)));
            rest = Arrays.copyOfRange(bytes.array(), whole, bytes.capacity());
        }
        out.write(Base64.getEncoder().encode(rest));
    }

    private void text(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
