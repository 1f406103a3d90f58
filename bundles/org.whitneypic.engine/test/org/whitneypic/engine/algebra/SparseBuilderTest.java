package org.whitneypic.engine.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A built matrix is what a dense one would have summed. */
class SparseBuilderTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 300, 40_000})
    void entriesAreSummedInTheirOrderAndStoredByAscendingColumn(int terms) {
        var random = new SplittableRandom(terms);
        double[][] dense = new double[500][30];
        var builder = new SparseBuilder(500, 30);
        for (int i = 0; i < terms; i++) {
            int row = random.nextInt(500);
            int column = random.nextInt(30);
            double value = random.nextGaussian();
            dense[row][column] += value;
            builder.add(row, column, value);
        }
        SparseMatrix matrix = builder.build();
        for (int row = 0; row < dense.length; row++) {
            double[] found = new double[30];
            for (int entry = matrix.start(row); entry < matrix.start(row + 1); entry++) {
                assertTrue(entry == matrix.start(row) || matrix.column(entry - 1) < matrix.column(entry));
                found[matrix.column(entry)] = matrix.value(entry);
            }
            assertArrayEquals(dense[row], found);
        }
    }
}
