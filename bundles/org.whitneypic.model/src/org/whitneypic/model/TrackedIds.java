package org.whitneypic.model;

import java.text.ParseException;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.pic.Species;

/** Reads which of a species' particles are tracked: ids and ranges of ids, such as {@code 0 7 20-29}. */
public final class TrackedIds {
    private static final int MOST = 10_000;
    private static final int MOST_WITH_REPEATS = 100 * MOST;
    private static final Pattern RANGE = Pattern.compile("(\\d{1,15})(?:-(\\d{1,15}))?");

    private TrackedIds() {}

    /**
     * The ids in ascending order, each once.
     *
     * @throws ParseException with a cause and a remedy for the user
     */
    public static long[] of(Species species) throws ParseException {
        var ids = new TreeSet<Long>();
        long listed = 0;
        for (String word : (species.getTrack() == null ? "" : species.getTrack()).split("[\\s,;]+")) {
            if (word.isEmpty()) {
                continue;
            }
            Matcher range = RANGE.matcher(word);
            if (!range.matches()) {
                throw new ParseException(
                        Suggestions.quote(word)
                                + " is not an id. Give whole numbers from 0 on, or ranges, as in \"0 7 20-29\".",
                        0);
            }
            long first = Long.parseLong(range.group(1));
            long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
            if (last < first) {
                throw new ParseException("the range " + word + " runs backwards. Put the lower id first.", 0);
            }
            LongStream.rangeClosed(first, last).limit(MOST + 1).forEach(ids::add);
            listed += last - first + 1;
            if (ids.size() > MOST || listed > MOST_WITH_REPEATS) {
                throw new ParseException(
                        "at most " + MOST + " particles of a species can be tracked. Name fewer, or use snapshots.", 0);
            }
        }
        return ids.stream().mapToLong(Long::longValue).toArray();
    }
}
