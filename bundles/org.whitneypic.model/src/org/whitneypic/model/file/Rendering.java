package org.whitneypic.model.file;

import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** A case's text, and the offset in it of each element and attribute. */
record Rendering(String text, LineIndex lines, Map<Part, Integer> offsets) {

    /** An element or, with a feature, one of its attributes. */
    record Part(EObject element, @Nullable EStructuralFeature feature) {}

    /** The line of an attribute, else that of its element, else 0. */
    int line(EObject element, @Nullable EStructuralFeature feature) {
        int offset = offset(element, feature);
        return offset < 0 ? 0 : lines.lineOf(offset);
    }

    /** The offset of an attribute, else that of its element, else -1. */
    int offset(EObject element, @Nullable EStructuralFeature feature) {
        return offsets.getOrDefault(new Part(element, feature), offsets.getOrDefault(new Part(element, null), -1));
    }
}
