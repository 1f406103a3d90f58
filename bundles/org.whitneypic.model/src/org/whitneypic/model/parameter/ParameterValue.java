package org.whitneypic.model.parameter;

import java.util.List;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.formula.BoundFormula;

/** A parameter's text, read as the type that it was declared with. */
public sealed interface ParameterValue {

    /** The value of a {@link ParameterType#NUMBER}. */
    record Real(double value) implements ParameterValue {}

    /** The value of an {@link ParameterType#INTEGER}. */
    record Whole(long value) implements ParameterValue {}

    /** The value of a {@link ParameterType#FIELD}. */
    record Field(BoundFormula value) implements ParameterValue {}

    /** The value of a {@link ParameterType#VECTOR}. */
    record Vector(Vec3 value) implements ParameterValue {}

    /** The value of a {@link ParameterType#FLAG}. */
    record Flag(boolean value) implements ParameterValue {}

    /** The value of {@link ParameterType#ROWS}: at least one row, each of at least one number. */
    record Rows(List<double[]> value) implements ParameterValue {}

    /** A path, a name, a choice or free text. */
    record Text(String value) implements ParameterValue {}
}
