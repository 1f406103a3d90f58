package org.whitneypic.model.parameter;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.model.Description;
import org.whitneypic.model.pic.PicPackage;

/** Declares the model's attributes as sources declare their parameters, so that one form and one rule serve both. */
public final class Attributes {

    private Attributes() {}

    /** The declaration that an attribute's type and annotations make. */
    public static ParameterDeclaration declaration(EAttribute attribute) {
        Description description = Description.of(attribute);
        Range range = detail(attribute, "minimum")
                .map(bound -> Range.ANY.atLeast(Double.parseDouble(bound)))
                .or(() -> detail(attribute, "above").map(bound -> Range.ANY.above(Double.parseDouble(bound))))
                .orElse(Range.ANY);
        return new ParameterDeclaration(
                attribute.getName(),
                description.label(),
                detail(attribute, "type").flatMap(ParameterType::named).orElse(typeOf(attribute.getEAttributeType())),
                description.unit(),
                Optional.ofNullable(attribute.getDefaultValueLiteral()),
                attribute.isRequired(),
                range,
                choices(attribute.getEAttributeType()),
                description.help(),
                detail(attribute, "advanced").map(Boolean::valueOf).orElse(false));
    }

    private static Optional<String> detail(EAttribute attribute, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(attribute, Description.ANNOTATION, key));
    }

    private static ParameterType typeOf(EDataType type) {
        if (type instanceof EEnum) {
            return ParameterType.CHOICE;
        }
        if (type.equals(PicPackage.Literals.FORMULA)) {
            return ParameterType.NUMBER;
        }
        if (type.equals(PicPackage.Literals.FORMULA_VECTOR)) {
            return ParameterType.VECTOR;
        }
        return type.getInstanceClass() == boolean.class ? ParameterType.FLAG : ParameterType.TEXT;
    }

    private static List<String> choices(EDataType type) {
        EDataType single =
                type.equals(PicPackage.Literals.SNAPSHOT_FORMATS) ? PicPackage.Literals.SNAPSHOT_FORMAT : type;
        return single instanceof EEnum literals
                ? literals.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : List.of();
    }
}
