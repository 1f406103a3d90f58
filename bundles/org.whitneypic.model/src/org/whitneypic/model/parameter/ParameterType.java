package org.whitneypic.model.parameter;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What kind of value a parameter takes, which decides how it is read, checked and edited. */
public enum ParameterType {
    /** A formula that gives one number. */
    NUMBER,
    /** A formula that gives a whole number. */
    INTEGER,
    /** A formula that may use x, y, z and t. */
    FIELD,
    /** Two or three numbers. */
    VECTOR,
    /** The path of a file that exists, relative to the case file. */
    FILE,
    /** The name of a group of the mesh's facets. */
    FACET_GROUP,
    /** The name of a group of the mesh's cells. */
    REGION,
    /** The name of one of the case's species. */
    SPECIES,
    /** One of the declared choices. */
    CHOICE,
    /** True or false. */
    FLAG,
    /** Rows of numbers, separated by semicolons. */
    ROWS,
    /** Any text. */
    TEXT;

    /** The type with this {@link #word}. */
    public static Optional<ParameterType> named(String word) {
        return Arrays.stream(values()).filter(type -> type.word().equals(word)).findFirst();
    }

    /** The type's name in declarations, such as {@code facet-group}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
