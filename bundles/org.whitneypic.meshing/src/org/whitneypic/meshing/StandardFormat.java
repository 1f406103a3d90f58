package org.whitneypic.meshing;

import java.util.List;
import java.util.regex.Pattern;
import org.whitneypic.io.InputException;

/** The formats that Whitney itself reads. Those with the surest marks come first. */
public enum StandardFormat implements MeshFormat {
    GMSH("Gmsh", "msh msh2 msh4", "^[ \\t]*+\\$(MeshFormat|NOD)\\b"),
    VTK("VTK legacy", "vtk", "(?i)\\A\\s*+# ?vtk DataFile"),
    VTU("VTK XML", "vtu", "<VTKFile\\b"),
    MEDIT(
            "Medit",
            "mesh meshb",
            "(?i)^[ \\t]*+MeshVersionFormatted|\\A(\\x01\\x00{3}[\\x01-\\x04]\\x00{3}"
                    + "|\\x00{3}\\x01\\x00{3}[\\x01-\\x04])"),
    NETGEN("Netgen", "vol vol.gz", "^mesh3d[ \\t]*+$"),
    COMSOL("COMSOL", "mphtxt", "^4 Mesh\\b"),
    UNV("UNV", "unv", "\\A\\s*+-1[ \\t]*+[\\r\\n]++ *+\\d{2,4}[ \\t]*+$"),
    ABAQUS("Abaqus", "inp", "(?i)^\\*(node|heading|part|include)[ \\t]*+(,|$)"),
    NASTRAN("Nastran", "bdf nas dat fem", "(?i)^(BEGIN ++BULK|CEND[ \\t]*+$|GRID\\*?[ \\t,]++\\d)"),
    TRIANGLE("Triangle or TetGen", "ele node poly edge face", "(?!)"); // only their names tell these files

    private final String title;
    private final String extensions;
    private final Pattern mark;

    StandardFormat(String title, String extensions, String mark) {
        this.title = title;
        this.extensions = extensions;
        this.mark = Pattern.compile(mark, Pattern.MULTILINE);
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<String> extensions() {
        return List.of(extensions.split(" "));
    }

    @Override
    public boolean recognises(String head) {
        return mark.matcher(head).find();
    }

    @Override
    public LoadedMesh read(OpenMeshFile input) throws InputException {
        return switch (this) {
            case GMSH -> GmshReader.read(input);
            case VTK -> VtkReader.read(input);
            case VTU -> VtuReader.read(input);
            case MEDIT -> MeditReader.read(input);
            case NETGEN -> NetgenReader.read(input);
            case COMSOL -> ComsolReader.read(input);
            case UNV -> UnvReader.read(input);
            case ABAQUS -> AbaqusReader.read(input);
            case NASTRAN -> NastranReader.read(input);
            case TRIANGLE -> TriangleReader.read(input);
        };
    }
}
