package org.whitneypic.workbench.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.meshing.GmshWriter;
import org.whitneypic.meshing.Grids;
import org.whitneypic.meshing.MeshFiles;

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
              <mesh xsi:type="pic:MeshFile" path="%1$s.msh"/>
            %3$s  <species name="electron" charge="-qe" mass="me">
                <source type="thermal">
                  <parameter name="density" value="density"/>
                  <parameter name="temperature" value="temperature"/>
                </source>
              </species>
              <run name="default" steps="20000" diagnosticsEvery="20" snapshotEvery="500"/>
            </pic:Case>
            """;

    private CaseTemplate() {}

    /** In a rectangle, in metres, whose walls reflect the particles. */
    public static void inRectangle(Path caseFile, double width, double height) throws IOException {
        double cell = Math.max(width, height) / CELLS_ALONG;
        Mesh mesh = Grids.rectangle(cells(width / cell), cells(height / cell), width, height);
        GmshWriter.write(mesh, meshFile(caseFile));
        write(
                caseFile,
                mesh,
                mesh.groups().stream()
                        .filter(group -> group.dimension() == 1)
                        .map(group -> "  <boundary group=\"" + group.name() + "\" particles=\"reflect\"/>\n")
                        .collect(Collectors.joining()));
    }

    /** On a copy of a mesh, whose walls absorb. */
    public static void onMesh(Path caseFile, Path original) throws IOException, InputException {
        Mesh mesh = MeshFiles.read(original).mesh();
        AtomicFile.write(meshFile(caseFile), out -> Files.copy(original, out));
        write(caseFile, mesh, "");
    }

    private static int cells(double wanted) {
        return Math.max(2, (int) Math.round(wanted));
    }

    private static String name(Path caseFile) {
        return caseFile.getFileName().toString().replaceFirst("\\.wpic$", "");
    }

    private static Path meshFile(Path caseFile) {
        return caseFile.resolveSibling(name(caseFile) + ".msh");
    }

    private static void write(Path caseFile, Mesh mesh, String boundaries) throws IOException {
        double size = 1.6 * Math.pow(mesh.measure() / mesh.cellCount(), 1.0 / mesh.dimension());
        String text = String.format(Locale.ROOT, TEXT, name(caseFile), size, boundaries);
        AtomicFile.write(caseFile, out -> out.write(text.getBytes(java.nio.charset.StandardCharsets.UTF_8)));
    }
}
