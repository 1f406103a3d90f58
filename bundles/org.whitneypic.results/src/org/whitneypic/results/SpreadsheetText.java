package org.whitneypic.results;

import java.util.regex.Pattern;

/** Keeps a user's text a text in a cell of a CSV file. */
public final class SpreadsheetText {
    /** What a spreadsheet would evaluate, behind any number of apostrophes so that one more can always be removed. */
    private static final Pattern FORMULA = Pattern.compile("['\\s]*+[=+@-]");

    private SpreadsheetText() {}

    /**
     * The text behind an apostrophe where a spreadsheet would evaluate it. It is quoted as RFC 4180 asks, and also
     * where a reader might take it to start a comment or lose its blanks.
     */
    public static String cell(String text) {
        String guarded = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        boolean plain = text.equals(text.strip()) && text.chars().noneMatch(c -> ",;#\"\t\r\n".indexOf(c) >= 0);
        return plain ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
    }

    /** The text of a cell whose quotes have been removed. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
