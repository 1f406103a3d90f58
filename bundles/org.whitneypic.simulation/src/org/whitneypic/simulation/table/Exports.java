package org.whitneypic.simulation.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whitneypic.io.TableDialect;

/** The headers that COMSOL, CST, Opera and scripts write, turned into plain ones. It serves one reading of one file. */
final class Exports implements TableDialect {

    /** No header is longer, and the patterns are spared longer lines. */
    private static final int LONGEST = 4096;

    private static final Pattern ANY_SPACE = Pattern.compile("\\p{Zs}");
    private static final Pattern LENGTH_UNIT = Pattern.compile("(?i)[%\\s\"]*length unit[:,;\\s\"]+([^,;\\s\"]+).*");
    private static final Pattern RULER = Pattern.compile("[-=_]{3}[-=_\\s,;]*");
    private static final Pattern ROW = Pattern.compile("[\\s\"]*[-+\u2212]?[.,]?\\d.*");
    private static final Pattern OPERA_SIZES = Pattern.compile("\\d+(\\s+\\d+){2,3}");
    private static final Pattern OPERA_COLUMN = Pattern.compile("\\d+\\s+(\\p{Alpha}\\w*\\s*(\\[.*\\])?)");
    private static final Pattern OPERA_END = Pattern.compile("0(\\s+\\[.*\\])?");

    /** As in mf.Bx, B_x and ExRe. */
    private static final Pattern COMPONENT =
            Pattern.compile("(?i)(?<![\\w.])(?:\\w++\\.){0,16}([ebh])[_.]?([xyzr]|phi|theta)(?:_?re)?(?![\\w.])");

    /** As in "B x", where spaces do not separate the columns. */
    private static final Pattern SPACED = Pattern.compile("(?i)((?:^|[,;\\t])[ \"]*[ebh]) ([xyzr]|phi|theta)\\b");

    /** What COMSOL adds to the columns of a sweep, as in "@ t=0". */
    private static final Pattern SWEEP = Pattern.compile("(?<!\\s)\\s*+@\\s*(\\d+:\\s*)?\\w+=[^\\s,;\"]+");

    private final String given;
    private final List<String> operaColumns = new ArrayList<>();
    private final boolean opera;
    private boolean operaEnded;
    private Optional<String> lengthUnit = Optional.empty();

    /** For a file that begins with these lines, and a header to use in place of its own, or empty. */
    Exports(List<String> firstLines, String given) {
        this.given = plain(tidied(given));
        opera = firstLines.size() > 1
                && OPERA_SIZES.matcher(tidied(firstLines.get(0))).matches()
                && OPERA_COLUMN.matcher(tidied(firstLines.get(1))).matches();
    }

    /** The unit of length that a line of the preamble names. */
    Optional<String> lengthUnit() {
        return lengthUnit;
    }

    @Override
    public String givenHeader() {
        return given;
    }

    @Override
    public Optional<String> translate(String line) {
        String text = tidied(line);
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        if (opera && !operaEnded) {
            return Optional.of(operaLine(text));
        }
        Matcher unit = LENGTH_UNIT.matcher(text);
        if (unit.matches()) {
            lengthUnit = Optional.of(unit.group(1));
            return Optional.of("");
        }
        if (ROW.matcher(text).matches()) {
            return Optional.empty();
        }
        if (!given.isEmpty() || RULER.matcher(text).matches()) {
            return Optional.of("");
        }
        return Optional.of(plain(text))
                .filter(plain -> !plain.equals(text))
                .map(plain -> plain.replaceFirst("^[#%]+", ""));
    }

    /** COMSOL writes NaN where a point lies outside its model. */
    @Override
    public boolean isGap(String text) {
        return "nan".equalsIgnoreCase(text);
    }

    /** Opera gives the grid's sizes, then one numbered line for each column, then a 0. */
    private String operaLine(String text) {
        Matcher column = OPERA_COLUMN.matcher(text);
        if (column.matches()) {
            operaColumns.add(column.group(1));
        }
        operaEnded = OPERA_END.matcher(text).matches();
        return operaEnded && given.isEmpty() ? plain(String.join(" ", operaColumns)) : "";
    }

    /** Text that has been through a web page or a word processor has spaces that do not break. */
    private static String tidied(String line) {
        return ANY_SPACE.matcher(line).replaceAll(" ").strip();
    }

    private static String plain(String header) {
        String joined = header.matches(".*[,;\\t].*") ? SPACED.matcher(header).replaceAll("$1$2") : header;
        return COMPONENT
                .matcher(SWEEP.matcher(joined).replaceAll(""))
                .replaceAll(name -> name.group(1) + ("theta".equalsIgnoreCase(name.group(2)) ? "phi" : name.group(2)));
    }
}
