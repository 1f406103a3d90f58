package org.whitneypic.io;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whitneypic.io.NumberTable.Column;

/**
 * A line that may name a table's columns.
 *
 * @param columns one for each field, with an empty name where the field is empty
 * @param known how many of the names the caller knows
 */
record TableHeader(Place place, boolean commented, char separator, List<Column> columns, int known) {
    private static final Pattern UNIT = Pattern.compile("([^\\[(]*+)[\\[(](.*)[\\])]");

    private static final Pattern LONE_UNIT =
            Pattern.compile("(?i)(?!(nan|-?inf|-?infinity|n/?a|null|none)$)(\\p{L}.{0,15}|[-1]?)");

    /** The line as a header, under the separator that finds the most known names, if any does. */
    static Optional<TableHeader> parse(
            Place place, String line, boolean commented, String separators, Collection<String> names) {
        byte[] bytes = TableNumbers.withPlainSpaces(line).getBytes(StandardCharsets.UTF_8);
        return separators
                .chars()
                .filter(separator ->
                        separator == separators.charAt(0) || separator == Fields.SPACE || line.indexOf(separator) >= 0)
                .mapToObj(separator -> {
                    List<String> texts = new Fields(bytes)
                            .split(0, bytes.length, (char) separator)
                            .texts();
                    List<Column> columns = (separator == Fields.SPACE ? joinUnits(texts) : texts)
                            .stream().map(TableHeader::column).toList();
                    long known = columns.stream()
                            .filter(column -> names.contains(column.name()))
                            .count();
                    return new TableHeader(place, commented, (char) separator, columns, (int) known);
                })
                .filter(header -> header.known() > 0)
                .max(Comparator.comparingInt(TableHeader::known));
    }

    /** Whether this cannot be a title or a remark that happens to hold a column's name. */
    boolean isCertain() {
        return !commented && known > 1 && known == columns.size();
    }

    /** This header with the units from the row below it, if that row holds nothing else. */
    Optional<TableHeader> withUnits(List<String> row) {
        List<String> units = row.stream()
                .map(text -> text.replaceAll("^[\\[(](.*)[\\])]$", "$1").strip())
                .toList();
        if (commented
                || columns.stream().anyMatch(column -> column.unit().isPresent())
                || row.stream().anyMatch(TableNumbers::isNumber)
                || !units.stream().allMatch(unit -> LONE_UNIT.matcher(unit).matches())) {
            return Optional.empty();
        }
        List<Column> labelled = new ArrayList<>(columns);
        for (int i = 0; i < units.size(); i++) {
            Optional<String> unit = Optional.of(units.get(i)).filter(text -> !text.matches("-?"));
            labelled.set(i, new Column(columns.get(i).name(), unit));
        }
        return Optional.of(new TableHeader(place, false, separator, labelled, known));
    }

    /** Whether another line says just the same. */
    boolean repeats(TableHeader other) {
        return commented == other.commented && separator == other.separator && columns.equals(other.columns);
    }

    /** The same names over rows with another separator. */
    TableHeader separatedBy(char other) {
        return new TableHeader(place, commented, other, columns, known);
    }

    private static Column column(String field) {
        boolean quoted = field.length() > 1 && field.startsWith("'") && field.endsWith("'");
        String text = quoted ? field.substring(1, field.length() - 1) : field;
        Matcher withUnit = UNIT.matcher(text);
        if (withUnit.matches() && !withUnit.group(1).isBlank()) {
            return new Column(
                    withUnit.group(1).strip().toLowerCase(Locale.ROOT),
                    Optional.of(withUnit.group(2).strip()).filter(unit -> !unit.isEmpty()));
        }
        return new Column(text.toLowerCase(Locale.ROOT), Optional.empty());
    }

    /** Where spaces separate the names, "x [m / s]" has fallen apart. */
    private static List<String> joinUnits(List<String> words) {
        List<StringBuilder> joined = new ArrayList<>();
        long open = 0;
        for (String word : words) {
            if (!joined.isEmpty() && (open > 0 || word.startsWith("[") || word.startsWith("("))) {
                joined.getLast().append(' ').append(word);
            } else {
                joined.add(new StringBuilder(word));
            }
            open += word.chars().filter(c -> c == '[' || c == '(').count()
                    - word.chars().filter(c -> c == ']' || c == ')').count();
        }
        return joined.stream().map(StringBuilder::toString).toList();
    }
}
