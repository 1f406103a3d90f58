package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A quantity against time, with the fits that give its frequency and its rate of growth. */
record Signal(List<Point> points) {
    /** One sample. */
    record Point(double time, double value) {}

    Signal between(double from, double to) {
        return new Signal(
                points.stream().filter(p -> p.time() >= from && p.time() <= to).toList());
    }

    /** The value that is farthest from 0, with its sign. */
    double extreme() {
        return points.stream()
                .map(Point::value)
                .reduce((a, b) -> Math.abs(a) >= Math.abs(b) ? a : b)
                .orElseThrow();
    }

    /** The local maxima. */
    Signal peaks() {
        return new Signal(IntStream.range(1, points.size() - 1)
                .filter(i -> points.get(i).value()
                        > Math.max(points.get(i - 1).value(), points.get(i + 1).value()))
                .mapToObj(points::get)
                .toList());
    }

    /** The slope of the line that fits best. */
    double rate() {
        return slope(points);
    }

    /** The rate of the exponential that fits best. */
    double growthRate() {
        return slope(points.stream()
                .map(p -> new Point(p.time(), Math.log(p.value())))
                .toList());
    }

    /** The angular frequency: the phase gains π from each zero to the next. */
    double angularFrequency() {
        List<Point> phases = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            Point a = points.get(i - 1);
            Point b = points.get(i);
            if (a.value() * b.value() < 0) {
                double zero = a.time() + (b.time() - a.time()) * a.value() / (a.value() - b.value());
                phases.add(new Point(zero, Math.PI * phases.size()));
            }
        }
        return slope(phases);
    }

    private static double slope(List<Point> line) {
        assertTrue(line.size() >= 3, "too few points for a fit");
        double middle = line.stream().mapToDouble(Point::time).average().orElseThrow();
        return line.stream().mapToDouble(p -> (p.time() - middle) * p.value()).sum()
                / line.stream().mapToDouble(p -> Math.pow(p.time() - middle, 2)).sum();
    }
}
