package org.whitneypic.results.vtk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Writes and reads a {@code .pvd} file, which lists the grids of a time series. */
public final class SeriesFile {
    private SeriesFile() {}

    /**
     * One grid of a series.
     *
     * @param time in s
     * @param file its name, beside the series file; it holds no {@code <} and no {@code "}
     */
    public record Entry(double time, String file) {}

    public static void write(List<Entry> entries, OutputStream out) throws IOException {
        var text = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
                <Collection>
                """);
        for (Entry entry : entries) {
            text.append("<DataSet timestep=\"").append(entry.time()).append("\" part=\"0\" file=\"");
            text.append(entry.file().replace("&", "&amp;")).append("\"/>\n");
        }
        out.write(text.append("</Collection>\n</VTKFile>\n").toString().getBytes(StandardCharsets.UTF_8));
    }

    public static List<Entry> read(Path file) throws IOException, MalformedException {
        List<Entry> entries = new ArrayList<>();
        Elements.read(file, new DefaultHandler() {
            @Override
            public void startElement(String uri, String local, String element, Attributes attributes)
                    throws SAXException {
                if ("DataSet".equals(element)) {
                    double time = Double.parseDouble(Elements.attribute(attributes, "timestep"));
                    if (!Double.isFinite(time)) {
                        throw new SAXException("a time in it is not finite");
                    }
                    entries.add(new Entry(time, Elements.attribute(attributes, "file")));
                }
            }
        });
        return entries;
    }
}
