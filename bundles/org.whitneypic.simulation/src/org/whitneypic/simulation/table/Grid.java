package org.whitneypic.simulation.table;

/** The points of a table, numbered with the first direction running fastest. */
record Grid(GridAxis first, GridAxis second, GridAxis third) {

    GridAxis axis(int direction) {
        return direction == 0 ? first : direction == 1 ? second : third;
    }

    /** The number of points, which for scattered rows can be beyond any integer. */
    double size() {
        return (double) first.size() * second.size() * third.size();
    }

    long point(int i, int j, int k) {
        return i + first.size() * (j + (long) second.size() * k);
    }

    /** A point's place along a direction. */
    double place(long point, int direction) {
        long stride = direction == 0 ? 1 : direction == 1 ? point(0, 1, 0) : point(0, 0, 1);
        return axis(direction).line((int) (point / stride % axis(direction).size()));
    }

    boolean covers(double u, double v, double w) {
        return first.interval(u) != GridAxis.OUTSIDE
                && second.interval(v) != GridAxis.OUTSIDE
                && third.interval(w) != GridAxis.OUTSIDE;
    }

    /** Interpolates values at the points, linearly along each direction. Outside the grid the result is 0. */
    double interpolate(double[] values, double u, double v, double w) {
        int i = first.interval(u);
        int j = second.interval(v);
        int k = third.interval(w);
        if (i == GridAxis.OUTSIDE || j == GridAxis.OUTSIDE || k == GridAxis.OUTSIDE) {
            return 0;
        }
        int corner = (int) point(i, j, k);
        double a = first.share(i, u);
        double b = second.share(j, v);
        double c = third.share(k, w);
        double near = onPlane(values, corner, a, b);
        return c == 0 ? near : near + c * (onPlane(values, corner + first.size() * second.size(), a, b) - near);
    }

    private double onPlane(double[] values, int corner, double a, double b) {
        double near = onLine(values, corner, a);
        return b == 0 ? near : near + b * (onLine(values, corner + first.size(), a) - near);
    }

    private static double onLine(double[] values, int corner, double a) {
        return a == 0 ? values[corner] : values[corner] + a * (values[corner + 1] - values[corner]);
    }
}
