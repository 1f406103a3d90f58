package org.whitneypic.model.file;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.model.parameter.Attributes;

/** Turns the text of attributes into the model's values, and text into XML. */
final class AttributeValues {

    private static final List<String> FLAGS = List.of("true", "false");
    private static final int REPLACEMENT = 0xFFFD;

    private AttributeValues() {}

    static Optional<EAttribute> feature(EClass type, String name) {
        return type.getEStructuralFeature(name) instanceof EAttribute attribute
                ? Optional.of(attribute)
                : Optional.empty();
    }

    /** The value, or nothing if the text is none of those {@link #allowed}. Their letter case does not matter. */
    static Optional<Object> parse(EAttribute attribute, String text) {
        EDataType type = attribute.getEAttributeType();
        boolean isWord = type instanceof EEnum || type.getInstanceClass() == boolean.class;
        try {
            return Optional.of(
                    EcoreUtil.createFromString(type, isWord ? text.strip().toLowerCase(Locale.ROOT) : text));
        } catch (IllegalArgumentException notAllowed) {
            return Optional.empty();
        }
    }

    /** What the attribute takes, in words that follow "must be". */
    static String allowed(EAttribute attribute) {
        List<String> choices = Attributes.declaration(attribute).choices();
        if (choices.isEmpty()) {
            return String.join(" or ", FLAGS);
        }
        return attribute.getEAttributeType() instanceof EEnum
                ? "one of: " + String.join(", ", choices)
                : "empty, or any of these with spaces between: " + String.join(", ", choices);
    }

    /** The text between quotation marks. A character that XML cannot hold becomes U+FFFD. */
    static String quoted(String text, char quote) {
        var out = new StringBuilder().append(quote);
        text.codePoints().forEach(character -> {
            switch (character) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '"' -> out.append(quote == '"' ? "&quot;" : "\"");
                case '\'' -> out.append(quote == '\'' ? "&apos;" : "'");
                case '\t', '\n', '\r' -> out.append("&#").append(character).append(';');
                default -> out.appendCodePoint(isLegal(character) ? character : REPLACEMENT);
            }
        });
        return out.append(quote).toString();
    }

    private static boolean isLegal(int character) {
        return Character.isSupplementaryCodePoint(character)
                || character >= ' ' && character <= REPLACEMENT && !Character.isSurrogate((char) character);
    }
}
