package org.whitneypic.engine.algebra;

import java.util.Arrays;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.mesh.Vec3;

/** The direct inverse of a block-diagonal matrix. Its blocks are solved side by side. */
public final class Cholesky implements Inverse {
    private static final int ENTRIES_WORTH_SHARING = 20_000;

    private final CholeskyFactor[] blocks;

    /**
     * Factors a matrix.
     *
     * @param places where each row's unknown lies
     * @param blockEnds the row after each block's last
     */
    public Cholesky(SparseMatrix matrix, Vec3[] places, int... blockEnds) {
        blocks = new CholeskyFactor[blockEnds.length];
        Arrays.setAll(blocks, i -> new CholeskyFactor(matrix, places, i == 0 ? 0 : blockEnds[i - 1], blockEnds[i]));
    }

    @Override
    public Solver solver(Workers workers) {
        return new Substitution(workers);
    }

    /** One run's buffers, and the job that fills them. */
    private final class Substitution implements Solver, Workers.Job {
        private final Workers workers;
        private final double[][] work = new double[blocks.length][];
        private final boolean shared =
                Arrays.stream(blocks).mapToLong(CholeskyFactor::entries).sum() > ENTRIES_WORTH_SHARING;
        private double[] given = {};
        private double[] wanted = {};

        Substitution(Workers workers) {
            this.workers = workers;
            Arrays.setAll(work, i -> new double[blocks[i].size()]);
        }

        @Override
        public void solve(double[] rightSide, double[] solution) {
            given = rightSide;
            wanted = solution;
            workers.run(blocks.length, this, shared);
        }

        @Override
        public void run(int block, int worker) {
            blocks[block].solve(given, wanted, work[block]);
        }
    }
}
