package org.whitneypic.model.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whitneypic.mesh.Vec3;

/**
 * A test of a place on a surface: comparisons of formulas in x, y, z and the normal nx, ny, nz, joined by {@code and}
 * and {@code or}. A formula that is compared with nothing holds where it is above 0.
 */
public final class Condition {

    private static final int DEEPEST = 50;

    /** Values that differ by less than this share of their size are equal. */
    private static final double ROUND_OFF = 1e-9;

    private static final Map<String, Term> NORMAL =
            Map.of("nx", new Term.Coordinate(4), "ny", new Term.Coordinate(5), "nz", new Term.Coordinate(6));
    private static final Pattern OR = Pattern.compile("(?iU)\\bor\\b|\\|\\|");
    private static final Pattern AND = Pattern.compile("(?iU)\\band\\b|&&");
    private static final Pattern COMPARISON = Pattern.compile("[<>!=]=|[<>=]");

    private final Names names;
    private final double extent;
    private final Predicate<double[]> test;

    Condition(Formula formula, Names names, double extent) throws FormulaException {
        this.names = names;
        this.extent = extent;
        Syntax.checkLength(formula.text());
        test = parse(formula.text(), 0);
    }

    /** Whether it holds at a point with this unit normal. A comparison with NaN does not. */
    public boolean holds(Vec3 point, Vec3 normal) {
        return test.test(new double[] {point.x(), point.y(), point.z(), 0, normal.x(), normal.y(), normal.z()});
    }

    private Predicate<double[]> parse(String text, int depth) throws FormulaException {
        if (depth > DEEPEST) {
            throw new FormulaException("its parentheses are more than " + DEEPEST + " deep. Simplify it.");
        }
        List<List<Predicate<double[]>>> choices = new ArrayList<>();
        for (String choice : split(text, OR).parts()) {
            List<Predicate<double[]>> demands = new ArrayList<>();
            for (String demand : split(choice, AND).parts()) {
                demands.addAll(comparisons(demand, depth));
            }
            choices.add(demands);
        }
        return place -> choices.stream().anyMatch(all -> all.stream().allMatch(each -> each.test(place)));
    }

    private List<Predicate<double[]>> comparisons(String text, int depth) throws FormulaException {
        Pieces pieces = split(text, COMPARISON);
        if (pieces.separators().isEmpty()) {
            boolean bracketed = text.startsWith("(")
                    && text.endsWith(")")
                    && COMPARISON.matcher(text).find();
            return List.of(
                    bracketed ? parse(text.substring(1, text.length() - 1), depth + 1) : compare(text, ">", "0"));
        }
        List<Predicate<double[]>> chain = new ArrayList<>();
        for (int i = 0; i < pieces.separators().size(); i++) {
            chain.add(compare(
                    pieces.parts().get(i),
                    pieces.separators().get(i),
                    pieces.parts().get(i + 1)));
        }
        return chain;
    }

    private Predicate<double[]> compare(String left, String relation, String right) throws FormulaException {
        Term first = term(left);
        Term second = term(right);
        double scale = first.dependsOnSpace() || second.dependsOnSpace() ? extent : 1;
        Program a = Program.of(first);
        Program b = Program.of(second);
        boolean unequal = "!=".equals(relation);
        boolean ifBelow = unequal || relation.startsWith("<");
        boolean ifAbove = unequal || relation.startsWith(">");
        boolean ifEqual = !unequal && relation.endsWith("=");
        return place -> {
            double one = a.run(place);
            double other = b.run(place);
            double slack = ROUND_OFF * Math.min(scale, 1);
            double difference = one - other;
            if (Math.abs(difference) <= slack + ROUND_OFF * Math.min(Math.abs(one), Math.abs(other))) {
                return ifEqual;
            }
            return difference < 0 ? ifBelow : difference > 0 && ifAbove;
        };
    }

    private Term term(String text) throws FormulaException {
        if (text.isBlank()) {
            throw new FormulaException("a part of it is missing. Write it as in: nx > 0.9 and y > 2.");
        }
        Term term = names.term(new Postfix(Formula.of(text)), NORMAL);
        if (term.dependsOnTime()) {
            throw new FormulaException(
                    "it depends on t, but a group is the same at all times. Use x, y, z, nx, ny and nz.");
        }
        return term;
    }

    /** Cuts a text at the separators that stand outside all parentheses. */
    private static Pieces split(String text, Pattern separator) {
        var pieces = new Pieces(new ArrayList<>(), new ArrayList<>());
        Matcher matcher = separator.matcher(text);
        int start = 0;
        int seen = 0;
        int depth = 0;
        while (matcher.find()) {
            for (; seen < matcher.start(); seen++) {
                depth += text.charAt(seen) == '(' ? 1 : 0;
                depth -= text.charAt(seen) == ')' ? 1 : 0;
            }
            if (depth == 0) {
                pieces.parts().add(text.substring(start, matcher.start()).strip());
                pieces.separators().add(matcher.group());
                start = matcher.end();
            }
        }
        pieces.parts().add(text.substring(start).strip());
        return pieces;
    }

    private record Pieces(List<String> parts, List<String> separators) {}
}
