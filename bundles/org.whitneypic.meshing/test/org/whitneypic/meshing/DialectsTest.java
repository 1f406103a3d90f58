package org.whitneypic.meshing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Mesh;

/** What each format's specification allows, in files that are small enough to check by hand. Each is fuzzed too. */
class DialectsTest {
    @TempDir
    Path folder;

    private LoadedMesh read(String name, String text) throws IOException, InputException {
        return MeshFiles.read(Files.writeString(folder.resolve(name), text));
    }

    private Mesh assertReads(String name, String text, double measure, String... groups) throws Exception {
        Mesh mesh = read(name, text).mesh();
        assertEquals(measure, mesh.measure(), 1e-12);
        assertEquals(List.of(groups), Meshes.groups(mesh));
        Damage.assertReadOrRefused(folder.resolve(name), 60);
        assertEquals(
                Meshes.contents(mesh),
                Meshes.contents(
                        read(name, "\uFEFF" + text.replace("\n", "\r\n")).mesh()));
        return mesh;
    }

    private void assertRefused(String name, String text, String... parts) {
        String message =
                assertThrows(InputException.class, () -> read(name, text)).getMessage();
        assertTrue(Stream.of(parts).allMatch(message::contains), message);
    }

    private static boolean liesIn(Mesh mesh, String group, int axis, double value) {
        return mesh.facetGroup(group)
                .orElseThrow()
                .members()
                .flatMap(facet -> IntStream.of(Meshes.facetCorners(mesh, facet)))
                .allMatch(vertex -> Math.abs(mesh.coordinate(vertex, axis) - value) < 1e-12);
    }

    @Test
    void triangleTakesMarkersFromTheEdgesOrElseTheSegments() throws Exception {
        String cells = "2 3 1 # cells\n0 0 1 2 4.0\n\n1 0 2 3 0\n";
        assertRefused("a.1.ele", cells, "a.1.node");
        Files.writeString(
                folder.resolve("a.1.node"), "# square\n4 2 1 1\n0 0 0 .5 1\n1 2 0 .5 1\n2 2 2 .5 1\n3 0 2 .5 1\n");
        Files.writeString(folder.resolve("a.1.poly"), "0 2 0 1\n2 1\n0 0 1 5\n1 1 2 0\n0\n");
        assertTrue(liesIn(assertReads("a.1.ele", cells, 4, "5/1/1", "4/2/1"), "5", 1, 0));
        Files.writeString(folder.resolve("a.1.edge"), "1 1\n0 2 3 9\n");
        assertReads("a.1.ele", cells, 4, "9/1/1", "4/2/1");
        assertEquals(
                List.of(folder.resolve("a.1.ele"), folder.resolve("a.1.edge")),
                MeshFiles.read(folder.resolve("a.1.node")).companions());
    }

    @Test
    void tetGenFindsAMarkerAfterTheNodesOnTheEdges() throws Exception {
        Files.writeString(folder.resolve("b.node"), "4 3 0 0\n1 0 0 0\n2 1 0 0\n3 0 2 0\n4 0 0 3\n");
        Files.writeString(folder.resolve("b.face"), "1 1\n1 1 2 3 5 6 7 12\n");
        assertReads("b.ele", "1 10 1\n1 1 2 3 4 5 6 7 8 9 10 -3\n", 1, "12/2/1", "-3/3/1");
    }

    @Test
    void meditTakesKeywordsInAnyOrderAndSkipsOthers() throws Exception {
        assertReads(
                "a.mesh",
                "# c\nMeshVersionFormatted 1\nDimension\n2\nTriangles 1\n1 2 3 8\nCorners 1 1\nEdges\n1\n1 2 3\n"
                        + "Vertices 3\n0 0 0 2 0 0 0 1 0\nEnd\n",
                1,
                "3/1/1",
                "8/2/1");
    }

    @Test
    void netgenNamesMaterialsAndConditions() throws Exception {
        String points =
                "points\n4\n0 0 0\n1 0 0\n0 2 0\n0 0 3\nmaterials\n1\n1 drift space\nbcnames\n2\n1\ta\n2\tanode\n"
                        + "endmesh\npoints\n";
        assertReads(
                "a.vol",
                "mesh3d\ndimension\n3\n# c\nsurfaceelementsgi\n1\n1 2 1 0 3 1 2 3 7 7 7\nvolumeelements\n1\n1 4 1"
                        + " 2 3 4\n"
                        + points,
                1,
                "anode/2/1",
                "drift space/3/1");
        assertReads(
                "a.vol",
                "mesh3d\ndimension\n2\nsurfaceelements\n1\n2 1 0 0 3 1 2 3\nedgesegmentsgi2\n1\n2 0 1 2 -1 -1 1 0"
                        + " 1 0 1 1\n"
                        + points,
                1,
                "anode/1/1",
                "drift space/2/1");
    }

    @Test
    void comsolNamesEntitiesBySelectionsInEveryVersion() throws Exception {
        String text = """
                0 1
                2 # tags
                5 mesh1
                4 sel1
                2
                3 obj
                3 obj
                0 0 1
                4 Mesh # class
                %s
                0 0
                2 0
                0 1
                2
                3 edg
                2 2
                0 1
                1 2
                %s2
                0
                1
                %s3 tri
                3 1
                0 1 2
                %s1 1
                %s0 0 1
                9 Selection
                0
                8 Anode #1 # Label
                5 mesh1
                1 1 0
                """;
        for (String version : List.of(
                text.formatted("4 2 3 0", "", "", "", ""),
                text.formatted("2 2 3 0", "2 2\n0 1\n0 1\n", "2\n1 0\n1 0\n", "3 0\n", "0\n"),
                text.formatted("8 2 1\n3\n0 0 1\n0 0 0\n3 # number of mesh vertices", "", "", "", ""))) {
            assertTrue(liesIn(assertReads("a.mphtxt", version, 1, "2/1/1", "Anode #1/1/1", "1/2/1"), "Anode #1", 1, 0));
        }
    }

    @Test
    void abaqusShiftsAndThenTurnsInstances() throws Exception {
        Files.writeString(folder.resolve("nodes.txt"), "1, 0., 0., 0.\n2, 1.\n3, , 2.\n4, 0, 0, 3D0\n");
        String text = """
                *Heading
                Two bodies, apart
                *Part, name=P
                *Node, input=nodes.txt
                *Element,
                 type=C3D10M
                7, 1, 2, 3, 4, 1, 1, 1,
                1, 1, 1
                *Elset, elset=Body, generate
                1, 9, 3
                *End Part
                *Assembly, name=A
                *Instance, name=One, part=p
                *End Instance
                *Instance, name=Two, part=P
                5., 0., 0.
                0., 0., 0., 0., 0., 2., 90.
                *End Instance
                *Elset, elset=_s, internal, instance=Two
                7,
                *Elset, elset="both, joined"
                one.body, Two.7
                *Surface, type=ELEMENT, name=anode
                _S, S4
                *Surface, name=skin
                One.Body,
                *End Assembly
                """;
        Mesh mesh = assertReads(
                "a.inp", text, 2, "anode/2/1", "skin/2/4", "One.Body/3/1", "Two.Body/3/1", "both, joined/3/2");
        assertTrue(liesIn(mesh, "anode", 1, 5));
        assertEquals(-2, mesh.bounds().min().x(), 1e-12);
        assertRefused("a.inp", text.replace("_S,", "_t,"), "a.inp:24:", "_t");
        assertRefused("a.inp", "*include, input=a.inp\n", "includes itself");
    }

    @Test
    void nastranMixesFieldFormatsAndCoordinateSystems() throws Exception {
        Files.writeString(folder.resolve("more.blk"), "grid,4,2,3.,0.,0.\n");
        String text = """
                SOL 101
                CEND
                BEGIN BULK
                $HMNAME PROP       7"drift space"
                CTETRA,1,7,1,2,3,4,,,+A
                +A,,
                CTRIA3\t2\t9\t1\t2\t3
                GRID           1
                GRID*                  2                           1.0D0              0.*G2
                *G2                   0.
                GRID           3       120.000-1    9.+1      0. $ r, theta, z
                CORD2C  1               0.      0.      0.      0.      0.      1.
                        1.      0.      0.
                CORD2S,2,,0.,0.,0.,0.,0.,1.,1.,0.,0.
                INCLUDE 'mo
                  re.blk'
                ENDDATA
                """;
        Mesh mesh = assertReads("a.bdf", text, 1, "9/2/1", "drift space/3/1");
        assertEquals(2, mesh.bounds().max().y(), 1e-12);
        assertRefused("a.bdf", text.replace("*G2                   0.\n", ""), "a.bdf:9:", "continuation");
        assertRefused("a.bdf", text.replace("CORD2S,2,,", "CORD2S,2,2,"), "through itself");
    }

    @Test
    void vtkSkipsOtherDataAndSplitsStrips() throws Exception {
        assertReads("a.vtk", """
                # vtk DataFile Version 3.0

                ascii
                DATASET POLYDATA
                POINTS 4 float
                0 0 0 1 0 0 0 1 0 1 1 0
                METADATA
                INFORMATION 0

                LINES 1 4
                3 0 1 3
                TRIANGLE_STRIPS 1 5
                4 0 1 2 3
                CELL_DATA 2
                VECTORS e float
                nan 0 0 0 0 0
                FIELD f 2
                notes 1 2 string
                a%20b

                MaterialID 1 2 int
                3 4
                """, 1, "3/1/2", "4/2/2");
    }

    @Test
    void otherShapesAreRefusedByNameAndLine() {
        assertRefused("a.inp", "*NODE\n1,0,0\n*ELEMENT,TYPE=CPS4R\n1,1,1,1,1\n", "a.inp:4:", "quadrilaterals");
        assertRefused("a.bdf", "CHEXA,1,1\n", "a.bdf:1:", "hexahedra");
        assertRefused("a.vol", "mesh3d\nvolumeelements\n1\n1 6 1 2 3 4 5 6\n", "a.vol:4:", "prisms");
        assertRefused("a.mesh", "MeshVersionFormatted 2\nPyramids 1\n1 2 3 4 5 0\nEnd", "a.mesh:3:", "pyramids");
        assertRefused("a.unv", "    -1\n  2412\n1 94 1 1 7 4\n1 2 3 4\n    -1\n", "a.unv:3:", "quadrilaterals");
        assertRefused("a.txt", "some notes", "Gmsh, VTK");
    }

    @Test
    void countsAreNotTrusted() {
        assertRefused("a.vol", "mesh3d\npoints\n2000000000\n0 0 0\n", "cut off");
        assertRefused("a.mesh", "MeshVersionFormatted 2\nVertices 2000000000\n0 0 0 0\n", "cut off");
        assertRefused("a.vtk", "# vtk DataFile Version 2.0\nt\nBINARY\nPOINTS 2000000000 double\n", "cut off");
        assertRefused("a.node", "2000000000 2\n", "cut off");
    }

    @Test
    void aNetgenFileThatStopsBeforeItsNamesGetsAWarning() throws Exception {
        String text = "mesh3d\ndimension\n2\nsurfaceelements\n1\n1 1 0 0 3 1 2 3\npoints\n3\n0 0 0\n1 0 0\n0 1 0\n";
        assertTrue(read("a.vol", text).warnings().toString().contains("may have been cut off"));
        assertEquals(List.of(), read("a.vol", text + "endmesh\n").warnings());
    }
}
