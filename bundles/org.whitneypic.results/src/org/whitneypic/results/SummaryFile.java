package org.whitneypic.results;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.whitneypic.engine.output.Phase;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.TextFile;

/** Writes and reads {@code summary.json}. Its format version stands for the whole folder. */
final class SummaryFile {
    private static final String FORMAT = "whitney-run";
    private static final int FORMAT_VERSION = 1;
    private static final int LARGEST_BYTES = 16 << 20;

    private SummaryFile() {}

    static void write(Path file, RunSummary summary) throws IOException {
        var json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("format_version", FORMAT_VERSION);
        add(json, summary.outcome());
        OptionalLong resumed = summary.resumedFrom();
        json.addProperty("resumed_from", resumed.isPresent() ? Long.valueOf(resumed.getAsLong()) : null);
        addNumber(json, "worst_gauss_residual", summary.worst().gauss().orElse(Double.NaN));
        addNumber(json, "worst_energy_residual", summary.worst().energy().orElse(Double.NaN));
        add(json, summary.setup());
        add(json, summary.origin());
        String text = new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(json);
        AtomicFile.write(file, out -> out.write((text + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    private static void add(JsonObject json, RunOutcome outcome) {
        json.addProperty("status", word(outcome.status()));
        json.addProperty("message", outcome.message().orElse(null));
        json.addProperty("steps", outcome.steps());
        json.addProperty("particle_steps", outcome.particleSteps());
        json.addProperty("loop_seconds", outcome.loopSeconds());
        var phases = new JsonObject();
        for (Phase phase : Phase.values()) {
            phases.addProperty(word(phase), outcome.phases().of(phase));
        }
        json.add("phase_seconds", phases);
    }

    private static void add(JsonObject json, RunSetup setup) {
        json.addProperty("dimension", setup.dimension());
        json.addProperty("planned_steps", setup.plannedSteps());
        json.addProperty("time_step", setup.timeStep());
        addNumber(json, "courant_limit", setup.courantLimit());
        json.addProperty("threads", setup.threads());
        json.addProperty("ranks", setup.ranks());
        json.addProperty("kernel", word(setup.kernel()));
        var species = new JsonArray();
        for (Species kind : setup.species()) {
            var entry = new JsonObject();
            entry.addProperty("name", kind.name());
            entry.addProperty("charge", kind.charge());
            entry.addProperty("mass", kind.mass());
            entry.addProperty("mobile", kind.mobile());
            species.add(entry);
        }
        json.add("species", species);
        json.add("boundaries", array(setup.boundaries()));
        json.add("emitters", array(setup.emitters()));
        json.add("probes", array(setup.probes()));
        json.add(
                "formats",
                array(setup.formats().stream().sorted().map(SummaryFile::word).toList()));
    }

    private static void add(JsonObject json, RunOrigin origin) {
        json.addProperty("version", origin.version());
        json.addProperty("case", origin.caseName());
        json.addProperty("run", origin.runName());
        json.addProperty("started", origin.started().toString());
        json.addProperty("seed", origin.seed());
        json.add("overrides", object(origin.overrides()));
        json.add("input_hashes", object(origin.inputHashes()));
    }

    /** JSON has no infinity and no NaN, so these become null. */
    private static void addNumber(JsonObject json, String key, double value) {
        json.addProperty(key, Double.isFinite(value) ? Double.valueOf(value) : null);
    }

    private static JsonArray array(List<String> texts) {
        var array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }

    private static JsonObject object(Map<String, String> texts) {
        var object = new JsonObject();
        texts.forEach(object::addProperty);
        return object;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static RunSummary read(Path file) throws InputException {
        try {
            JsonObject json = parse(file);
            if (!FORMAT.equals(get(json, "format").getAsString())) {
                throw Causes.damaged(file, 0, "its format is not " + FORMAT);
            }
            int version = get(json, "format_version").getAsInt();
            if (version > FORMAT_VERSION) {
                throw new InputException(
                        Place.of(file),
                        "this run has format version " + version
                                + ", from a newer Whitney. Update Whitney to open it.");
            }
            var worst = new Residuals(number(json, "worst_gauss_residual"), number(json, "worst_energy_residual"));
            OptionalLong resumed = find(json, "resumed_from").stream()
                    .mapToLong(JsonElement::getAsLong)
                    .findAny();
            var summary = new RunSummary(origin(json), setup(json), outcome(json), worst, resumed);
            checkRanges(file, summary.setup(), summary.outcome());
            return summary;
        } catch (MissingKey e) {
            throw Causes.damaged(file, 0, "it has no \"" + e.getMessage() + "\"");
        } catch (JsonParseException e) {
            throw Causes.damaged(file, 0, "it is not JSON");
        } catch (IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException
                | DateTimeException e) {
            throw Causes.damaged(file, 0, "a value is of the wrong kind");
        }
    }

    /** A byte that is no UTF-8 is taken for damage and not for a code page, since the file began as UTF-8. */
    private static JsonObject parse(Path file) throws InputException {
        try (InputStream in = TextFile.open(file)) {
            ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(LARGEST_BYTES));
            if (in.read() >= 0) {
                throw Causes.damaged(file, 0, "it is larger than 16 MiB");
            }
            String text = StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
            return JsonParser.parseString(text).getAsJsonObject();
        } catch (CharacterCodingException e) {
            throw Causes.damaged(file, 0, "it is not in UTF-8");
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    private static void checkRanges(Path file, RunSetup setup, RunOutcome outcome) throws InputException {
        boolean possible = (setup.dimension() == 2 || setup.dimension() == 3)
                && setup.timeStep() > 0
                && Double.isFinite(setup.timeStep())
                && setup.courantLimit() >= 0
                && setup.plannedSteps() >= 0
                && outcome.steps() >= 0
                && Double.isFinite(outcome.loopSeconds());
        if (!possible) {
            throw Causes.damaged(file, 0, "no run has its dimension, its times or its numbers of steps");
        }
    }

    /** Whether a summary that cannot be read says that a later format is the cause. */
    static boolean isNewer(Path file) {
        try {
            return get(parse(file), "format_version").getAsInt() > FORMAT_VERSION;
        } catch (InputException
                | MissingKey
                | JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException damaged) {
            return false;
        }
    }

    private static RunOutcome outcome(JsonObject json) {
        JsonObject phases =
                find(json, "phase_seconds").map(JsonElement::getAsJsonObject).orElseGet(JsonObject::new);
        return new RunOutcome(
                constant(RunStatus.class, get(json, "status")),
                get(json, "steps").getAsLong(),
                get(json, "particle_steps").getAsLong(),
                get(json, "loop_seconds").getAsDouble(),
                PhaseSeconds.from(phase -> number(phases, word(phase)).orElse(0)),
                find(json, "message").map(JsonElement::getAsString));
    }

    private static RunSetup setup(JsonObject json) {
        return new RunSetup(
                get(json, "dimension").getAsInt(),
                get(json, "planned_steps").getAsLong(),
                get(json, "time_step").getAsDouble(),
                number(json, "courant_limit").orElse(Double.POSITIVE_INFINITY),
                get(json, "threads").getAsInt(),
                get(json, "ranks").getAsInt(),
                constant(KernelKind.class, get(json, "kernel")),
                list(json, "species", entry -> species(entry.getAsJsonObject())),
                list(json, "boundaries", JsonElement::getAsString),
                list(json, "emitters", JsonElement::getAsString),
                list(json, "probes", JsonElement::getAsString),
                Set.copyOf(list(json, "formats", entry -> constant(SnapshotFormat.class, entry))));
    }

    private static Species species(JsonObject json) {
        return new Species(
                get(json, "name").getAsString(),
                get(json, "charge").getAsDouble(),
                get(json, "mass").getAsDouble(),
                get(json, "mobile").getAsBoolean());
    }

    private static RunOrigin origin(JsonObject json) {
        return new RunOrigin(
                get(json, "version").getAsString(),
                get(json, "case").getAsString(),
                get(json, "run").getAsString(),
                Instant.parse(get(json, "started").getAsString()),
                get(json, "seed").getAsLong(),
                texts(json, "overrides"),
                texts(json, "input_hashes"));
    }

    private static Optional<JsonElement> find(JsonObject json, String key) {
        return Optional.ofNullable(json.get(key)).filter(value -> !value.isJsonNull());
    }

    private static JsonElement get(JsonObject json, String key) {
        return find(json, key).orElseThrow(() -> new MissingKey(key));
    }

    private static OptionalDouble number(JsonObject json, String key) {
        return find(json, key).stream().mapToDouble(JsonElement::getAsDouble).findAny();
    }

    private static <T> List<T> list(JsonObject json, String key, Function<JsonElement, T> entry) {
        return get(json, key).getAsJsonArray().asList().stream().map(entry).toList();
    }

    private static Map<String, String> texts(JsonObject json, String key) {
        Map<String, String> texts = new LinkedHashMap<>();
        get(json, key).getAsJsonObject().asMap().forEach((name, value) -> texts.put(name, value.getAsString()));
        return texts;
    }

    private static <E extends Enum<E>> E constant(Class<E> type, JsonElement word) {
        return Enum.valueOf(type, word.getAsString().toUpperCase(Locale.ROOT));
    }

    /** A key that every summary has is absent. */
    private static final class MissingKey extends RuntimeException {
        private static final long serialVersionUID = 1L;

        MissingKey(String key) {
            super(key);
        }
    }
}
