package org.whitneypic.model.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.whitneypic.io.Suggestions;

/** What each name means. Every variable is resolved once, without recursion, when this is made. */
final class Names {

    /** Searching more variables than this for each misspelt name would take quadratic time. */
    private static final int MOST_SEARCHED = 1000;

    private static final double C = 299_792_458;
    private static final double EPS0 = 8.8541878188e-12;
    private static final Map<String, Term> BUILT_IN = builtIn();

    private final Map<String, Formula> variables;
    private final Map<String, Term> meanings = new HashMap<>(BUILT_IN);
    private final Map<String, FormulaException> faults = new HashMap<>();

    /** A variable that waits for those that it uses. */
    private record Pending(String name, Postfix formula, Iterator<String> unvisited) {}

    Names(Map<String, Formula> variables) {
        this.variables = new LinkedHashMap<>(variables);
        this.variables.keySet().forEach(this::resolve);
    }

    /** CODATA 2022, and the coordinates. */
    private static Map<String, Term> builtIn() {
        Map<String, Term> terms = new LinkedHashMap<>();
        terms.put("pi", new Term.Constant(Math.PI));
        terms.put("c", new Term.Constant(C));
        terms.put("eps0", new Term.Constant(EPS0));
        terms.put("mu0", new Term.Constant(1 / (EPS0 * C * C)));
        terms.put("qe", new Term.Constant(1.602176634e-19));
        terms.put("me", new Term.Constant(9.1093837139e-31));
        terms.put("mp", new Term.Constant(1.67262192595e-27));
        List<String> coordinates = List.of("x", "y", "z", "t");
        coordinates.forEach(name -> terms.put(name, new Term.Coordinate(coordinates.indexOf(name))));
        return terms;
    }

    static boolean isBuiltIn(String name) {
        return BUILT_IN.containsKey(name);
    }

    /** The term of a formula that may use any of the names. */
    Term term(Postfix formula) throws FormulaException {
        return term(formula, Map.of());
    }

    /** The same with further names, which hide variables from the formula itself but not from other variables. */
    Term term(Postfix formula, Map<String, Term> own) throws FormulaException {
        Map<String, Term> used = new HashMap<>(own);
        for (String name : formula.names()) {
            if (own.containsKey(name)) {
                continue;
            }
            FormulaException fault = faults.get(name);
            if (fault != null) {
                throw new FormulaException(
                        "it uses the variable " + Suggestions.quote(name) + ", which has no value. Mend that first.",
                        name);
            }
            if (!meanings.containsKey(name)) {
                throw new FormulaException("nothing is called " + Suggestions.quote(name) + ". " + remedy(name));
            }
            used.put(name, meanings.get(name));
        }
        return formula.term(used);
    }

    /** Throws what is wrong with a variable's own value, if anything. */
    void check(String variable) throws FormulaException {
        FormulaException fault = faults.get(variable);
        if (fault != null) {
            throw fault;
        }
    }

    private String remedy(String name) {
        if (Operation.function(name).isPresent()) {
            return "Give the function its argument in parentheses: " + name + "(...).";
        }
        if ("e".equals(name)) {
            return "Write qe for the elementary charge, and exp(...) for a power of Euler's number.";
        }
        String general = "Define it as a variable, or use one of: " + String.join(", ", BUILT_IN.keySet()) + ".";
        if (variables.size() > MOST_SEARCHED) {
            return general;
        }
        List<String> known = new ArrayList<>(variables.keySet());
        known.addAll(BUILT_IN.keySet());
        return Suggestions.nearest(name, known)
                .map(near -> "Did you mean " + Suggestions.quote(near) + "? If not, define it as a variable.")
                .orElse(general);
    }

    private void resolve(String first) {
        Deque<Pending> path = new ArrayDeque<>();
        Set<String> onPath = new HashSet<>();
        visit(first, path, onPath);
        while (!path.isEmpty()) {
            Pending top = path.element();
            if (top.unvisited().hasNext()) {
                visit(top.unvisited().next(), path, onPath);
                continue;
            }
            try {
                if (!faults.containsKey(top.name())) {
                    meanings.put(top.name(), term(top.formula()));
                }
            } catch (FormulaException e) {
                faults.put(top.name(), e);
            }
            onPath.remove(path.pop().name());
        }
    }

    private void visit(String name, Deque<Pending> path, Set<String> onPath) {
        if (!variables.containsKey(name) || meanings.containsKey(name) || faults.containsKey(name)) {
            return;
        }
        if (onPath.contains(name)) {
            String user = path.element().name();
            String through = user.equals(name) ? "" : ", through " + Suggestions.quote(user);
            faults.put(name, new FormulaException("it depends on itself" + through + ". Break the circle."));
            return;
        }
        try {
            var formula = new Postfix(Objects.requireNonNull(variables.get(name)));
            path.push(new Pending(name, formula, formula.names().iterator()));
            onPath.add(name);
        } catch (FormulaException e) {
            faults.put(name, e);
        }
    }
}
