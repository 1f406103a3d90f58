package org.whitneypic.model.geometry;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.whitneypic.io.Suggestions;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.geometry.Crossings;
import org.whitneypic.meshing.geometry.Curve;
import org.whitneypic.meshing.geometry.Layout;
import org.whitneypic.meshing.geometry.Role;
import org.whitneypic.meshing.geometry.Shape;
import org.whitneypic.meshing.geometry.Side;
import org.whitneypic.meshing.geometry.Sizing;
import org.whitneypic.model.formula.BoundFormula;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.Box;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.Geometry;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.MeshFile;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.PlaneShape;
import org.whitneypic.model.pic.ShapeRole;
import org.whitneypic.model.pic.SideSize;

/** Works out the recipe of a case's mesh. */
public final class Recipes {

    private static final int CELLS_ACROSS_SHAPES = 20;
    private static final int CELLS_ALONG_BOX = 10;
    private static final int MOST_POINTS = 2000;
    private static final double AT_END = 1e-3;
    private static final int SAMPLES = 8;
    private static final double ROUND_OFF = 1e-9;

    private Recipes() {}

    /** The recipe of a case that has a mesh element. */
    public static Recipe of(Case root, Scope scope) throws GeometryException {
        MeshDefinition mesh = root.getMesh();
        var values = new Values(mesh, scope);
        int refinements = values.count(Literals.MESH_DEFINITION__REFINE);
        return switch (mesh) {
            case MeshFile file ->
                new Recipe.FromFile(
                        file.getPath(),
                        values.has(Literals.MESH_FILE__SIZE)
                                ? OptionalDouble.of(values.number(Literals.MESH_FILE__SIZE))
                                : OptionalDouble.empty(),
                        refinements);
            case Geometry geometry ->
                new Recipe.Drawn(layout(root, geometry, values), depth(geometry, scope), refinements);
            case Box _ -> block(values, refinements);
            default -> throw new IllegalArgumentException(mesh.eClass().getName());
        };
    }

    /** A shape that is fit to be meshed. */
    public static Shape shape(PlaneShape shape, Scope scope) throws GeometryException {
        if (shape.getRole() == ShapeRole.REGION
                && new Values(shape, scope).name(Literals.PLANE_SHAPE__NAME).isEmpty()) {
            throw new GeometryException(
                    shape,
                    null,
                    "a region needs a name, by which materials and sources find it. Give it name=\"...\".");
        }
        Shape evaluated = Shapes.evaluate(shape, scope);
        if (evaluated.sides().size() > MOST_POINTS) {
            throw new GeometryException(
                    shape, null, "it has more than " + MOST_POINTS + " points. Use arcs, or mesh it with Gmsh.");
        }
        Optional<Vec3> crossing =
                crossing(evaluated.sides().stream().map(Side::curve).toList());
        if (crossing.isPresent()) {
            throw new GeometryException(
                    shape,
                    null,
                    "it crosses itself near " + crossing.get().describe(2)
                            + ". List its points in order around it, or make two shapes of it.");
        }
        return evaluated;
    }

    /** A place where two sides meet away from their ends. */
    private static Optional<Vec3> crossing(List<Curve> sides) {
        double tolerance = ROUND_OFF * sides.stream().mapToDouble(Curve::length).sum();
        for (int i = 0; i < sides.size(); i++) {
            for (Curve earlier : sides.subList(0, i)) {
                for (Vec3 point : Crossings.of(sides.get(i), earlier, tolerance)) {
                    if (isWithin(sides.get(i), point) && isWithin(earlier, point)) {
                        return Optional.of(point);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isWithin(Curve curve, Vec3 point) {
        double share = curve.nearest(point);
        return share > AT_END && share < 1 - AT_END;
    }

    private static Layout layout(Case root, Geometry geometry, Values values) throws GeometryException {
        List<Shape> shapes = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>();
        for (PlaneShape shape : geometry.getShapes()) {
            shapes.add(shape(shape, values.scope()));
            names.addAll(Shapes.sideNames(shape));
        }
        if (shapes.stream().noneMatch(shape -> shape.role() == Role.DOMAIN)) {
            throw new GeometryException(
                    geometry,
                    null,
                    "it has no domain, so there is nothing to mesh. Add a shape such as <rectangle to=\"1 1\"/>.");
        }
        if (shapes.getFirst().role() != Role.DOMAIN) {
            throw new GeometryException(
                    geometry.getShapes().getFirst(),
                    Literals.PLANE_SHAPE__ROLE,
                    "it acts on the shapes before it, and there are none. Move it after the domain.");
        }
        List<Layout.Pair> pairs = root.getPeriodics().stream()
                .filter(pair -> names.contains(pair.getGroup()) && names.contains(pair.getPartner()))
                .filter(pair -> !pair.getGroup().equals(pair.getPartner()))
                .map(pair -> new Layout.Pair(pair.getGroup(), pair.getPartner()))
                .toList();
        return new Layout(shapes, new Sizing(size(values, shapes), sideSizes(geometry, names, values.scope())), pairs);
    }

    private static DoubleBinaryOperator size(Values values, List<Shape> shapes) throws GeometryException {
        if (!values.has(Literals.GEOMETRY__SIZE)) {
            return new Even(Math.max(extent(shapes, 0), extent(shapes, 1)) / CELLS_ACROSS_SHAPES);
        }
        BoundFormula size = values.field(Literals.GEOMETRY__SIZE);
        if (size.dependsOnTime()) {
            throw values.fault(
                    Literals.GEOMETRY__SIZE,
                    "it depends on t, but the mesh is the same at all times. Use x and y alone.");
        }
        return new Graded(size);
    }

    private static double extent(List<Shape> shapes, int axis) {
        DoubleSummaryStatistics range = reach(shapes, axis);
        return range.getMax() - range.getMin();
    }

    /** The coordinates along an axis of some points on each side of each domain. */
    public static DoubleSummaryStatistics reach(List<Shape> shapes, int axis) {
        return shapes.stream()
                .filter(shape -> shape.role() == Role.DOMAIN)
                .flatMap(shape -> shape.sides().stream())
                .flatMapToDouble(side -> IntStream.range(0, SAMPLES)
                        .mapToDouble(i -> side.curve().at((double) i / SAMPLES).get(axis)))
                .summaryStatistics();
    }

    private static Map<String, Double> sideSizes(Geometry geometry, Set<String> names, Scope scope)
            throws GeometryException {
        Map<String, Double> sizes = new LinkedHashMap<>();
        for (SideSize size : geometry.getSideSizes()) {
            var values = new Values(size, scope);
            String side = values.name(Literals.SIDE_SIZE__SIDE).orElse("");
            if (!names.contains(side)) {
                throw values.fault(
                        Literals.SIDE_SIZE__SIDE, "no side has this name. " + Suggestions.remedy(side, names));
            }
            if (sizes.put(side, values.number(Literals.SIDE_SIZE__SIZE)) != null) {
                throw values.fault(Literals.SIDE_SIZE__SIDE, "this side has a size already. Keep one.");
            }
        }
        return sizes;
    }

    private static Optional<Recipe.Depth> depth(Geometry geometry, Scope scope) throws GeometryException {
        if (geometry.getExtrusion() == null) {
            return Optional.empty();
        }
        var values = new Values(geometry.getExtrusion(), scope);
        return Optional.of(new Recipe.Depth(
                values.number(Literals.EXTRUSION__LENGTH),
                values.has(Literals.EXTRUSION__LAYERS)
                        ? OptionalInt.of(values.count(Literals.EXTRUSION__LAYERS))
                        : OptionalInt.empty()));
    }

    private static Recipe block(Values values, int refinements) throws GeometryException {
        Vec3 from = values.vector(Literals.BOX__FROM);
        Vec3 to = values.vector(Literals.BOX__TO);
        Vec3 size = byAxis(axis -> Math.abs(to.get(axis) - from.get(axis)));
        if (Math.min(size.x(), Math.min(size.y(), size.z())) <= ROUND_OFF * size.norm()) {
            throw values.fault(Literals.BOX__TO, "the box is flat. Give corners that differ in x, y and z.");
        }
        return new Recipe.Block(
                byAxis(axis -> Math.min(from.get(axis), to.get(axis))), size, divisions(values, size), refinements);
    }

    private static Vec3 divisions(Values values, Vec3 size) throws GeometryException {
        if (!values.has(Literals.BOX__DIVISIONS)) {
            double step = values.has(Literals.BOX__SIZE)
                    ? values.number(Literals.BOX__SIZE)
                    : Math.max(size.x(), Math.max(size.y(), size.z())) / CELLS_ALONG_BOX;
            return byAxis(axis -> Math.max(1, Math.ceil(size.get(axis) / step * (1 - ROUND_OFF))));
        }
        if (values.has(Literals.BOX__SIZE)) {
            throw values.fault(Literals.BOX__DIVISIONS, "a box has either a size or divisions. Remove one.");
        }
        Vec3 given = values.vector(Literals.BOX__DIVISIONS);
        Vec3 whole = byAxis(axis -> Math.max(1, Math.rint(given.get(axis))));
        if (whole.minus(given).norm() > ROUND_OFF * whole.norm()) {
            throw values.fault(
                    Literals.BOX__DIVISIONS, "it must be three whole numbers, each at least 1, as in \"10 10 2\".");
        }
        return whole;
    }

    private static Vec3 byAxis(IntToDoubleFunction component) {
        return new Vec3(component.applyAsDouble(0), component.applyAsDouble(1), component.applyAsDouble(2));
    }

    private record Even(double size) implements DoubleBinaryOperator {
        @Override
        public double applyAsDouble(double x, double y) {
            return size;
        }
    }

    private record Graded(BoundFormula size) implements DoubleBinaryOperator {
        @Override
        public double applyAsDouble(double x, double y) {
            return size.at(x, y, 0, 0);
        }
    }
}
