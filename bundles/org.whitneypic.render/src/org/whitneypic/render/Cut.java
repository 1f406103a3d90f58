package org.whitneypic.render;

import java.util.Optional;
import org.whitneypic.mesh.Vec3;

/**
 * The plane on which the inside of a mesh of tetrahedra is shown.
 *
 * @param position from 0 to 1 between the mesh's ends along the plane's normal
 */
public record Cut(Across across, double position) {
    public static final Cut NONE = new Cut(Across.NOTHING, 0.5);

    /** What the plane lies across. The first three are in the order of the axes. */
    public enum Across {
        X,
        Y,
        Z,
        /** The line of sight, so that the plane faces the viewer. */
        SIGHT,
        /** There is no plane. */
        NOTHING;

        public boolean isAxis() {
            return compareTo(SIGHT) < 0;
        }

        /** The number of the axis, or z's where there is none. */
        public int axis() {
            return isAxis() ? ordinal() : 2;
        }

        public static Across ofAxis(int axis) {
            return values()[axis];
        }
    }

    public Cut {
        position = Math.clamp(position, 0, 1);
    }

    public Cut at(double other) {
        return new Cut(across, other);
    }

    Optional<Vec3> normal(Orientation orientation) {
        return switch (across) {
            case X -> Optional.of(new Vec3(1, 0, 0));
            case Y -> Optional.of(new Vec3(0, 1, 0));
            case Z -> Optional.of(new Vec3(0, 0, 1));
            case SIGHT -> Optional.of(orientation.towardsViewer());
            case NOTHING -> Optional.empty();
        };
    }
}
