package org.whitneypic.engine.state;

import java.io.IOException;

/**
 * A stream of numbers that is either being written or being read. Each part of the engine passes its state through it
 * in one method, so saving and restoring cannot fall out of step. The order of those calls is the checkpoint's format.
 */
public interface Archive {
    /** Takes what is written, and forgets it. */
    Archive NOWHERE = new Archive() {
        @Override
        public boolean isReading() {
            return false;
        }

        @Override
        public long number(long value) {
            return value;
        }

        @Override
        public void reals(double[] values, int from, int count) { // Nothing is kept.
        }

        @Override
        public byte[] bytes(byte[] value) {
            return value;
        }
    };

    boolean isReading();

    /** Writes a number and returns it, or reads one. */
    long number(long value) throws IOException;

    /** Writes part of an array, or reads into it. */
    void reals(double[] values, int from, int count) throws IOException;

    /** Writes bytes and returns them, or reads some. */
    byte[] bytes(byte[] value) throws IOException;

    default double real(double value) throws IOException {
        return Double.longBitsToDouble(number(Double.doubleToRawLongBits(value)));
    }

    /** Writes an array, or reads into it one of the same length. */
    default void reals(double[] values) throws IOException {
        same(values.length);
        reals(values, 0, values.length);
    }

    /** Writes a size that the case decides, or checks that the stored one is the same. */
    default void same(long size) throws IOException {
        if (number(size) != size) {
            throw new IOException("it belongs to another mesh or case");
        }
    }

    /** Writes a number from 0 to a limit and returns it, or reads one. */
    default int upTo(int limit, int value) throws IOException {
        long found = number(value);
        if (found < 0 || found > limit) {
            throw new IOException("a count in it is out of range");
        }
        return (int) found;
    }
}
