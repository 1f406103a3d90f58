package org.whitneypic.meshing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Vec3;

/** An entry of Nastran's bulk data, in small, large or free field format. Its data fields count from 0. */
final class NastranCard {
    private static final int SMALL = 8;
    private static final int DATA_COLUMNS = 64;
    private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=[\\d.])(?=[+-])");

    private final String name;
    private final Place place;
    private final List<String> fields = new ArrayList<>();
    private String marker = "";

    /** Begins an entry with its first line. */
    NastranCard(String line, Place place) {
        this.name = firstField(line).replace("*", "").strip().toUpperCase(Locale.ROOT);
        this.place = place;
        append(line);
    }

    static boolean isContinuation(String line) {
        String first = firstField(line);
        return first.isEmpty() || first.charAt(0) == '+' || first.charAt(0) == '*';
    }

    /** Tabs go to the next small field. */
    static String withoutTabs(String line) {
        var spaced = new StringBuilder();
        for (char c : line.toCharArray()) {
            if (c == '\t') {
                spaced.repeat(' ', SMALL - spaced.length() % SMALL);
            } else {
                spaced.append(c);
            }
        }
        return spaced.toString();
    }

    /** Whether a continuation line is this entry's: where both have a marker, the two must match. */
    boolean isContinuedBy(String line) {
        String first = firstField(line);
        return marker.length() < 2
                || first.length() < 2
                || marker.substring(1)
                        .strip()
                        .equalsIgnoreCase(first.substring(1).strip());
    }

    void append(String line) {
        int count = firstField(line).contains("*") ? SMALL / 2 : SMALL;
        if (isFree(line)) {
            String[] given = line.split(",", -1);
            marker = given.length == count + 2 ? given[count + 1].strip() : "";
            boolean runsOn = given.length > count + 2 || marker.matches("[-\\d.].*");
            for (int i = 1; i <= (runsOn ? given.length - 1 : count); i++) {
                fields.add(i < given.length ? given[i].strip() : "");
            }
            marker = runsOn ? "" : marker;
        } else {
            int width = DATA_COLUMNS / count;
            for (int i = 0; i < count; i++) {
                fields.add(columns(line, SMALL + i * width, width));
            }
            marker = columns(line, SMALL + DATA_COLUMNS, SMALL);
        }
    }

    String name() {
        return name;
    }

    Place place() {
        return place;
    }

    /** Refuses an entry that stops before a field, as one does whose continuation is lost. */
    void require(int field) throws InputException {
        if (field >= fields.size()) {
            throw new InputException(place, "this " + name + " lacks its continuation. Put that on the next line.");
        }
    }

    boolean has(int field) {
        return !text(field).isEmpty();
    }

    long whole(int field) throws InputException {
        return Values.whole(text(field), place);
    }

    long whole(int field, long ifBlank) throws InputException {
        return has(field) ? whole(field) : ifBlank;
    }

    /** Three reals from a field on. */
    Vec3 point(int field) throws InputException {
        return new Vec3(real(field), real(field + 1), real(field + 2));
    }

    /** A blank is 0, and 1.5-3 is 1.5E-3. */
    private double real(int field) throws InputException {
        return has(field)
                ? Values.real(
                        BARE_EXPONENT.matcher(text(field).replace(" ", "")).replaceFirst("E"), place)
                : 0;
    }

    private String text(int field) {
        return field < fields.size() ? fields.get(field) : "";
    }

    private static boolean isFree(String line) {
        int comma = line.indexOf(',');
        return comma >= 0
                && (comma <= SMALL + 1 || line.substring(0, comma).strip().indexOf(' ') < 0);
    }

    private static String firstField(String line) {
        return isFree(line) ? line.substring(0, line.indexOf(',')).strip() : columns(line, 0, SMALL);
    }

    private static String columns(String line, int from, int width) {
        return line.substring(Math.min(from, line.length()), Math.min(from + width, line.length()))
                .strip();
    }
}
