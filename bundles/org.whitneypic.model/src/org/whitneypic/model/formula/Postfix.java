package org.whitneypic.model.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;

/** A formula as exp4j parses it, in reverse Polish order, with its names still open. */
final class Postfix {

    private final Token[] tokens;
    private final Map<String, String> namesByAlias = new LinkedHashMap<>();

    /** Names reach exp4j under aliases, so that its own functions and its rules for names play no part. */
    Postfix(Formula formula) throws FormulaException {
        Map<String, Function> functions = new HashMap<>();
        var text = new StringJoiner(" ");
        for (Syntax.Word word : Syntax.words(formula.text())) {
            switch (word) {
                case Syntax.Plain plain -> text.add(plain.text());
                case Syntax.Name name -> {
                    String alias = "v" + namesByAlias.size();
                    namesByAlias.put(alias, name.name());
                    text.add(alias);
                }
                case Syntax.Call call -> {
                    String alias = "f" + functions.size();
                    functions.put(alias, new Application(alias, call));
                    text.add(alias);
                }
            }
        }
        tokens = ShuntingYard.convertToRPN(text.toString(), functions, Map.of(), namesByAlias.keySet(), false);
    }

    /** The names that the formula uses, in order, with repeats. */
    List<String> names() {
        return List.copyOf(namesByAlias.values());
    }

    /** The formula's term, given a term for each of its {@link #names}. */
    Term term(Map<String, Term> meanings) {
        Deque<Term> stack = new ArrayDeque<>();
        for (Token token : tokens) {
            stack.push(
                    switch (token) {
                        case NumberToken number -> new Term.Constant(number.getValue());
                        case VariableToken name ->
                            Objects.requireNonNull(meanings.get(namesByAlias.get(name.getName())));
                        case OperatorToken operator -> apply(operator.getOperator(), stack);
                        default -> apply(((Application) ((FunctionToken) token).getFunction()).call, stack);
                    });
        }
        return stack.pop();
    }

    private static Term apply(Operator operator, Deque<Term> stack) {
        Term last = stack.pop();
        if (operator.getNumOperands() == 1) {
            return "-".equals(operator.getSymbol()) ? Term.of(Operation.NEGATE, last) : last;
        }
        Operation operation = switch (operator.getSymbol()) {
            case "+" -> Operation.ADD;
            case "-" -> Operation.SUBTRACT;
            case "*" -> Operation.MULTIPLY;
            case "/" -> Operation.DIVIDE;
            default -> Operation.POW;
        };
        return Term.of(operation, stack.pop(), last);
    }

    private static Term apply(Syntax.Call call, Deque<Term> stack) {
        Term result = stack.pop();
        if (call.arguments() == 1) {
            return Term.of(call.function(), result);
        }
        for (int i = 1; i < call.arguments(); i++) {
            result = Term.of(call.function(), stack.pop(), result);
        }
        return result;
    }

    /** One call of a function, as exp4j sees it. */
    private static final class Application extends Function {
        private final Syntax.Call call;

        Application(String alias, Syntax.Call call) {
            super(alias, call.arguments());
            this.call = call;
        }

        @Override
        public double apply(double... arguments) {
            throw new UnsupportedOperationException("exp4j parses formulas, and compiled code evaluates them");
        }
    }
}
