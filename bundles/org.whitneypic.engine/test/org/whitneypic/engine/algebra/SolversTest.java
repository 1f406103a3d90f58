package org.whitneypic.engine.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.Ranks;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.mesh.Vec3;

/** Solvers and eigenvalues on a matrix whose spectrum is known. */
class SolversTest {
    /** The five-point Laplacian of an n by n grid, plus a shift. */
    private static SparseMatrix laplacian(int n, double shift) {
        var matrix = new SparseBuilder(n * n, n * n);
        for (int row = 0; row < n * n; row++) {
            matrix.add(row, row, 4 + shift);
            for (int other : new int[] {row % n > 0 ? row - 1 : -1, row - n}) {
                if (other >= 0) {
                    matrix.add(row, other, -1);
                    matrix.add(other, row, -1);
                }
            }
        }
        return matrix.build();
    }

    private static Vec3[] places(int n) {
        return IntStream.range(0, n * n)
                .mapToObj(row -> new Vec3(row % n, Math.floorDiv(row, n), 0))
                .toArray(Vec3[]::new);
    }

    @Property(seed = "1", tries = 20)
    void choleskyInvertsItsMatrix(@ForAll @IntRange(min = 1, max = 40) int n, @ForAll @IntRange(max = 50) int shift) {
        SparseMatrix matrix = laplacian(n, shift);
        double[] expected = new SplittableRandom(n).doubles((long) n * n).toArray();
        double[] found = new double[n * n];
        try (var workers = new Workers(1)) {
            new Cholesky(matrix, places(n), Inverse.ROUND_OFF, n * n)
                    .solver(Layout.whole(n * n, workers))
                    .solve(matrix.times(expected), found);
        }
        assertArrayEquals(expected, found, 1e-13);
    }

    private static double[] solve(Inverse inverse, double[] rightSide, int threads) {
        double[] solution = new SplittableRandom(2).doubles(rightSide.length).toArray();
        try (var workers = new Workers(threads)) {
            inverse.solver(Layout.whole(rightSide.length, workers)).solve(rightSide, solution);
        }
        return solution;
    }

    @Test
    void everySolverReachesRoundOffWithTheSameBitsOnAnyThreads() {
        int n = 150;
        SparseMatrix matrix = laplacian(n, 1);
        double[] expected = new SplittableRandom(1).doubles(matrix.rows()).toArray();
        double[] rightSide = matrix.times(expected);
        for (Inverse inverse : List.of(
                new Cholesky(matrix, places(n), Inverse.ROUND_OFF, n * n),
                new Chebyshev(matrix, Inverse.ROUND_OFF),
                new ConjugateGradients(matrix, Inverse.ROUND_OFF))) {
            double[] found = solve(inverse, rightSide, 1);
            assertArrayEquals(expected, found, 1e-14);
            assertArrayEquals(found, solve(inverse, rightSide, 2));
            assertArrayEquals(found, solve(inverse, rightSide, 3));
            assertArrayEquals(new double[n * n], solve(inverse, new double[n * n], 1));
        }
    }

    /** The rows go to the ranks in stripes that cut across the solvers' own orders. */
    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void everySolverReachesRoundOffOnSeveralRanks(int ranks) throws Exception {
        int n = 40;
        SparseMatrix matrix = laplacian(n, 1);
        double[] expected = new SplittableRandom(1).doubles(matrix.rows()).toArray();
        for (Inverse inverse : List.of(
                new Cholesky(matrix, places(n), Inverse.ROUND_OFF, n * n),
                new Chebyshev(matrix, Inverse.ROUND_OFF),
                new ConjugateGradients(matrix, Inverse.ROUND_OFF))) {
            double[] found = Ranks.each(ranks, exchange -> {
                        try (var workers = new Workers(1)) {
                            var layout = new Layout(new Team(workers, exchange), n * n, row -> row / 97 % ranks);
                            double[] own = layout.share().zeros();
                            inverse.solver(layout).solve(layout.share().of(matrix.times(expected)), own);
                            return layout.share().atLeader(own);
                        }
                    })
                    .getFirst();
            assertArrayEquals(expected, found, 1e-14);
        }
    }

    /** Pairs of unknowns, among the first so many, are made nearly dependent, as they are in a very flat cell. */
    private static SparseMatrix withFlatCells(int n, int rows) {
        var stiff = new SparseBuilder(n * n, n * n);
        var random = new SplittableRandom(3);
        for (int row = 0; row < rows; row += 2) {
            double weight = Math.pow(10, random.nextDouble(3, 6));
            for (int corner = 0; corner < 4; corner++) {
                stiff.add(row + corner / 2, row + corner % 2, weight);
            }
        }
        return laplacian(n, 1).plus(1, stiff.build());
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 900})
    void flatCellsLeaveTheResidualAtRoundOff(int rows) {
        int n = 30;
        SparseMatrix matrix = withFlatCells(n, rows);
        double[] rightSide =
                matrix.times(new SplittableRandom(1).doubles((long) n * n, 1, 2).toArray());
        for (Inverse inverse : List.of(
                new Cholesky(matrix, places(n), Inverse.ROUND_OFF, n * n), new Chebyshev(matrix, Inverse.ROUND_OFF))) {
            double[] residual = matrix.times(solve(inverse, rightSide, 1));
            Vectors.addTo(residual, -1, rightSide);
            assertEquals(0, Vectors.largest(residual, 0, n * n) / Vectors.largest(rightSide, 0, n * n), 4e-15);
        }
    }

    @Test
    void chebyshevYieldsToConjugateGradientsWhenAnEigenvalueLiesApart() {
        try (var workers = new Workers(1)) {
            for (int rows : new int[] {0, 2}) {
                SparseMatrix matrix = withFlatCells(30, rows);
                var method = new Chebyshev(matrix, Inverse.ROUND_OFF)
                        .method(new SweptSystem(matrix, Layout.whole(matrix.rows(), workers)));
                assertEquals(rows == 0, method instanceof Chebyshev.Recurrence);
            }
        }
    }

    @Property(seed = "1", tries = 60)
    void aPackedProductHasTheBitsOfThePlainOneWithOrWithoutVectors(
            @ForAll @IntRange(max = 3000) int rows,
            @ForAll @IntRange(min = 1, max = 60) int columns,
            @ForAll boolean signsOnly) {
        var random = new SplittableRandom(rows);
        var builder = new SparseBuilder(rows, columns);
        for (int row = 0; row < rows; row++) {
            for (int column :
                    random.ints(random.nextInt(20), 0, columns).distinct().toArray()) {
                double value = random.nextGaussian();
                builder.add(row, column, signsOnly ? Math.signum(value) : value);
            }
        }
        SparseMatrix matrix = builder.build();
        double[] x = random.doubles(columns).toArray();
        double[] base = random.doubles(rows).toArray();
        double[] expected = base.clone();
        Vectors.addTo(expected, 0.3, matrix.times(x));
        try (var workers = new Workers(1 + rows % 3)) {
            for (int lanes : new int[] {1, PackedMatrix.LANES}) {
                var packed = new PackedMatrix(
                        Split.of(
                                matrix,
                                0,
                                rows,
                                row -> row,
                                Layout.whole(rows, workers),
                                Layout.whole(columns, workers)),
                        workers,
                        lanes);
                double[] found = base.clone();
                packed.multiplyAdd(found, 0.3, x, found);
                assertArrayEquals(expected, found);
                packed.multiply(x, found);
                assertArrayEquals(matrix.times(x), found);
            }
        }
    }

    @Property(seed = "2", tries = 40)
    void aSelectionPicksTheElementsThatItsCodesName(
            @ForAll @IntRange(max = 9) int length, @ForAll @IntRange(max = 40) int rows) {
        var random = new SplittableRandom(rows);
        double[] x = random.doubles(length).toArray();
        int[] codes = random.ints(3 + rows, -length, length + 1).toArray();
        double[] found = new double[1 + rows];
        new Selection(codes).pick(3, rows, 0.7, x, found, 1);
        for (int i = 0; i < rows; i++) {
            int code = codes[3 + i];
            assertEquals(code == 0 ? 0 : Math.copySign(0.7 * x[Math.abs(code) - 1], code), found[1 + i], 0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.MIN_VALUE, -Double.MAX_VALUE, Double.NaN, Double.NEGATIVE_INFINITY})
    void aVectorIsFiniteIfEveryElementIs(double value) {
        assertEquals(Double.isFinite(value), Vectors.isFinite(new double[] {1, value, -2}));
    }

    /** George's bound for this grid is 31/4 n² log2 n entries, against n³ in the natural order. */
    @Test
    void nestedDissectionKeepsTheFactorSparse() {
        int n = 128;
        try (var workers = new Workers(1)) {
            long bothTriangles =
                    new CholeskyFactor(laplacian(n, 0), places(n), 0, n * n, Layout.whole(n * n, workers)).entries();
            assertTrue(bothTriangles / 2 < 31 * n * n * 7 / 4);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 30})
    void lanczosFindsTheLargestEigenvalue(int n) {
        SparseMatrix mass = laplacian(n, 6);
        double largest = 4 + 4 * Math.cos(Math.PI / (n + 1));
        try (var workers = new Workers(1)) {
            Inverse.Solver solver =
                    new Cholesky(mass, places(n), Inverse.ROUND_OFF, n * n).solver(Layout.whole(n * n, workers));
            assertEquals(largest / (largest + 6), Lanczos.largest(laplacian(n, 0)::times, mass, solver), 1e-4);
        }
    }
}
