package com.example.diode;

import java.nio.file.Path;
import java.util.Locale;
import org.whitneypic.api.Diagnostics;
import org.whitneypic.api.Fields;
import org.whitneypic.api.Particles;
import org.whitneypic.api.Results;
import org.whitneypic.api.Run;
import org.whitneypic.api.Simulation;
import org.whitneypic.api.SimulationException;

/** Runs the planar diode at three voltages, and compares each run with the law of Child and Langmuir. */
public final class ChildLangmuir {

    private static final double EPSILON_0 = 8.8541878188e-12;
    private static final double GAP = 0.01;
    private static final double WIDTH = 0.002;

    private ChildLangmuir() {}

    /** The arguments are the case file and a folder for the runs. */
    public static void main(String[] arguments) throws InterruptedException {
        if (arguments.length != 2) {
            System.err.println("Give the path of planar-diode.wpic, and a folder for the runs.");
            System.exit(2);
        }
        try {
            Simulation diode = Simulation.load(Path.of(arguments[0]))
                    .withRun("electrostatic")
                    .withVariable("gap", GAP)
                    .withVariable("width", WIDTH);
            System.out.println("volts   A/m     current, speed and field over theory's");
            for (int volts : new int[] {250, 1000, 4000}) {
                Run run = diode.withVariable("voltage", volts)
                        .overwriting(Path.of(arguments[1], volts + "V"))
                        .start(going ->
                                System.err.print("step " + going.step() + " of " + going.plannedSteps() + "\r"));
                Results results = run.await();
                run.warnings().forEach(System.err::println);
                compare(results, volts);
            }
        } catch (SimulationException e) {
            System.err.println(e.getMessage());
            System.exit(e.failedRun().isPresent() ? 1 : 2);
        }
    }

    private static void compare(Results results, int volts) throws SimulationException {
        long last = results.summary().steps();
        Particles electrons = results.particles("electron", last);
        Fields fields = results.fields(last);
        double current = anodeCurrent(results.diagnostics());
        double speed = Math.sqrt(-2 * electrons.charge() * volts / electrons.mass());
        System.out.printf(
                Locale.ROOT,
                "%5d  %6.3f   %.3f  %.3f  %.3f%n",
                volts,
                current,
                current / (4.0 / 9 * EPSILON_0 * speed * volts / (GAP * GAP) * WIDTH),
                largestX(electrons.velocities()) / speed,
                largestX(fields.electric()) / (4.0 / 3 * volts / GAP));
    }

    /** The mean over the second half of the run, in A for each metre of depth. */
    private static double anodeCurrent(Diagnostics table) {
        double[] time = table.column("time");
        double[] charge = table.column("anode.charge");
        int last = table.rowCount() - 1;
        return -(charge[last] - charge[last / 2]) / (time[last] - time[last / 2]);
    }

    /** Both the speed and the field are largest at the anode. */
    private static double largestX(double[] vectors) {
        double largest = 0;
        for (int k = 0; k < vectors.length; k += 3) {
            largest = Math.max(largest, Math.abs(vectors[k]));
        }
        return largest;
    }
}
