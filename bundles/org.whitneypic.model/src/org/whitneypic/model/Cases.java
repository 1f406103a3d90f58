package org.whitneypic.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.jspecify.annotations.Nullable;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.LengthUnit;
import org.whitneypic.model.pic.Variable;

/** Questions about a case and its elements that the generated interfaces do not answer. */
public final class Cases {

    private Cases() {}

    /** The case's variables, with the given values in place of their own. Overrides of other names are left out. */
    public static Scope scope(Case root, Map<String, Formula> overrides) {
        Map<String, Formula> values = new LinkedHashMap<>();
        for (Variable variable : root.getVariables()) {
            String name = variable.getName();
            if (name != null) {
                Formula own = variable.getValue() == null ? Formula.of("") : variable.getValue();
                values.putIfAbsent(name, overrides.getOrDefault(name, own));
            }
        }
        return Scope.of(values);
    }

    /** The length of a unit in metres. */
    public static double metres(LengthUnit unit) {
        return switch (unit) {
            case M -> 1;
            case CM -> 1e-2;
            case MM -> 1e-3;
            case UM -> 1e-6;
        };
    }

    /** The name of the attribute or element that stands for a feature in a case file. */
    public static String nameInFile(EStructuralFeature feature) {
        String name = EcoreUtil.getAnnotation(feature, ExtendedMetaData.ANNOTATION_URI, "name");
        return name == null ? feature.getName() : name;
    }

    /** The name of an element in a case file: that of its kind, as for a circle, or else that of its feature. */
    public static String nameInFile(EObject element) {
        return elementName(element.eClass()).orElseGet(() -> nameInFile(element.eContainingFeature()));
    }

    /** The name that a kind's elements have wherever they stand, so that they need no {@code xsi:type}. */
    public static Optional<String> elementName(EClass kind) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(kind, Description.ANNOTATION, "element"));
    }

    /** An attribute's value as a case file would hold it, or null if it has neither a value nor a default. */
    public static @Nullable String text(EObject element, EAttribute attribute) {
        Object value = element.eGet(attribute);
        return value == null ? null : EcoreUtil.convertToString(attribute.getEAttributeType(), value);
    }
}
