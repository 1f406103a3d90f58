package org.whitneypic.engine.algebra;

import java.util.Arrays;

/** A matrix whose rows each pick one element of a vector, or its negative, or none. */
public final class Selection {
    private final int[] elements;

    /** With room to be read eight at a time. A row that picks nothing has 0 here, and names the first element. */
    private final byte[] signs;

    /** Takes ±(element + 1) for each row, or 0. */
    public Selection(int[] codes) {
        elements = Arrays.stream(codes)
                .map(code -> Math.max(0, Math.abs(code) - 1))
                .toArray();
        signs = new byte[codes.length + Long.BYTES];
        for (int row = 0; row < codes.length; row++) {
            signs[row] = (byte) Integer.signum(codes[row]);
        }
    }

    public int rows() {
        return elements.length;
    }

    public int sign(int row) {
        return signs[row];
    }

    /** -1 if the row picks none. */
    public int element(int row) {
        return signs[row] == 0 ? -1 : elements[row];
    }

    /** Writes a factor times what some rows pick, from a given index on. */
    public void pick(int firstRow, int rows, double factor, double[] x, double[] out, int at) {
        if (x.length == 0) {
            Arrays.fill(out, at, at + rows, 0);
            return;
        }
        int done = PackedMatrix.LANES > 1 ? rows & -PackedMatrix.LANES : 0;
        if (done > 0) {
            VectorSlices.pick(elements, signs, firstRow, firstRow + done, factor, x, out, at);
        }
        for (int i = done; i < rows; i++) {
            out[at + i] = factor * x[elements[firstRow + i]] * signs[firstRow + i];
        }
    }
}
