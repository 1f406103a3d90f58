package org.whitneypic.fuzzing;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** What can be checked of a refusal's clarity without reading it. */
public final class Refusals {
    private static final int LONGEST = 1000;
    private static final Pattern CAUSE_THEN_REMEDY = Pattern.compile("[.?] [A-Z]");
    private static final Pattern NOT_FOR_USERS = Pattern.compile("\\p{Cc}|\\wException|\\(null\\)");

    private Refusals() {}

    /** Whether each line begins with a file in the folder, is short and printable, and has a second sentence. */
    public static boolean isClear(String message, Path folder) {
        return !message.isBlank()
                && message.lines()
                        .allMatch(line -> line.startsWith(folder.toString())
                                && line.length() <= LONGEST
                                && CAUSE_THEN_REMEDY.matcher(line).find()
                                && !NOT_FOR_USERS.matcher(line).find());
    }
}
