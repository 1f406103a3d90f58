package org.whitneypic.engine.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.parallel.Workers;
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
                    .solver(workers)
                    .solve(matrix.times(expected), found);
        }
        assertArrayEquals(expected, found, 1e-13);
    }

    @Test
    void conjugateGradientsReachRoundOffWithTheSameBitsOnAnyThreads() {
        SparseMatrix matrix = laplacian(120, 1);
        double[] expected = new SplittableRandom(1).doubles(matrix.rows()).toArray();
        double[][] found = new double[2][matrix.rows()];
        for (int i = 0; i < found.length; i++) {
            try (var workers = new Workers(1 + 2 * i)) {
                new ConjugateGradients(matrix, Inverse.ROUND_OFF)
                        .solver(workers)
                        .solve(matrix.times(expected), found[i]);
            }
        }
        assertArrayEquals(expected, found[0], 1e-14);
        assertArrayEquals(found[0], found[1]);
    }

    /** George's bound for this grid is 31/4 n² log2 n entries, against n³ in the natural order. */
    @Test
    void nestedDissectionKeepsTheFactorSparse() {
        int n = 128;
        try (var workers = new Workers(1)) {
            long bothTriangles = new CholeskyFactor(laplacian(n, 0), places(n), 0, n * n, workers).entries();
            assertTrue(bothTriangles / 2 < 31 * n * n * 7 / 4);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 30})
    void lanczosFindsTheLargestEigenvalue(int n) {
        SparseMatrix mass = laplacian(n, 6);
        double largest = 4 + 4 * Math.cos(Math.PI / (n + 1));
        try (var workers = new Workers(1)) {
            Inverse.Solver solver = new Cholesky(mass, places(n), Inverse.ROUND_OFF, n * n).solver(workers);
            assertEquals(largest / (largest + 6), Lanczos.largest(laplacian(n, 0)::times, mass, solver), 1e-4);
        }
    }
}
