package org.whitneypic.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The remedy for a name that is not known: the names that are, and the one most likely meant. */
public final class Suggestions {
    private static final int MOST_LISTED = 30;
    private static final int LONGEST_QUOTE = 60;
    /** Comparing two names takes the product of their lengths, and nobody types one this long. */
    private static final int LONGEST_TYPED = 200;

    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Z}\\p{Cf}&&[^ ]]");

    private Suggestions() {}

    /** "a, b, c" in the order given, or "none". A very long list is cut short. */
    public static String list(Collection<String> names) {
        if (names.isEmpty()) {
            return "none";
        }
        String shown = names.stream().limit(MOST_LISTED).map(Suggestions::shown).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? shown + " and " + (names.size() - MOST_LISTED) + " more" : shown;
    }

    /** "It has: a, b, c." */
    public static String itHas(Collection<String> names) {
        return names.isEmpty() ? "It has none." : "It has: " + list(names) + ".";
    }

    /** {@code Did you mean "anode"? It has: anode, cathode.} The question is left out if no name is near. */
    public static String remedy(String given, Collection<String> names) {
        return nearest(given, names)
                        .map(name -> "Did you mean " + quote(name) + "? ")
                        .orElse("")
                + itHas(names);
    }

    /** The name that differs from the given one only by letter case and a slip or two of the fingers. */
    public static Optional<String> nearest(String given, Collection<String> names) {
        int slips = Math.clamp(given.length() / 3, 1, 3);
        return names.stream()
                .filter(name -> name.length() <= LONGEST_TYPED && Math.abs(name.length() - given.length()) <= slips)
                .filter(name -> distance(given, name) <= Math.min(slips, given.length() - 1))
                .min(Comparator.comparingInt(name -> distance(given, name)));
    }

    /**
     * A user's text in quotes, cut short and without control characters, so that it is fit for a message. A character
     * that cannot be seen, such as a no-break space, is shown by its code.
     */
    public static String quote(String text) {
        return '"' + shown(text) + '"';
    }

    /** A text without control characters, and cut short if it is longer than {@code longest}. */
    public static String printable(String text, int longest) {
        String kept = text;
        if (text.length() > longest) {
            kept = text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest) + "...";
        }
        return kept.replaceAll("\\p{Cc}", "?");
    }

    private static String shown(String text) {
        return INVISIBLE
                .matcher(printable(text, LONGEST_QUOTE))
                .replaceAll(found ->
                        String.format(Locale.ROOT, "<U+%04X>", found.group().codePointAt(0)));
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one text into the other. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] rows = new int[3][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i + 2) % 3];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                if (i == 0) {
                    row[j] = j;
                    continue;
                }
                int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
                }
            }
        }
        return rows[a.length() % 3][b.length()];
    }
}
