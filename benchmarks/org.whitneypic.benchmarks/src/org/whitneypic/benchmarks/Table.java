package org.whitneypic.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A Markdown table. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    public Table(String... headings) {
        add(headings);
        rows.add(Collections.nCopies(headings.length, "---"));
    }

    public static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    public void add(String... cells) {
        rows.add(List.of(cells));
    }

    /** Prints it and a blank line on standard output, unless it has only its headings. */
    public void print() {
        if (rows.size() > 2) {
            rows.forEach(row -> System.out.println("| " + String.join(" | ", row) + " |"));
            System.out.println();
        }
    }
}
