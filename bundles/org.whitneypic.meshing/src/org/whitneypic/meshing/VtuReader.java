package org.whitneypic.meshing;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.NavigableSet;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;
import org.whitneypic.io.TextFile;

/** Reads VTK's XML format for unstructured grids, with arrays as text, in base64, or appended. */
final class VtuReader {
    private static final byte[] APPENDED = "<AppendedData".getBytes(StandardCharsets.US_ASCII);

    /** A group's array is mostly zeros, which pack a thousand to a byte and are not kept. */
    private static final int MARKS_PER_ENTRY = 64;

    /** An XML element, with the name of the one that it stands in. */
    private record Tag(String name, String section, Map<String, String> attributes, StringBuilder text, Place place) {
        String get(String attribute) {
            return attributes.getOrDefault(attribute, "").strip();
        }
    }

    private final OpenMeshFile input;
    private final Place file;
    private final byte[] bytes;
    private final List<List<Tag>> pieces = new ArrayList<>();
    private final NavigableSet<Long> offsets = new TreeSet<>();
    private final Set<Long> offsetsRead = new HashSet<>();
    private VtuEncoding encoding = new VtuEncoding(ByteOrder.LITTLE_ENDIAN, VtkNumber.UINT32, false);
    private String compressor = "";
    private boolean raw;
    private int appendedStart;

    private VtuReader(OpenMeshFile input) throws InputException {
        this.input = input;
        this.file = input.place();
        input.scanner().hasWord();
        this.bytes = input.scanner().rest();
    }

    static LoadedMesh read(OpenMeshFile input) throws InputException {
        var reader = new VtuReader(input);
        reader.parse(reader.markup());
        List<VtkGrid> grids = new ArrayList<>();
        for (List<Tag> piece : reader.pieces) {
            grids.add(reader.grid(piece));
        }
        return VtkGrid.build(grids, input);
    }

    static InputException notUnstructured(String kind, Place place) {
        return new InputException(
                place,
                "the file holds a dataset of type " + Suggestions.quote(kind)
                        + ", not an unstructured grid. In ParaView, apply Tetrahedralize and save it as .vtu.");
    }

    /** The file without its appended data, which need not be XML. */
    private String markup() {
        int tag = find(APPENDED, 0);
        appendedStart = Math.min(bytes.length, find(new byte[] {'_'}, tag) + 1);
        return TextFile.decode(bytes, 0, appendedStart) + (tag < bytes.length ? "</AppendedData></VTKFile>" : "");
    }

    /** Where some bytes come next, or the file's length. */
    private int find(byte[] wanted, int from) {
        for (int at = from; at <= bytes.length - wanted.length; at++) {
            if (bytes[at] == wanted[0] && Arrays.equals(bytes, at, at + wanted.length, wanted, 0, wanted.length)) {
                return at;
            }
        }
        return bytes.length;
    }

    private void parse(String markup) throws InputException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        List<Tag> open = new ArrayList<>();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(markup));
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Map<String, String> attributes = new HashMap<>();
                    IntStream.range(0, xml.getAttributeCount())
                            .forEach(i -> attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i)));
                    var tag = new Tag(
                            xml.getLocalName(),
                            open.isEmpty() ? "" : open.getLast().name(),
                            attributes,
                            new StringBuilder(),
                            file.at(xml.getLocation().getLineNumber()));
                    open.add(tag);
                    begin(tag);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    open.removeLast();
                } else if (xml.isCharacters() && !open.isEmpty()) {
                    open.getLast().text().append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                }
            }
        } catch (XMLStreamException e) {
            throw Values.damaged(
                    file.at(e.getLocation() == null ? 0 : e.getLocation().getLineNumber()),
                    "this is not well-formed XML");
        } catch (MissingResourceException e) { // the JDK's parser lacks the text for a bad character in a DOCTYPE
            throw Values.damaged(file, "this is not well-formed XML");
        }
    }

    private void begin(Tag tag) throws InputException {
        switch (tag.name()) {
            case "VTKFile" -> {
                if (!tag.get("type").equals("UnstructuredGrid")) {
                    throw notUnstructured(tag.get("type"), tag.place());
                }
                compressor = tag.get("compressor");
                encoding = new VtuEncoding(
                        tag.get("byte_order").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                        tag.get("header_type").endsWith("64") ? VtkNumber.INT64 : VtkNumber.UINT32,
                        !compressor.isEmpty());
            }
            case "Piece" -> pieces.add(new ArrayList<>());
            case "AppendedData" -> raw = tag.get("encoding").equals("raw");
            case "DataArray" -> {
                if (tag.get("format").equals("appended")) {
                    offsets.add(offset(tag));
                }
                if (!pieces.isEmpty()) {
                    pieces.getLast().add(tag);
                }
            }
            default -> {}
        }
    }

    private VtkGrid grid(List<Tag> arrays) throws InputException {
        var grid = new VtkGrid(input);
        for (Tag array : arrays) {
            switch (array.section().equals("Cells") ? array.get("Name") : array.section()) {
                case "Points" -> grid.points = points(array);
                case "connectivity" -> {
                    grid.connectivity = values(array);
                    grid.place = array.place();
                }
                case "offsets" -> grid.ends = values(array);
                case "types" -> grid.types = values(array);
                default -> {}
            }
        }
        for (Tag array : arrays) {
            boolean scalar = array.get("NumberOfComponents").matches("1?");
            if (array.section().equals("CellData") && scalar && grid.wants(array.get("Name"))) {
                input.allowance().spend(grid.types.length / MARKS_PER_ENTRY, array.place());
                grid.put(array.attributes().getOrDefault("Name", ""), values(array, grid.types.length), array.place());
            }
        }
        return grid;
    }

    private double[] points(Tag array) throws InputException {
        double[] given = values(array);
        return array.get("NumberOfComponents").equals("2")
                ? IntStream.range(0, given.length / 2 * 3)
                        .mapToDouble(i -> i % 3 == 2 ? 0 : given[i / 3 * 2 + i % 3])
                        .toArray()
                : given;
    }

    private double[] values(Tag array) throws InputException {
        double[] values = values(array, input.allowance().left());
        input.allowance().spend(values.length, array.place());
        return values;
    }

    /** Unpacking stops soon after {@code most} values. */
    private double[] values(Tag array, long most) throws InputException {
        String format = array.get("format");
        if (!format.equals("binary") && !format.equals("appended")) {
            DoubleStream.Builder values = DoubleStream.builder();
            Place place = array.place();
            for (String line : array.text().toString().split("\n")) {
                for (var words = new StringTokenizer(line); words.hasMoreTokens(); ) {
                    values.add(Values.real(words.nextToken(), place));
                }
                place = place.at(place.line() + 1);
            }
            return values.build().toArray();
        }
        if (encoding.packed() && !compressor.equals("vtkZLibDataCompressor")) {
            throw new InputException(
                    array.place(),
                    "the arrays are packed by " + Suggestions.quote(compressor)
                            + ". Save the file with ZLib, or with no compressor.");
        }
        ByteBuffer data =
                format.equals("binary") ? VtuEncoding.base64(array.text().toString(), array.place()) : appended(array);
        return encoding.values(data, VtkNumber.named(array.get("type"), array.place()), most, array.place());
    }

    private ByteBuffer appended(Tag array) throws InputException {
        long offset = offset(array);
        int start = (int) Math.min(bytes.length, appendedStart + offset);
        Long next = offsets.higher(offset);
        int end = next != null
                ? (int) Math.min(bytes.length, appendedStart + next)
                : raw ? bytes.length : find(new byte[] {'<'}, start);
        if (!offsetsRead.add(offset)) {
            input.allowance().spend(end - start, array.place());
        }
        return raw
                ? ByteBuffer.wrap(bytes, start, end - start)
                : VtuEncoding.base64(new String(bytes, start, end - start, StandardCharsets.ISO_8859_1), array.place());
    }

    private static long offset(Tag array) throws InputException {
        return Values.count(Values.whole(array.get("offset"), array.place()), array.place());
    }
}
