package org.whitneypic.engine.state;

import java.util.Arrays;

/** An archive in an array, which can go to another rank as a message. Its whole numbers are exact up to 2⁵³. */
public final class Tape implements Archive {
    private final boolean reading;
    private double[] numbers;
    private int at;

    /** An empty one, to write. */
    public Tape() {
        reading = false;
        numbers = new double[0];
    }

    /** One to read, with what {@link #contents} gave. */
    public Tape(double[] contents) {
        reading = true;
        numbers = contents;
    }

    public double[] contents() {
        return Arrays.copyOf(numbers, at);
    }

    @Override
    public boolean isReading() {
        return reading;
    }

    @Override
    public long number(long value) {
        return (long) real(value);
    }

    @Override
    public double real(double value) {
        double[] one = {value};
        reals(one, 0, 1);
        return one[0];
    }

    @Override
    public void reals(double[] values, int from, int count) {
        if (reading) {
            System.arraycopy(numbers, at, values, from, count);
        } else {
            numbers = at + count > numbers.length ? Arrays.copyOf(numbers, 2 * (at + count)) : numbers;
            System.arraycopy(values, from, numbers, at, count);
        }
        at += count;
    }

    @Override
    public byte[] bytes(byte[] value) {
        byte[] found = Arrays.copyOf(value, (int) number(value.length));
        for (int i = 0; i < found.length; i++) {
            found[i] = (byte) number(found[i]);
        }
        return found;
    }
}
