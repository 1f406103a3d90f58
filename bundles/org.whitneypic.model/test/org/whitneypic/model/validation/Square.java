package org.whitneypic.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.MeshBuilder;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.parameter.Range;
import org.whitneypic.model.parameter.SourceDeclaration;

/** The unit square as two triangles, and a source with a parameter of each type. It notes what it is asked. */
final class Square implements Surroundings {

    static final double COURANT_LIMIT = 1.1196e-10;
    static final SourceDeclaration PROBING = new SourceDeclaration(
            "probing",
            "Takes one of everything.",
            List.of(
                    parameter("density", ParameterType.FIELD, Optional.empty(), Range.ANY.atLeast(0)),
                    parameter(
                            "share",
                            ParameterType.NUMBER,
                            Optional.of("1/2"),
                            Range.ANY.above(0).atMost(1)),
                    optional("count", ParameterType.INTEGER),
                    optional("drift", ParameterType.VECTOR),
                    optional("table", ParameterType.FILE),
                    optional("group", ParameterType.FACET_GROUP),
                    optional("region", ParameterType.REGION),
                    optional("partner", ParameterType.SPECIES),
                    optional("shape", ParameterType.CHOICE),
                    optional("quiet", ParameterType.FLAG),
                    optional("rows", ParameterType.ROWS),
                    optional("note", ParameterType.TEXT)));

    private final List<String> questions = new ArrayList<>();
    private final Mesh mesh;

    Square() throws InputException {
        this(triangles());
    }

    Square(MeshBuilder builder) throws InputException {
        mesh = builder.build(new Place("square.msh", 0), _ -> {});
    }

    private static MeshBuilder triangles() {
        var builder = new MeshBuilder(2);
        builder.addVertex(0, 0, 0);
        builder.addVertex(1, 0, 0);
        builder.addVertex(1, 1, 0);
        builder.addVertex(0, 1, 0);
        builder.addToCellGroup("lower", builder.addCell(0, 1, 2));
        builder.addToCellGroup("upper", builder.addCell(0, 2, 3));
        builder.addToCellGroup("left", 0);
        builder.addToCellGroup("left", 1);
        for (int corner = 0; corner < 4; corner++) {
            builder.addToFacetGroup("wall", corner, (corner + 1) % 4);
        }
        builder.addToFacetGroup("left", 0, 3);
        builder.addToFacetGroup("right", 1, 2);
        builder.addToFacetGroup("diagonal", 0, 2);
        return builder;
    }

    private static ParameterDeclaration optional(String name, ParameterType type) {
        return parameter(name, type, Optional.empty(), Range.ANY);
    }

    private static ParameterDeclaration parameter(
            String name, ParameterType type, Optional<String> value, Range range) {
        return new ParameterDeclaration(
                name, name, type, "", value, "density".equals(name), range, List.of("disc", "ring"), "", false);
    }

    List<String> questions() {
        return questions;
    }

    @Override
    public Optional<Mesh> mesh() {
        questions.add("mesh");
        return Optional.of(mesh);
    }

    @Override
    public OptionalDouble courantLimit() {
        questions.add("limit");
        return OptionalDouble.of(COURANT_LIMIT);
    }

    /** Which conductors touch is for the engine to say, and is tested with it. */
    @Override
    public Optional<Vec3> contact(int boundary, int other) {
        return Optional.empty();
    }

    @Override
    public List<SourceDeclaration> sourceTypes() {
        questions.add("sources");
        return List.of(PROBING);
    }
}
