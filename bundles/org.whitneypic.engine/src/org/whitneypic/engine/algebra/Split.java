package org.whitneypic.engine.algebra;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.whitneypic.engine.ranks.Halo;
import org.whitneypic.engine.ranks.Layout;

/**
 * Those rows of a matrix whose products a rank holds, split into the entries that read its own share of a vector and
 * those that read its halo. A rank that is alone has no halo, and the matrix is not copied.
 *
 * @param own holds the former, in the rows from one up to another
 * @param places the element of the rank's product that each of those rows gives
 */
record Split(SparseMatrix own, int from, int to, IntUnaryOperator places, Far far) {
    /**
     * The entries that read the halo.
     *
     * @param places the element of the rank's product that each row adds to
     */
    record Far(Halo halo, SparseMatrix entries, int[] places) {
        /** Waits for the halo, and adds a multiple of its terms to a product. */
        void addTo(double[] y, double factor) {
            double[] x = halo.receive();
            for (int row = 0; row < places.length; row++) {
                y[places[row]] += factor * entries.rowTimes(row, x);
            }
        }

        void addUnsignedTo(double[] y) {
            double[] x = halo.receive();
            for (int row = 0; row < places.length; row++) {
                y[places[row]] += entries.unsignedRowTimes(row, x);
            }
        }
    }

    /** Splits the rows from one up to another, given the element of the whole product that each gives. */
    static Split of(SparseMatrix matrix, int from, int to, IntUnaryOperator places, Layout rows, Layout columns) {
        var needs = new Halo.Needs(columns);
        if (rows.team().isAlone()) {
            return new Split(
                    matrix, from, to, places, new Far(new Halo(needs), new RowWriter(0, 0, 0).build(), new int[0]));
        }
        for (int row = from; row < to; row++) {
            int reader = rows.owner(places.applyAsInt(row));
            for (int entry = matrix.start(row); entry < matrix.start(row + 1); entry++) {
                needs.add(reader, matrix.column(entry));
            }
        }
        var halo = new Halo(needs);
        int[] held = IntStream.range(from, to)
                .filter(row -> rows.owns(places.applyAsInt(row)))
                .toArray();
        int[] reaching = Arrays.stream(held)
                .filter(row -> IntStream.range(matrix.start(row), matrix.start(row + 1))
                        .anyMatch(entry -> !columns.owns(matrix.column(entry))))
                .toArray();
        IntUnaryOperator place = row -> rows.place(places.applyAsInt(row));
        SparseMatrix own = matrix.select(
                held, columns::owns, columns::place, columns.share().count());
        SparseMatrix far = matrix.select(reaching, column -> !columns.owns(column), needs.places(), halo.count());
        return new Split(
                own,
                0,
                held.length,
                row -> place.applyAsInt(held[row]),
                new Far(halo, far, Arrays.stream(reaching).map(place).toArray()));
    }
}
