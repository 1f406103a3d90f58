package org.whitneypic.results.vtk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Writes a {@code .vtu} file. Each array is one unbroken run of base64: its size in bytes, then its values. */
public final class GridWriter {
    /** VTK's cell types by their number of corners: vertex, line, triangle, tetrahedron. */
    private static final byte[] CELL_TYPES = {0, 1, 3, 5, 10};

    /** A multiple of 3 and of 8, so that neither a group of base64 nor a value straddles two blocks. */
    private static final int BLOCK_BYTES = 24 * 2048;

    private final OutputStream out;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    private GridWriter(OutputStream out) {
        this.out = out;
    }

    public static void write(Grid grid, OutputStream out) throws IOException {
        new GridWriter(out).file(grid);
    }

    private void file(Grid grid) throws IOException {
        text("""
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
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
        block.putLong((long) count * size);
        for (int i = 0; i < count; i++) {
            if (!block.hasRemaining()) {
                encodeBlock();
            }
            value.accept(block, i);
        }
        encodeBlock();
        text("</DataArray>\n");
    }

    private void encodeBlock() throws IOException {
        ByteBuffer encoded = Base64.getEncoder().encode(block.flip());
        out.write(encoded.array(), 0, encoded.limit());
        block.clear();
    }

    private void text(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
