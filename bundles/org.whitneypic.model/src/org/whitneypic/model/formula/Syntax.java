package org.whitneypic.model.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.Suggestions;

/**
 * Cuts a formula into words and refuses those that may not follow one another. exp4j alone would take {@code 1 2 +} or
 * {@code max(1,2,3)+sin()}, and its messages give no remedy.
 */
final class Syntax {

    static final int LONGEST = 20_000;
    static final int DEEPEST = 200;
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*+");

    private static final Pattern NUMBER = Pattern.compile("(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][+-]?[0-9]++)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[0-9],[0-9]");

    /** A part of a formula. */
    sealed interface Word {}

    /** A number, an operator, a parenthesis or a comma. */
    record Plain(String text) implements Word {}

    /** A constant, coordinate or variable. */
    record Name(String name) implements Word {}

    /** The name of a function, and the number of arguments that follow. */
    record Call(Operation function, int arguments) implements Word {}

    private final String text;
    private final List<Word> words = new ArrayList<>();
    /** For each open parenthesis, the index of the word before it. */
    private final Deque<Integer> open = new ArrayDeque<>();

    private int at;
    private boolean afterValue;

    private Syntax(String text) {
        this.text = text;
    }

    static List<Word> words(String text) throws FormulaException {
        checkLength(text);
        return new Syntax(text).read();
    }

    static void checkLength(String text) throws FormulaException {
        if (text.length() > LONGEST) {
            throw new FormulaException("the formula has " + text.length() + " characters, and the limit is " + LONGEST
                    + ". Give parts of it to variables.");
        }
    }

    static boolean isSpace(int character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    /** Whether a comma in this text may be meant as a decimal point. */
    static boolean mayHoldDecimalComma(String text) {
        return DECIMAL_COMMA.matcher(text).find();
    }

    private List<Word> read() throws FormulaException {
        while (skipSpaces()) {
            String number = match(NUMBER);
            String name = match(NAME);
            if (number != null) {
                beginValue(number);
                value(new Plain(number), number);
            } else if (name != null) {
                name(name);
            } else {
                symbol(Character.toString(text.codePointAt(at)));
            }
        }
        if (words.isEmpty()) {
            throw new FormulaException("it is empty. Give a number or a formula.");
        }
        if (!afterValue) {
            throw new FormulaException("a value is missing at the end. Complete the formula.");
        }
        if (!open.isEmpty()) {
            throw new FormulaException("a \"(\" is never closed. Add the missing \")\".");
        }
        return words;
    }

    private boolean skipSpaces() {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at < text.length();
    }

    private @Nullable String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? matcher.group() : null;
    }

    private void beginValue(String word) throws FormulaException {
        if (afterValue) {
            throw fault("an operator is missing before", word, "Write products with *, and numbers without units.");
        }
    }

    private void value(Word word, String spelling) {
        words.add(word);
        at += spelling.length();
        afterValue = true;
    }

    private void name(String name) throws FormulaException {
        beginValue(name);
        value(new Name(name), name);
        if (skipSpaces() && text.charAt(at) == '(') {
            Operation function = Operation.function(name).orElseThrow(() -> unknownFunction(name));
            words.set(words.size() - 1, new Call(function, 1));
            afterValue = false;
        }
    }

    private static FormulaException unknownFunction(String name) {
        List<String> names = Operation.functions().stream().map(Operation::word).toList();
        String remedy = Suggestions.nearest(name, names)
                .filter(_ -> name.length() > 2)
                .map(near -> "Did you mean " + near + "?")
                .orElse("For a product, write * before the \"(\". The functions are: " + String.join(", ", names)
                        + ".");
        return new FormulaException("there is no function " + Suggestions.quote(name) + ". " + remedy);
    }

    private void symbol(String symbol) throws FormulaException {
        switch (symbol) {
            case "+", "-" -> afterValue = false;
            case "*", "/", "^" -> {
                endValue(symbol);
                afterValue = false;
            }
            case "(" -> openParenthesis();
            case ")" -> closeParenthesis();
            case "," -> comma();
            case "\u2212", "\u2013" -> throw fault("a typographic dash stands for the minus sign:", symbol, "Type -.");
            default -> throw fault("a formula cannot hold", symbol, "Its operators are + - * / ^ and parentheses.");
        }
        words.add(new Plain(symbol));
        at++;
    }

    private void endValue(String symbol) throws FormulaException {
        if (!afterValue) {
            String remedy = text.startsWith("**", at - 1) ? "Write powers with ^." : "Complete the formula.";
            throw fault("a value is missing before", symbol, remedy);
        }
    }

    private void openParenthesis() throws FormulaException {
        beginValue("(");
        if (open.size() == DEEPEST) {
            throw new FormulaException(
                    "parentheses are nested more than " + DEEPEST + " deep. Give parts of the formula to variables.");
        }
        open.push(words.size() - 1);
    }

    private void closeParenthesis() throws FormulaException {
        if (open.isEmpty()) {
            throw fault("nothing opens the", ")", "Remove it, or add the missing \"(\".");
        }
        endValue(")");
        Call call = enclosingCall();
        open.pop();
        if (call == null) {
            return;
        }
        Operation function = call.function();
        if (call.arguments() < function.arity() || call.arguments() > function.arity() && !function.isVariadic()) {
            String wanted = function.arity() == 1 ? "one argument" : "two arguments";
            throw new FormulaException(function.word() + " takes " + (function.isVariadic() ? "at least " : "") + wanted
                    + ", not " + call.arguments() + "."
                    + (mayHoldDecimalComma(text) ? " Write decimals with a point, not a comma." : ""));
        }
    }

    private void comma() throws FormulaException {
        Call call = enclosingCall();
        if (call == null) {
            throw mayHoldDecimalComma(text)
                    ? new FormulaException("it has a comma in a number. Write decimals with a point, as in 1.5, and no"
                            + " thousands separators.")
                    : fault(
                            "one value is wanted here, but there is a",
                            ",",
                            "Commas belong between a function's" + " arguments.");
        }
        endValue(",");
        words.set(open.element(), new Call(call.function(), call.arguments() + 1));
        afterValue = false;
    }

    private @Nullable Call enclosingCall() {
        return !open.isEmpty() && open.element() >= 0 && words.get(open.element()) instanceof Call call ? call : null;
    }

    private FormulaException fault(String cause, String word, String remedy) {
        return new FormulaException(
                cause + " " + Suggestions.quote(word) + " at character " + (at + 1) + ". " + remedy);
    }
}
