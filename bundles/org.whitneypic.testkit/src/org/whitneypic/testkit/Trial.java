package org.whitneypic.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;
import org.whitneypic.simulation.source.SourceException;

/**
 * Runs one source, from its real declaration, through the real engine.
 *
 * {@snippet :
 * TrialResult result = Trial.of(Path.of("plugin.xml"), "photocathode")
 *         .rectangle(8, 2, 0.01, 0.0025)
 *         .voltage("left", "0")
 *         .voltage("right", "1000")
 *         .wall("bottom", "magnetic", "reflect")
 *         .wall("top", "magnetic", "reflect")
 *         .parameter("group", "left")
 *         .steps(100)
 *         .run();
 * }
 *
 * <p>The mesh has a corner at the origin. Its sides are the groups {@code left} and {@code right} (x), {@code bottom}
 * and {@code top} (y), and in a box {@code back} and {@code front} (z). Its cells are the region {@code inside}.
 *
 * <p>Unless told otherwise, a trial takes 10 steps on one thread, in a square of 1 m with 4 by 4 divisions, between
 * conductors that absorb, and the source belongs to the species {@code electron}. All else is as in a case file.
 *
 * <p>Each setter changes this trial and returns it. A trial may be run any number of times.
 */
public final class Trial {

    private final Path pluginXml;
    private final TrialCase description;
    private Mesh mesh = Grids.rectangle(4, 4, 1, 1);
    private int threads = 1;

    private Trial(Path pluginXml, String type) {
        this.pluginXml = pluginXml;
        this.description = new TrialCase(type);
    }

    /**
     * {@return a trial of a source, whose class must be on the class path}
     *
     * @param pluginXml the file that declares it
     * @param type its {@code type} there
     */
    public static Trial of(Path pluginXml, String type) {
        return new Trial(pluginXml, type);
    }

    /**
     * {@return this trial, on a rectangle whose divisions are each cut into two triangles}
     *
     * @param nx the divisions along x
     * @param ny the divisions along y
     * @param width along x, in metres
     * @param height along y, in metres
     */
    public Trial rectangle(int nx, int ny, double width, double height) {
        mesh = Grids.rectangle(nx, ny, width, height);
        return this;
    }

    /**
     * {@return this trial, in a box whose divisions are each cut into six tetrahedra}
     *
     * @param nx the divisions along x
     * @param ny the divisions along y
     * @param nz the divisions along z
     * @param width along x, in metres
     * @param height along y, in metres
     * @param depth along z, in metres
     */
    public Trial box(int nx, int ny, int nz, double width, double height, double depth) {
        mesh = Grids.box(nx, ny, nz, new Vec3(width, height, depth));
        return this;
    }

    /**
     * {@return this trial, with the source in another species}
     *
     * @param name the species' name
     * @param charge of one real particle, in coulombs
     * @param mass of one real particle, in kilograms
     */
    public Trial species(String name, double charge, double mass) {
        description.species(name, Double.toString(charge), Double.toString(mass));
        return this;
    }

    /**
     * {@return this trial, with a value for one of the source's parameters}
     *
     * @param name the parameter's name
     * @param value as a case writes it; a file's path is relative to the working directory
     */
    public Trial parameter(String name, String value) {
        description.parameter(name, value);
        return this;
    }

    /**
     * {@return this trial, with a number for one of the source's parameters}
     *
     * @param name the parameter's name
     * @param value the number
     */
    public Trial parameter(String name, double value) {
        return parameter(name, Double.toString(value));
    }

    /**
     * {@return this trial, with another kind of wall on one side}
     *
     * @param side the side's name
     * @param field {@code conductor}, {@code magnetic} or {@code open}
     * @param particles {@code absorb} or {@code reflect}
     */
    public Trial wall(String side, String field, String particles) {
        description.boundary(side, "field", field);
        description.boundary(side, "particles", particles);
        return this;
    }

    /**
     * {@return this trial, with a conductor held at a voltage} Hold at least two, and part them with magnetic or
     * periodic sides.
     *
     * @param side the side's name
     * @param volts a formula that may use t
     */
    public Trial voltage(String side, String volts) {
        description.boundary(side, "voltage", volts);
        return this;
    }

    /**
     * {@return this trial, in which what leaves by one side enters by the opposite one}
     *
     * @param side the side's name
     * @param partner the opposite side's name
     */
    public Trial periodic(String side, String partner) {
        description.periodic(side, partner);
        return this;
    }

    /**
     * {@return this trial, with more elements of a case file} They may be fields, materials, probes or other species,
     * whose sources may be any on the class path, the built-in ones included.
     *
     * @param xml such as {@code <appliedField bz="0.1"/>}
     */
    public Trial with(String xml) {
        description.add(xml);
        return this;
    }

    /**
     * {@return this trial, with a time step instead of 0.9 of the Courant limit}
     *
     * @param seconds its length
     */
    public Trial timeStep(double seconds) {
        return setting("timeStep", Double.toString(seconds));
    }

    /**
     * {@return this trial, with another number of steps}
     *
     * @param count 0 gives what the source loads at t = 0
     */
    public Trial steps(long count) {
        return setting("steps", Long.toString(count));
    }

    /**
     * {@return this trial, on another number of threads}
     *
     * @param count 1 or more
     */
    public Trial threads(int count) {
        threads = count;
        return this;
    }

    /**
     * {@return this trial, with an attribute of a case's <code>run</code> element}
     *
     * @param name such as {@code physics}, {@code seed} or {@code diagnosticsEvery}
     * @param value as a case writes it
     */
    public Trial setting(String name, String value) {
        description.setting(name, value);
        return this;
    }

    /**
     * Runs the trial. It leaves no files.
     *
     * @return what it has given
     * @throws SourceException with the message that the user would see, if the case is refused or the run fails
     */
    public TrialResult run() throws SourceException {
        return run(new Watch(OptionalLong.empty()));
    }

    /**
     * Checks that the source survives a checkpoint. The trial is run twice, and the second time a new instance takes
     * over the source's saved state on the way. Both runs must give the very same births.
     *
     * @param step the number of steps made before the new instance takes over
     * @throws AssertionError if the births differ, or if there are none from that step on to compare
     * @throws SourceException if a run is refused or fails, as when {@code restore} does not read all that was saved
     */
    public void checkRestore(long step) throws SourceException {
        var plain = new Watch(OptionalLong.empty());
        run(plain);
        if (plain.lastFertileStep() < step) {
            throw new AssertionError("The source adds no particle from step " + step
                    + " on, so there is nothing to compare. Restore it earlier, or take more steps.");
        }
        List<Sample> expected = plain.births();
        List<Sample> found = run(new Watch(OptionalLong.of(step))).births();
        for (int k = 0; k < Math.max(expected.size(), found.size()); k++) {
            if (!birth(expected, k).equals(birth(found, k))) {
                throw new AssertionError("After a restore at step " + step + ", birth " + k + " is "
                        + birth(found, k).map(Sample::toString).orElse("missing") + " instead of "
                        + birth(expected, k).map(Sample::toString).orElse("none")
                        + ". Save all that the source remembers, and take random numbers from the step.");
            }
        }
    }

    private TrialResult run(Watch watch) throws SourceException {
        return TrialRun.carryOut(
                description, mesh, Declarations.read(pluginXml, description.type(), watch), threads, watch);
    }

    private static Optional<Sample> birth(List<Sample> births, int index) {
        return index < births.size() ? Optional.of(births.get(index)) : Optional.empty();
    }
}
