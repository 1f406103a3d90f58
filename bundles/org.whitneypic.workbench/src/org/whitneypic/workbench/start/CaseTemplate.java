package org.whitneypic.workbench.start;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.meshing.GmshWriter;
import org.whitneypic.simulation.catalog.MeshReaders;

/** Writes a new case: a warm plasma whose Debye length is about one cell, so that it runs well on any mesh. */
public final class CaseTemplate {
    private static final int CELLS_ALONG = 24;
    private static final String TEXT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" \
            name="%1$s" neutralize="true">
              <variable name="temperature" value="1000"/>
              <variable name="debyeLength" value="%2$.1e"/>
              <variable name="density" value="eps0 * temperature / (qe * debyeLength^2)"/>
            %3$s  <species name="electron" charge="-qe" mass="me">
                <source type="thermal">
                  <parameter name="density" value="density"/>
                  <parameter name="temperature" value="temperature"/>
                </source>
              </species>
              <run name="default" steps="20000" diagnosticsEvery="20" snapshotEvery="500"/>
            </pic:Case>
            """;
    private static final String RECTANGLE = """
              <variable name="width" value="%s"/>
              <variable name="height" value="%s"/>
              <mesh xsi:type="pic:Geometry" size="%.1e">
                <rectangle to="width height"/>
              </mesh>
              <boundary group="bottom" particles="reflect"/>
              <boundary group="left" particles="reflect"/>
              <boundary group="right" particles="reflect"/>
              <boundary group="top" particles="reflect"/>
            """;

    private CaseTemplate() {}

    /** In a rectangle, in metres, whose walls reflect the particles. */
    public static void inRectangle(Path caseFile, double width, double height) throws IOException {
        double cell = Math.min(Math.max(width, height) / CELLS_ALONG, Math.min(width, height) / 2);
        write(caseFile, cell, String.format(Locale.ROOT, RECTANGLE, plain(width), plain(height), cell));
    }

    /** On a copy of a mesh, whose walls absorb. The copy is one file in Gmsh's format, whatever the original's. */
    public static void onMesh(Path caseFile, Path original) throws IOException, InputException {
        Mesh mesh = MeshReaders.installed().read(original).mesh();
        if (original.toString().toLowerCase(Locale.ROOT).endsWith(".msh")) {
            AtomicFile.write(meshFile(caseFile), out -> Files.copy(original, out));
        } else {
            GmshWriter.write(mesh, meshFile(caseFile));
        }
        double cell = 1.6 * Math.pow(mesh.measure() / mesh.cellCount(), 1.0 / mesh.dimension());
        write(caseFile, cell, "  <mesh xsi:type=\"pic:MeshFile\" path=\"" + name(caseFile) + ".msh\"/>\n");
    }

    private static String plain(double length) {
        return BigDecimal.valueOf(length).stripTrailingZeros().toPlainString();
    }

    private static String name(Path caseFile) {
        return caseFile.getFileName().toString().replaceFirst("\\.wpic$", "");
    }

    private static Path meshFile(Path caseFile) {
        return caseFile.resolveSibling(name(caseFile) + ".msh");
    }

    private static void write(Path caseFile, double cell, String device) throws IOException {
        String text = String.format(Locale.ROOT, TEXT, name(caseFile), cell, device);
        AtomicFile.write(caseFile, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
