package org.whitneypic.model.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * One thread's means of evaluating a formula at many points, an operation at a time over whole columns of numbers.
 * What does not depend on position is worked out only when the time changes.
 */
public final class FormulaBatch {

    private static final int TIME = 3;

    private final Program program;

    /** The values of each step. Steps whose values are not needed at once share an array. */
    private final double[][] columns;

    /** The steps that give x, y and z. One that the formula does not use points past the last step. */
    private final int[] places = new int[TIME];

    private final boolean[] varies;
    private final Pass[] passes;
    private final double[] inputs = new double[TIME + 1];
    private final double[] uniform;

    FormulaBatch(Program program, int mostPoints) {
        this.program = program;
        int size = program.steps().size();
        columns = new double[size + 1][];
        varies = new boolean[size];
        uniform = new double[size];
        Arrays.fill(places, size);
        List<Pass> found = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Program.Step step = program.steps().get(i);
            if (step instanceof Program.Input(int axis) && axis != TIME) {
                varies[i] = true;
                places[axis] = i;
            } else if (step instanceof Program.Result(Operation operation, int first, int last)
                    && (varies[first] || varies[last])) {
                varies[i] = true;
                found.add(new Pass(Columns.loop(operation), first, last, i));
            } else {
                columns[i] = new double[mostPoints];
            }
        }
        passes = found.toArray(Pass[]::new);
        shareColumns(mostPoints);
        setTime(0);
    }

    /** Few arrays serve all passes, so that they stay in the cache. */
    private void shareColumns(int mostPoints) {
        int[] lastUse = new int[varies.length];
        for (Pass pass : passes) {
            lastUse[pass.first] = pass.result;
            lastUse[pass.last] = pass.result;
        }
        Deque<double[]> free = new ArrayDeque<>();
        for (Pass pass : passes) {
            columns[pass.result] = free.isEmpty() ? new double[mostPoints] : free.pop();
            for (int operand : new int[] {pass.first, pass.last}) {
                boolean worked = varies[operand] && program.steps().get(operand) instanceof Program.Result;
                if (worked && lastUse[operand] == pass.result) {
                    free.push(columns[operand]);
                    lastUse[operand] = 0;
                }
            }
        }
    }

    /** Sets the first {@code count} values, in an array of their own, each from its point alone. Allocates nothing. */
    public void at(double[] x, double[] y, double[] z, double t, int count, double[] values) {
        if (Double.compare(t, inputs[TIME]) != 0) {
            setTime(t);
        }
        columns[places[0]] = x;
        columns[places[1]] = y;
        columns[places[2]] = z;
        int last = varies.length - 1;
        if (passes.length == 0) {
            System.arraycopy(columns[last], 0, values, 0, count);
            return;
        }
        columns[last] = values;
        for (Pass pass : passes) {
            pass.loop.run(columns[pass.first], columns[pass.last], columns[pass.result], count);
        }
    }

    private void setTime(double t) {
        inputs[TIME] = t;
        program.run(inputs, uniform);
        for (int i = 0; i < varies.length; i++) {
            if (!varies[i]) {
                Arrays.fill(columns[i], uniform[i]);
            }
        }
    }

    /** One loop over the points, with the steps that it reads and the step that it works out. */
    private record Pass(Columns.Loop loop, int first, int last, int result) {}
}
