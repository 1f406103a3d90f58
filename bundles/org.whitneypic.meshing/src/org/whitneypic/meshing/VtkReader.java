package org.whitneypic.meshing;

import java.net.URLDecoder;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.whitneypic.io.ByteScanner;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** Reads VTK's legacy format up to version 5.1, as text or binary: unstructured grids and polygonal data. */
final class VtkReader {
    private static final Set<String> LISTS_OF_CELLS =
            Set.of("CELLS", "VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS");

    private final Set<String> listsRead = new HashSet<>();
    private final ByteScanner in;
    private final VtkGrid grid;
    private boolean binary;
    private boolean withOffsets;
    private boolean ofCells;
    private long tuples;

    private VtkReader(OpenMeshFile input) {
        this.in = input.scanner();
        this.grid = new VtkGrid(input);
    }

    static LoadedMesh read(OpenMeshFile input) throws InputException {
        var reader = new VtkReader(input);
        reader.readHead();
        while (reader.in.hasWord()) {
            reader.readSection(reader.keyword());
        }
        return VtkGrid.build(List.of(reader.grid), input);
    }

    private void readHead() throws InputException {
        String first = in.hasWord() ? in.restOfLine() : "";
        if (!first.toLowerCase(Locale.ROOT).contains("vtk datafile")) {
            throw InputException.unexpected("\"# vtk DataFile Version\"", first, in.place());
        }
        withOffsets = first.matches("(?i).*version +[5-9].*");
        in.skipLineEnd();
        line(); // the title
        String form = keyword();
        binary = form.equals("BINARY");
        if (!binary && !form.equals("ASCII")) {
            throw InputException.unexpected("ASCII or BINARY", form, in.place());
        }
        if (binary) {
            in.beginBinary(ByteOrder.BIG_ENDIAN);
        }
    }

    private void readSection(String keyword) throws InputException {
        if (LISTS_OF_CELLS.contains(keyword) && !listsRead.add(keyword)) {
            throw Values.damaged(in.place(), keyword + " comes a second time");
        }
        switch (keyword) {
            case "DATASET" -> {
                String kind = keyword();
                if (!kind.equals("UNSTRUCTURED_GRID") && !kind.equals("POLYDATA")) {
                    throw VtuReader.notUnstructured(kind, in.place());
                }
            }
            case "POINTS" -> grid.points = values(3L * count(), in.word());
            case "CELLS" -> readCells();
            case "CELL_TYPES" -> grid.types = values(count(), "int");
            case "VERTICES" -> readCellsOfType(VtkGrid.VERTEX);
            case "LINES" -> readCellsOfType(VtkGrid.POLYLINE);
            case "POLYGONS" -> readCellsOfType(VtkGrid.POLYGON);
            case "TRIANGLE_STRIPS" -> readCellsOfType(VtkGrid.STRIP);
            case "POINT_DATA", "CELL_DATA" -> {
                ofCells = keyword.equals("CELL_DATA");
                tuples = count();
            }
            case "FIELD" -> readField();
            case "METADATA" -> skipMetadata();
            default -> readAttribute(keyword);
        }
    }

    private void readAttribute(String keyword) throws InputException {
        String colour = binary ? "unsigned_char" : "float";
        Place place = in.place();
        String name = in.word();
        switch (keyword) {
            case "SCALARS" -> {
                String type = in.word();
                String components = in.restOfLine();
                int width = components.isEmpty() ? 1 : Values.count(Values.whole(components, place), place);
                expect("LOOKUP_TABLE");
                in.word();
                readData(name, width, tuples, type);
            }
            case "COLOR_SCALARS" -> skip(tuples * count(), colour);
            case "LOOKUP_TABLE" -> skip(4L * count(), colour);
            case "VECTORS", "NORMALS" -> skip(3 * tuples, in.word());
            case "TEXTURE_COORDINATES" -> skip(tuples * count(), in.word());
            case "TENSORS" -> skip(9 * tuples, in.word());
            case "TENSORS6" -> skip(6 * tuples, in.word());
            case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" -> skip(tuples, in.word());
            default -> throw InputException.unexpected("a keyword", keyword, place);
        }
    }

    private void readField() throws InputException {
        in.word();
        for (int left = count(); left > 0; left--) {
            String name = in.word();
            if (name.equals("METADATA")) {
                skipMetadata();
                name = in.word();
            }
            if (!name.equals("NULL_ARRAY")) {
                readData(name, count(), count(), in.word());
            }
        }
    }

    private void readData(String encodedName, int width, long count, String type) throws InputException {
        String name = decoded(encodedName);
        if (ofCells && width == 1 && grid.wants(name) && !type.matches("(?i)bit|.*string")) {
            Place place = in.place();
            grid.put(name, values(count, type), place);
        } else {
            skip(width * count, type);
        }
    }

    private static String decoded(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return name;
        }
    }

    private void readCellsOfType(int type) throws InputException {
        int before = grid.types.length;
        readCells();
        grid.types = Arrays.copyOf(grid.types, grid.ends.length);
        Arrays.fill(grid.types, Math.min(before, grid.types.length), grid.types.length, type);
    }

    /** Before version 5 each cell's nodes follow their number; since then there are two arrays. */
    private void readCells() throws InputException {
        int count = count();
        int size = count();
        grid.place = in.place();
        DoubleStream.Builder ends = DoubleStream.builder();
        DoubleStream.Builder nodes = DoubleStream.builder();
        int before = grid.connectivity.length;
        if (withOffsets) {
            expect("OFFSETS");
            Arrays.stream(values(count, in.word())).skip(1).forEach(end -> ends.add(before + end));
            expect("CONNECTIVITY");
            Arrays.stream(values(size, in.word())).forEach(nodes);
        } else {
            double[] list = values(size, "int");
            for (int cell = 0, at = 0; cell < count; cell++) {
                if (at >= size || list[at] < 0 || list[at] >= size - at) {
                    throw Values.damaged(grid.place, size + " numbers do not hold these " + count + " cells");
                }
                int end = at + 1 + (int) list[at];
                Arrays.stream(list, at + 1, end).forEach(nodes);
                ends.add(before + end - cell - 1);
                at = end;
            }
        }
        grid.ends = DoubleStream.concat(Arrays.stream(grid.ends), ends.build()).toArray();
        grid.connectivity = DoubleStream.concat(Arrays.stream(grid.connectivity), nodes.build())
                .toArray();
    }

    private double[] values(long count, String typeName) throws InputException {
        VtkNumber type = VtkNumber.named(typeName, in.place());
        if (binary) {
            line();
        }
        DoubleStream.Builder values = DoubleStream.builder();
        for (long i = 0; i < count; i++) {
            values.add(binary ? type.read(in.bytes(type.bytes())) : in.real());
        }
        return values.build().toArray();
    }

    private void skip(long count, String type) throws InputException {
        if (type.matches("(?i).*string")) {
            line();
            for (long i = 0; i < count; i++) {
                skipString();
            }
        } else if (binary) {
            line();
            skipBytes(
                    type.equalsIgnoreCase("bit")
                            ? (count + 7) / 8
                            : count * VtkNumber.named(type, in.place()).bytes());
        } else {
            for (long i = 0; i < count; i++) {
                in.word();
            }
        }
    }

    /** In a binary file, the top two bits of a string's length tell whether that takes 8, 4, 2 or 1 bytes. */
    private void skipString() throws InputException {
        if (in.peek(1).length == 0) {
            throw in.cutOff();
        }
        if (!binary) {
            line();
            return;
        }
        int first = Byte.toUnsignedInt(in.bytes(1).get());
        long length = first & 0x3f;
        for (int more = (Long.BYTES >> (first >> 6)) - 1; more > 0; more--) {
            length = length << Byte.SIZE | Byte.toUnsignedInt(in.bytes(1).get());
        }
        skipBytes(length);
    }

    private void skipBytes(long count) throws InputException {
        int step = 1 << 12;
        for (long left = count; left > 0; left -= step) {
            in.bytes((int) Math.min(left, step));
        }
    }

    private void skipMetadata() throws InputException {
        String text;
        line();
        do {
            text = line();
        } while (!text.isEmpty());
    }

    private void expect(String wanted) throws InputException {
        String found = keyword();
        if (found.equals("METADATA")) {
            skipMetadata();
            found = keyword();
        }
        if (!found.equals(wanted)) {
            throw InputException.unexpected(wanted, found, in.place());
        }
    }

    private String keyword() throws InputException {
        return in.word().toUpperCase(Locale.ROOT);
    }

    private String line() throws InputException {
        String rest = in.restOfLine();
        in.skipLineEnd();
        return rest;
    }

    private int count() throws InputException {
        return Values.count(in.whole(), in.place());
    }
}
