package org.whitneypic.model.validation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.Cases;
import org.whitneypic.model.pic.OutlinePoint;
import org.whitneypic.model.pic.PicPackage.Literals;

/** What a message is about, in the file's own words: {@code species "ion", mass "0"}. */
final class Subjects {

    /** The attributes by which people tell elements apart. */
    private static final List<String> KEYS = List.of("name", "group", "region", "type", "path", "side");

    private Subjects() {}

    static String of(EObject element, @Nullable EStructuralFeature feature) {
        if (feature instanceof EAttribute attribute && !key(element).equals(Optional.of(attribute))) {
            return withValue(of(element) + ", " + attribute.getName(), element, attribute);
        }
        return of(element);
    }

    static String of(EObject element) {
        EObject parent = element.eContainer();
        if (parent == null) {
            return "the case";
        }
        String name = (parent.eContainer() == null ? "" : of(parent) + ", ") + Cases.nameInFile(element);
        return key(element).map(key -> withValue(name, element, key)).orElse(name);
    }

    private static String withValue(String name, EObject element, EAttribute attribute) {
        String text = Cases.text(element, attribute);
        return text == null ? name : name + " " + Suggestions.quote(text);
    }

    private static Optional<EAttribute> key(EObject element) {
        return element instanceof OutlinePoint
                ? Optional.of(Literals.OUTLINE_POINT__AT)
                : KEYS.stream()
                        .map(element.eClass()::getEStructuralFeature)
                        .filter(Objects::nonNull)
                        .map(EAttribute.class::cast)
                        .findFirst();
    }
}
