package org.whitneypic.sweep;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.TextFile;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.simulation.RunOptions;

/** The format of {@code sweep.json}. The case is named from the sweep's folder, so the two can move together. */
final class SweepFile {
    private static final String FORMAT = "whitney-sweep";
    private static final int VERSION = 1;
    private static final int LARGEST = 64 << 20;
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private SweepFile() {}

    static String text(Sweep sweep, Path folder) throws IOException {
        var json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", VERSION);
        json.addProperty("case", nameFrom(folder.toRealPath(), sweep.caseFile().toAbsolutePath()));
        sweep.options().run().ifPresent(run -> json.addProperty("run", run));
        sweep.options().steps().ifPresent(steps -> json.addProperty("steps", steps));
        var settings = new JsonObject();
        sweep.options().variables().forEach((name, value) -> settings.addProperty(name, value.text()));
        json.add("set", settings);
        json.add("vary", array(sweep.variations().stream().map(Variation::written)));
        json.add("results", array(sweep.analysis().results().stream().map(Result::text)));
        json.addProperty("tail", sweep.analysis().tail());
        json.addProperty("axes", sweep.analysis().axes().word());
        return GSON.toJson(json) + "\n";
    }

    /** A case that is a link stays one, since its paths start from where the link is. */
    private static String nameFrom(Path folder, Path caseFile) throws IOException {
        Path parent = caseFile.resolveSibling("");
        Path real = Files.isDirectory(parent) ? parent.toRealPath().resolve(caseFile.getFileName()) : caseFile;
        Path name = Objects.equals(folder.getRoot(), real.getRoot()) ? folder.relativize(real) : real;
        return name.toString().replace(File.separatorChar, '/');
    }

    private static JsonArray array(Stream<String> texts) {
        var array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }

    static Sweep read(Path file) throws InputException {
        try {
            JsonObject json =
                    JsonParser.parseString(TextFile.read(file, LARGEST)).getAsJsonObject();
            if (!FORMAT.equals(member(json, "format").getAsString())) {
                throw new ParseException("its format is not " + FORMAT + ".", 0);
            }
            if (member(json, "version").getAsInt() > VERSION) {
                throw new InputException(
                        Place.of(file),
                        "a later version of Whitney has written this sweep. Use that version, or another folder.");
            }
            return sweep(json, file.toAbsolutePath().resolveSibling("").toRealPath());
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        } catch (ParseException e) {
            throw damaged(file, String.valueOf(e.getMessage()));
        } catch (JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException e) {
            throw damaged(file, "it is not the JSON of a sweep.");
        }
    }

    private static Sweep sweep(JsonObject json, Path folder) throws ParseException {
        Map<String, Formula> settings = new LinkedHashMap<>();
        member(json, "set")
                .getAsJsonObject()
                .asMap()
                .forEach((name, value) -> settings.put(name, Formula.of(value.getAsString())));
        List<Variation> variations = new ArrayList<>();
        for (JsonElement each : member(json, "vary").getAsJsonArray()) {
            if (variations.size() <= Sweep.MOST_NAMES) {
                variations.add(Variation.parse(each.getAsString()));
            }
        }
        List<Result> results = new ArrayList<>();
        for (JsonElement each : member(json, "results").getAsJsonArray()) {
            results.add(Result.parse(each.getAsString()));
        }
        return new Sweep(
                folder.resolve(member(json, "case").getAsString()).normalize(),
                new RunOptions(
                        Optional.ofNullable(json.get("run")).map(JsonElement::getAsString),
                        json.has("steps") ? OptionalLong.of(json.get("steps").getAsLong()) : OptionalLong.empty(),
                        OptionalInt.empty(),
                        settings),
                variations,
                new Analysis(
                        results,
                        member(json, "tail").getAsDouble(),
                        Analysis.Axes.parse(member(json, "axes").getAsString())));
    }

    private static JsonElement member(JsonObject json, String name) throws ParseException {
        if (!json.has(name)) {
            throw new ParseException("it lacks \"" + name + "\".", 0);
        }
        return json.get(name);
    }

    private static InputException damaged(Path file, String cause) {
        return new InputException(
                Place.of(file),
                "this file is damaged: " + cause
                        + " Remove it, and give the sweep's case and options again; finished points are kept.");
    }
}
