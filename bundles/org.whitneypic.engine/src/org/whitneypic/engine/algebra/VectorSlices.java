package org.whitneypic.engine.algebra;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Sparse products on the Vector API. Each is one method, so that it is compiled once and boxes nothing. */
final class VectorSlices {
    private static final VectorSpecies<Double> SHAPE = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SHAPE.length();

    /** AVX2, with four lanes, has no scatter. */
    private static final int SCATTERING_LANES = 8;

    private VectorSlices() {}

    static int lanes() {
        return LANES;
    }

    /** y = base + factor A x in the rows of the slices. An empty base is left out. */
    static void multiply(Slices slices, double[] base, double factor, double[] x, double[] y) {
        int[] rows = slices.rows();
        int[] widths = slices.widths();
        int[] columns = slices.columns();
        double[] values = slices.values();
        byte[] signs = slices.signs();
        int value = 0;
        int index = 0;
        for (int slice = 0; slice < widths.length; slice++) {
            int width = widths[slice];
            DoubleVector sum = DoubleVector.zero(SHAPE);
            // Loops that end on != are not split and unrolled, which would cost short rows more than their sums.
            if (signs.length > 0) {
                for (int end = index + width * LANES; index != end; index += LANES) {
                    sum = sum.add(DoubleVector.fromArray(SHAPE, x, 0, columns, index)
                            .mul(ByteVector.fromArray(ByteVector.SPECIES_64, signs, index)
                                    .convertShape(VectorOperators.B2D, SHAPE, 0)));
                }
            } else if (width > 0) {
                for (int end = value + width * LANES; value != end; value += LANES, index += LANES) {
                    sum = sum.add(DoubleVector.fromArray(SHAPE, values, value)
                            .mul(DoubleVector.fromArray(SHAPE, x, 0, columns, index)));
                }
            } else {
                for (int end = value - width * LANES; value != end; value += LANES, index++) {
                    sum = sum.add(DoubleVector.fromArray(SHAPE, values, value).mul(x[columns[index]]));
                }
            }
            sum = sum.mul(factor);
            int first = slice * LANES;
            if (slice < slices.consecutive()) {
                int row = rows[0] + first;
                if (base.length > 0) {
                    sum = sum.add(DoubleVector.fromArray(SHAPE, base, row));
                }
                sum.intoArray(y, row);
            } else {
                if (base.length > 0) {
                    sum = sum.add(DoubleVector.fromArray(SHAPE, base, 0, rows, first));
                }
                if (LANES >= SCATTERING_LANES) {
                    sum.intoArray(y, 0, rows, first);
                } else {
                    y[rows[first]] = sum.lane(0);
                    y[rows[first + 1]] = sum.lane(1);
                    y[rows[first + 2]] = sum.lane(2);
                    y[rows[first + 3]] = sum.lane(3);
                }
            }
        }
    }

    /** {@link Selection#pick} for a whole number of vectors. */
    static void pick(int[] elements, byte[] signs, int from, int to, double factor, double[] x, double[] out, int at) {
        for (int row = from; row < to; row += LANES) {
            DoubleVector.fromArray(SHAPE, x, 0, elements, row)
                    .mul(factor)
                    .mul(ByteVector.fromArray(ByteVector.SPECIES_64, signs, row)
                            .convertShape(VectorOperators.B2D, SHAPE, 0))
                    .intoArray(out, at + row - from);
        }
    }
}
