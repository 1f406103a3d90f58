package org.whitneypic.model.formula;

/**
 * A number or a formula, exactly as it was typed. Any text is a formula; {@link Scope#bind} says what is wrong with it.
 */
public record Formula(String text) {

    /** The formula with this text. */
    public static Formula of(String text) {
        return new Formula(text);
    }

    @Override
    public String toString() {
        return text;
    }
}
