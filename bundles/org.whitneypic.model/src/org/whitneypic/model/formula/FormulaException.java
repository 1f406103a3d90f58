package org.whitneypic.model.formula;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A formula has no usable value. The message gives the cause and the remedy, but not the place. */
public final class FormulaException extends Exception {

    private static final long serialVersionUID = 1L;

    private final @Nullable String variable;

    /** A fault of the formula itself. */
    public FormulaException(String message) {
        this(message, null);
    }

    FormulaException(String message, @Nullable String variable) {
        super(message, null, false, false);
        this.variable = variable;
    }

    /** The variable whose value is at fault, if the formula only fails by using it. */
    public Optional<String> variable() {
        return Optional.ofNullable(variable);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
