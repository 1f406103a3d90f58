package org.whitneypic.simulation.loading;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Suggestions;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.pic.Source;
import org.whitneypic.simulation.catalog.SourceType;
import org.whitneypic.simulation.source.Estimate;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.Population;
import org.whitneypic.simulation.source.SourceException;

/** One {@code source} element at work. It calls the source's class once for each answer, and places what goes wrong. */
final class SourceRun {

    /** A source that estimates no more particles than this is loaded when surveyed, which checks each of them. */
    private static final long SMALL = 200_000;

    /** Warnings past these are dropped: a source may word a new one for each particle or step. */
    private static final int MOST_WARNINGS = 100;

    private static final String PER_STEP = "perStep";

    private final Stage stage;
    private final Source element;
    private final SourceType type;
    private final Context context;
    private final Set<String> warnings = new LinkedHashSet<>();
    private Consumer<Problem> listener = _ -> {};
    private @Nullable ParticleSource instance;
    private OptionalDouble charge = OptionalDouble.empty();
    private @Nullable Survey survey;
    private @Nullable ParticleBuffer particles;

    SourceRun(
            Stage stage,
            Species species,
            int position,
            Source element,
            SourceType type,
            Function<String, Population> populations) {
        this.stage = stage;
        this.element = element;
        this.type = type;
        try {
            var parameters = new SourceParameters(stage, type.declaration(), element, populations);
            this.context = new Context(stage, species, position, parameters, this::warn);
        } catch (FormulaException e) {
            throw fault("a default is wrong: " + e.getMessage());
        }
    }

    /** The texts of its parameters of one type. */
    List<String> parameters(ParameterType parameterType) {
        return context.parameters().all(parameterType);
    }

    List<Problem> warnings() {
        return warnings.stream().map(this::warning).toList();
    }

    /** Passes on each new warning from now on. */
    void warnTo(Consumer<Problem> later) {
        listener = later;
    }

    private void warn(String message) {
        if (warnings.size() < MOST_WARNINGS && warnings.add(message)) {
            listener.accept(warning(message));
        }
    }

    private Problem warning(String message) {
        return Problem.warning(place(), subject() + message);
    }

    /** What it would load: by its own estimate if it has one, else by counting. */
    Survey survey() {
        if (survey == null) {
            Optional<Estimate> told =
                    call(source -> Objects.requireNonNull(source.estimate(context), "estimate is null"));
            if (told.isPresent() && told.get().count() > SMALL) {
                survey = new Survey(context.species(), told.get(), meanCellSize(), element);
            } else {
                Census census = new Census(stage.mesh());
                particles().copyTo(census);
                Estimate estimate = told.orElseGet(() -> census.estimate(context.mass()));
                survey = new Survey(context.species(), estimate, census.cellSize(), element);
            }
        }
        return survey;
    }

    /** Its particles, which are kept until they are {@linkplain #release released}. */
    ParticleBuffer particles() {
        if (particles == null) {
            ParticleBuffer buffer = new ParticleBuffer(stage.filling());
            load(buffer);
            particles = buffer;
        }
        return particles;
    }

    /** Frees the memory of its particles. If they are asked for again, they are loaded again. */
    void release() {
        particles = null;
    }

    /** Hands its particles over, without keeping them if they are not kept already. */
    void load(ParticleTarget target) {
        if (particles != null) {
            particles.copyTo(target);
            return;
        }
        double[] weights = {0};
        ParticleTarget weighing = (cell, barycentric, velocity, weight) -> {
            weights[0] += weight;
            target.add(cell, barycentric, velocity, weight);
        };
        call(source -> {
            source.load(context, new CheckingSink(stage, weighing, this::warn));
            return source;
        });
        charge = OptionalDouble.of(weights[0] * context.species().charge());
    }

    /** The charge of all its particles in C, once they have been loaded. */
    OptionalDouble charge() {
        return charge;
    }

    Context context() {
        return context;
    }

    /** The id of its type. */
    String typeName() {
        return type.declaration().id();
    }

    /** Whether its class has something of its own to do at t = 0. */
    boolean loads() {
        return call(SourceType::loads);
    }

    /** Whether its class has something of its own to do during a run. */
    boolean emits() {
        return call(SourceType::emits);
    }

    /** Its {@code perStep}, or 0 if it has none. */
    long birthsPerStep() {
        boolean declared = type.declaration().parameters().stream()
                .anyMatch(each -> each.name().equals(PER_STEP) && each.type() == ParameterType.INTEGER);
        return declared && context.parameters().has(PER_STEP)
                ? context.parameters().integer(PER_STEP)
                : 0;
    }

    /** Refuses a particle that it has emitted. */
    Refusal blame(SourceException cause) {
        return refusal(cause.getMessage() + " The plug-in " + type.plugin()
                + " emitted it: check the parameters, or tell its author.");
    }

    /** Refuses the source as a whole. */
    Refusal refusal(String message) {
        return new Refusal(place(), subject() + message);
    }

    /** Over the source's region if it names one, else over the mesh. */
    private double meanCellSize() {
        Mesh mesh = stage.mesh();
        IntStream cells = parameters(ParameterType.REGION).stream()
                .flatMap(name -> mesh.cellGroup(name).stream())
                .findFirst()
                .map(Group::members)
                .orElseGet(() -> IntStream.range(0, mesh.cellCount()));
        return cells.mapToDouble(cell -> MeshCell.size(mesh, cell)).average().orElseThrow();
    }

    <T> T call(Call<T> call) {
        stage.checkCanceled();
        try {
            if (instance == null) {
                ParticleSource made = type.create();
                made.prepare(context);
                instance = made;
            }
            return call.on(instance);
        } catch (SourceException e) {
            throw placed(e);
        } catch (Refusal | OperationCanceledException passing) {
            throw passing;
        } catch (CoreException e) {
            throw fault(e.getStatus().getMessage() + (e.getCause() == null ? "" : " " + e.getCause()));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw fault(e
                    + Arrays.stream(e.getStackTrace())
                            .findFirst()
                            .map(frame -> ", in " + frame)
                            .orElse(""));
        }
    }

    private Refusal placed(SourceException e) {
        if (e.file().isPresent()) {
            return new Refusal(Place.of(e.file().get()).at(e.line()), e.getMessage());
        }
        if (e.parameter().isEmpty()) {
            return refusal(e.getMessage());
        }
        String name = e.parameter().get();
        Place place = element.getParameters().stream()
                .filter(given -> name.equals(given.getName()))
                .findFirst()
                .map(given -> stage.file().place(given))
                .orElse(place());
        return new Refusal(place, "parameter " + Suggestions.quote(name) + ": " + e.getMessage());
    }

    /** Blames its plug-in. */
    Refusal fault(String cause) {
        return refusal(
                "its plug-in " + type.plugin() + " failed (" + cause + "). Report this to the plug-in's author.");
    }

    private String subject() {
        return "source " + Suggestions.quote(type.declaration().id()) + ": ";
    }

    private Place place() {
        return stage.file().place(element);
    }

    /** A call into the source's class. */
    @FunctionalInterface
    interface Call<T> {
        T on(ParticleSource source) throws SourceException;
    }
}
