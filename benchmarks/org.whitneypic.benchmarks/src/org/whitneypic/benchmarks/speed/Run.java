package org.whitneypic.benchmarks.speed;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A finished run.
 *
 * @param summary its {@code summary.json}
 */
record Run(Exit exit, JsonObject summary) {
    /** NaN where the summary has none. */
    double number(String key) {
        return number(summary, key);
    }

    private static double number(JsonObject json, String key) {
        return Optional.ofNullable(json.get(key))
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsDouble)
                .orElse(Double.NaN);
    }

    double particles() {
        return number("particle_steps") / number("steps");
    }

    /** The whole loop, in ns a particle-step. */
    double cost() {
        return perParticleStep(number("loop_seconds"));
    }

    /** Some phases together, in ns a particle-step. */
    double costOf(String... phases) {
        JsonObject seconds = summary.get("phase_seconds") instanceof JsonObject found ? found : new JsonObject();
        return perParticleStep(
                Stream.of(phases).mapToDouble(phase -> number(seconds, phase)).sum());
    }

    double particleCost() {
        return costOf("push", "crossers", "binning", "emission");
    }

    private double perParticleStep(double seconds) {
        return 1e9 * seconds / number("particle_steps");
    }

    /** The wall time of all but the loop, from the start of the process. */
    double setupSeconds() {
        return exit.seconds() - number("loop_seconds");
    }

    /** NaN where the system does not tell. */
    double bytesPerParticle() {
        return exit.peakBytes().isPresent() ? exit.peakBytes().getAsLong() / particles() : Double.NaN;
    }
}
