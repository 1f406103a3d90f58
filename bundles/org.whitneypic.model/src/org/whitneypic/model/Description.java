package org.whitneypic.model;

import java.util.Objects;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * What a form shows for a class, feature or enumeration literal of the model, read from its annotations.
 *
 * @param label its name in plain words
 * @param unit the unit of its value, or empty
 * @param help a sentence or two on what it means
 */
public record Description(String label, String unit, String help) {

    /** The source of the annotations that hold labels, units, types, bounds and help. */
    public static final String ANNOTATION = "urn:whitney:description";

    /** The description of a part of the model. */
    public static Description of(ENamedElement element) {
        return new Description(detail(element, "label"), detail(element, "unit"), detail(element, "help"));
    }

    private static String detail(ENamedElement element, String key) {
        return Objects.requireNonNullElse(EcoreUtil.getAnnotation(element, ANNOTATION, key), "");
    }
}
