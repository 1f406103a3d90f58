package org.whitneypic.model.formula;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whitneypic.fuzzing.Fuzzer;
import org.whitneypic.mesh.Vec3;

/** A mutated formula, vector or condition has a value, or is refused. */
class FuzzedFormulasTest {
    private static final Scope SCOPE = Scope.of(Map.of("a", Formula.of("2"), "wave", Formula.of("sin(x - c * t)")));

    /** Reads a text, and works out its value. */
    private interface Reading {
        void of(String text) throws FormulaException;
    }

    private static void fuzz(String name, Reading reading, String... valid) {
        new Fuzzer(name, e -> e instanceof FormulaException && e.getMessage().length() < 1000)
                .allocating(32 << 20, 2000)
                .run(
                        Stream.of(valid).map(text -> text.getBytes(UTF_8)).toList(),
                        300,
                        input -> reading.of(new String(input, UTF_8)));
    }

    @Test
    void formulas() {
        fuzz(
                "formula",
                text -> {
                    BoundFormula formula = SCOPE.bind(Formula.of(text));
                    formula.at(0.1, 0.2, 0.3, 1e-9);
                    formula.quick().at(0.1, 0.2, 0.3, 1e-9);
                },
                "- x ^ 2 + 3 * max(1, a, y) / (1 - exp(- t / 1e-9))",
                "wave ^ 3 * hypot(x, 2) - atan2(y, 1) * sqrt(abs(z + 4)) + round(2.5)",
                "2 ^ - 3 ^ 2 * cos(5 * pi) / log(10)");
    }

    @Test
    void vectors() {
        fuzz("vector", text -> SCOPE.vector(FormulaVector.of(text)), "1 -2 3e2", "max(1, a), 2 * a, 0");
    }

    @Test
    void conditions() {
        fuzz(
                "condition",
                text -> SCOPE.condition(Formula.of(text), 1).holds(new Vec3(1, 2, 3), new Vec3(0, 0, 1)),
                "nz > 0.9 and (0 < x <= a or hypot(x, y) = 2)");
    }
}
