package org.whitneypic.meshing;

import java.util.function.LongSupplier;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/**
 * Keeps a mesh in proportion to its files. A few bytes can stand for much: a range in a set, an instance, one more
 * group on an entity, a packed array. Readers count such entries here before they make them.
 */
final class Allowance {
    private static final long FREE = 200_000;
    /** A mesh that lists everything has less than two. */
    private static final long PER_BYTE = 20;

    private final LongSupplier bytes;
    private long spent;

    /** For files of which so many bytes have been read, as they are stored. */
    Allowance(LongSupplier bytes) {
        this.bytes = bytes;
    }

    /** For a mesh whose reader answers for its size. */
    static Allowance unlimited() {
        return new Allowance(() -> Long.MAX_VALUE / (2 * PER_BYTE));
    }

    long left() {
        return FREE + PER_BYTE * bytes.getAsLong() - spent;
    }

    void spend(long entries, Place place) throws InputException {
        spent += entries;
        if (left() < 0) {
            throw new InputException(
                    place,
                    "the file expands to more than " + FREE + " nodes, elements and members of groups, plus " + PER_BYTE
                            + " for each of its bytes. Remove the groups that are not needed, or save it"
                            + " unpacked and without instances.");
        }
    }
}
