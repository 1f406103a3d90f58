package org.whitneypic.model.file;

import java.util.List;

/**
 * An element as its file spells it, cut so that the pieces in order give the text back.
 *
 * @param before the white space and comments that lead up to it
 * @param name its name, with any prefix
 * @param line the line at which it begins
 * @param attributes its attributes in the file's order
 * @param padding the white space between the last attribute and the end of the start tag
 * @param children the elements inside it
 * @param inside the white space and comments after the last child
 * @param endTag its end tag, or empty if the start tag closes it
 * @param after the comments that follow it on the same line; for the root, the rest of the file
 */
record Tag(
        String before,
        String name,
        int line,
        List<Attribute> attributes,
        String padding,
        List<Tag> children,
        String inside,
        String endTag,
        String after) {

    /**
     * An attribute as its file spells it.
     *
     * @param before the white space that leads up to it
     * @param name its name, with any prefix
     * @param line the line of its name
     * @param assignment the equals sign and the white space around it
     * @param quoted its value as written, with the quotation marks
     * @param value what that means
     */
    record Attribute(String before, String name, int line, String assignment, String quoted, String value) {}

    /** Text where only elements, comments and white space may stand. */
    record StrayText(String text, int line) {}
}
