package org.whitneypic.editor.design.sketch;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.whitneypic.editor.design.content.AttributeSetting;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.FormulaVector;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.PicPackage.Literals;

/**
 * One number of a shape, as the case words it.
 *
 * @param index the component of a vector, or {@link #WHOLE}
 */
record Term(AttributeSetting setting, int index) {

    static final int WHOLE = -1;

    private static final MathContext DIGITS = new MathContext(14);
    private static final Pattern NUMBER = Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");

    /** A number as a drawing writes it: without the round-off of its arithmetic. */
    static String write(double number) {
        return Figures.of(number, DIGITS);
    }

    static String write(Vec3 place) {
        return write(place.x()) + " " + write(place.y());
    }

    String text() {
        return index == WHOLE
                ? setting.text().strip()
                : FormulaVector.of(setting.text()).components().get(index).text();
    }

    boolean isNumber() {
        return NUMBER.matcher(text()).matches();
    }

    boolean isNegated() {
        return !isNumber() && text().startsWith("-");
    }

    /** The number that a drag may change: this one, or the value of the variable that it is. A formula has none. */
    Optional<Term> source(Case root) {
        if (isNumber()) {
            return Optional.of(this);
        }
        String name = text().replaceFirst("^[-+]\\s*", "");
        return root.getVariables().stream()
                .filter(variable -> name.equals(variable.getName()))
                .findFirst()
                .map(variable -> new Term(new AttributeSetting(variable, Literals.VARIABLE__VALUE), WHOLE))
                .filter(Term::isNumber);
    }

    /** The text of its setting with this term replaced. */
    String replacedIn(String whole, String text) {
        if (index == WHOLE) {
            return text;
        }
        List<String> parts = new ArrayList<>(
                FormulaVector.of(whole).components().stream().map(Formula::text).toList());
        parts.set(index, text);
        return String.join(whole.contains(",") ? ", " : " ", parts);
    }
}
