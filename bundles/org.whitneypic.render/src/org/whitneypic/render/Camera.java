package org.whitneypic.render;

import org.whitneypic.mesh.Bounds;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/**
 * How a mesh is looked at, whatever the size of the picture. The projection is parallel.
 *
 * @param centre the point in the middle of the picture, in m, about which the mesh turns
 * @param zoom 1 where the frame just fits
 * @param frame what the mesh took up when it was last fitted; it stays while the mesh turns, and so does the scale
 * @param stretched whether the frame fills the picture both ways, at two scales
 */
public record Camera(Vec3 centre, double zoom, Frame frame, Orientation orientation, Cut cut, boolean stretched) {
    private static final double LEAST_ZOOM = 0.2;
    private static final double MOST_ZOOM = 1e6;
    /** Past this ratio of its sides, a mesh of triangles is a strip. */
    private static final double STRIP = 5;
    /** A plane whose normal has less than this along the line of sight is too thin to read. */
    private static final double EDGE_ON = 0.2;

    /** A size in m. */
    public record Frame(double width, double height) {}

    /**
     * The first look at a scene. Strips are stretched. Tetrahedra are cut through the middle of their thinnest
     * direction, which gives the largest section, unless there is neither a field nor a region to see on it.
     */
    public static Camera suiting(Scene scene) {
        Mesh mesh = scene.mesh();
        if (mesh.dimension() == 2) {
            return fitting(mesh, Orientation.FRONT, Cut.NONE, isStrip(mesh));
        }
        Vec3 size = mesh.bounds().size();
        int thinnest = 2;
        for (int axis = 0; axis < 2; axis++) {
            thinnest = size.get(axis) < 0.9 * size.get(thinnest) ? axis : thinnest;
        }
        boolean inside = scene.colouring().isPresent()
                || mesh.groups().stream().anyMatch(group -> group.dimension() == 3 && group.size() < mesh.cellCount());
        Cut cut = inside ? new Cut(Cut.Across.ofAxis(thinnest), 0.5) : Cut.NONE;
        return fitting(mesh, Orientation.oblique(thinnest), cut, false);
    }

    /** Whether a mesh is of triangles, and too long and thin to be seen well at one scale. */
    public static boolean isStrip(Mesh mesh) {
        return mesh.dimension() == 2 && isStrip(mesh.bounds());
    }

    /** The same for a rectangle of the x-y plane. */
    public static boolean isStrip(Bounds bounds) {
        Vec3 size = bounds.size();
        return Math.max(size.x() / size.y(), size.y() / size.x()) > STRIP;
    }

    /** With the whole mesh in sight, from the same side. */
    public Camera fitted(Mesh mesh) {
        return fitting(mesh, orientation, cut, stretched);
    }

    /** With a rectangle of the x-y plane just in sight. */
    public Camera framing(Bounds bounds) {
        Frame wanted = new Frame(bounds.size().x(), bounds.size().y());
        return new Camera(bounds.centre(), 1, wanted, Orientation.FRONT, cut, stretched);
    }

    /** Closer by a factor, with one point staying where it is in the picture. */
    public Camera zoomed(double factor, Vec3 fixed) {
        double next = Math.clamp(zoom * factor, LEAST_ZOOM, MOST_ZOOM);
        return new Camera(fixed.plus(centre.minus(fixed).times(zoom / next)), next, frame, orientation, cut, stretched);
    }

    /** With a point in the middle and about so many metres in sight. Tetrahedra are cut open through the point. */
    public Camera closeTo(Mesh mesh, Vec3 point, double size) {
        double closer = Math.clamp(Math.max(frame.width, frame.height) / size, 1, MOST_ZOOM);
        var close = new Camera(point, closer, frame, orientation, cut, stretched);
        if (mesh.dimension() == 2) {
            return close;
        }
        int axis = cut.across().axis();
        double position = point.minus(mesh.bounds().min()).get(axis)
                / mesh.bounds().size().get(axis);
        return close.cutting(Cut.Across.ofAxis(axis)).cuttingAt(position);
    }

    public Camera moved(Vec3 shift) {
        return new Camera(centre.plus(shift), zoom, frame, orientation, cut, stretched);
    }

    /** As {@link Orientation#turned}. */
    public Camera turned(double rightwards, double downwards) {
        return with(orientation.turned(rightwards, downwards), cut);
    }

    /** Straight along an axis. A cut across another axis would be a mere line, so it turns too. */
    public Camera along(int axis) {
        return with(
                Orientation.along(axis),
                cut.across().isAxis() ? new Cut(Cut.Across.ofAxis(axis), cut.position()) : cut);
    }

    /** From the side that shows both depth and the cut. */
    public Camera oblique() {
        return with(Orientation.oblique(cut.across().axis()), cut);
    }

    /** With the cut across something else, and turned if it would be seen edge on. */
    public Camera cutting(Cut.Across across) {
        Camera next = with(orientation, new Cut(across, cut.position()));
        boolean thin = across.isAxis() && Math.abs(orientation.towardsViewer().get(across.axis())) < EDGE_ON;
        return thin ? next.oblique() : next;
    }

    /** With the cut at another position. */
    public Camera cuttingAt(double position) {
        return with(orientation, cut.at(position));
    }

    public Camera stretching(boolean on) {
        return new Camera(centre, zoom, frame, orientation, cut, on);
    }

    private Camera with(Orientation side, Cut plane) {
        return new Camera(centre, zoom, frame, side, plane, stretched);
    }

    private static Camera fitting(Mesh mesh, Orientation orientation, Cut cut, boolean stretched) {
        Vec3 centre = mesh.bounds().centre();
        double right = 0;
        double up = 0;
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vec3 offset = mesh.position(vertex).minus(centre);
            right = Math.max(right, Math.abs(offset.dot(orientation.right())));
            up = Math.max(up, Math.abs(offset.dot(orientation.up())));
        }
        return new Camera(centre, 1, new Frame(2 * right, 2 * up), orientation, cut, stretched);
    }
}
