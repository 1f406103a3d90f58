package org.whitneypic.meshing;

import org.whitneypic.io.Decimals;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** Numbers in the text of a mesh file, and the refusals that all formats share. */
final class Values {
    private Values() {}

    static long whole(String text, Place place) throws InputException {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw InputException.unexpected("a whole number", text, place);
        }
    }

    static double real(String text, Place place) throws InputException {
        double value = Decimals.parse(text);
        if (Double.isNaN(value)) {
            throw InputException.unexpected(
                    text.contains(",") ? "a number with a decimal point" : "a number", text, place);
        }
        return value;
    }

    /** A count that a file announces. It may bound a loop, but nothing is allocated on its word. */
    static int count(long count, Place place) throws InputException {
        if (count < 0 || count > Integer.MAX_VALUE) {
            throw damaged(place, count + " cannot be a count");
        }
        return (int) count;
    }

    static InputException damaged(Place place, String cause) {
        return new InputException(place, cause + ". The file is damaged or cut off: copy or save it again.");
    }

    static InputException missingNode(Place place, long tag) {
        return new InputException(
                place, "an element uses node " + tag + ", which is not among the nodes. Save the mesh again.");
    }

    static InputException unknownType(Place place, String type) {
        return new InputException(
                place, "element type " + type + " is not a triangle or tetrahedron. Mesh again with those.");
    }
}
