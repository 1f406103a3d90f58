package org.whitneypic.model.geometry;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.whitneypic.model.formula.FormulaException;

/** A part of a case's mesh element makes no sense. The message gives the cause and the remedy, but not the place. */
public final class GeometryException extends Exception {

    private static final long serialVersionUID = 1L;

    private final transient EObject element;
    private final transient @Nullable EAttribute attribute;

    /** A fault of one attribute, or with null of the whole element. */
    public GeometryException(EObject element, @Nullable EAttribute attribute, String message) {
        super(message);
        this.element = element;
        this.attribute = attribute;
    }

    GeometryException(EObject element, EAttribute attribute, FormulaException fault) {
        this(element, attribute, fault.getMessage());
        initCause(fault);
    }

    /** Where the fault is. */
    public EObject element() {
        return element;
    }

    /** The value at fault, or null for the element as a whole. */
    public @Nullable EAttribute attribute() {
        return attribute;
    }

    /** The variable whose value is at fault, if the element only fails by using it. */
    public Optional<String> variable() {
        return getCause() instanceof FormulaException fault ? fault.variable() : Optional.empty();
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
