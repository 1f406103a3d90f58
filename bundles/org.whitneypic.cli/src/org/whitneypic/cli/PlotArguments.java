package org.whitneypic.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whitneypic.cli.plot.Subject;
import org.whitneypic.io.Suggestions;
import org.whitneypic.render.Cut;
import org.whitneypic.render.Quantity;
import org.whitneypic.render.Range;
import org.whitneypic.render.chart.ChartKind;
import org.whitneypic.render.chart.Coordinate;
import org.whitneypic.render.chart.ProbeField;
import org.whitneypic.render.image.Size;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of the options of {@code whitney plot}. Names may be in any letter case. */
final class PlotArguments {
    private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)";

    /** The two of a phase space. */
    record Axes(Coordinate across, Coordinate up) {}

    private PlotArguments() {}

    /** Teaches them to a command line and its subcommands. */
    static void register(CommandLine line) {
        line.registerConverter(Subject.class, PlotArguments::field)
                .registerConverter(ChartKind.class, text -> named(text, List.of(ChartKind.values()), ChartKind::word))
                .registerConverter(
                        ProbeField.class, text -> named(text, List.of(ProbeField.values()), ProbeField::name))
                .registerConverter(Axes.class, PlotArguments::axes)
                .registerConverter(Size.class, PlotArguments::size)
                .registerConverter(Range.class, PlotArguments::range)
                .registerConverter(Cut.class, PlotArguments::cut);
    }

    private static Subject field(String text) {
        List<Subject> all = new ArrayList<>();
        Quantity.all().forEach(quantity -> all.add(new Subject.Field(Optional.of(quantity))));
        all.add(new Subject.Particles());
        return named(text, all, subject -> subject.stem().replace("field-", ""));
    }

    private static <T> T named(String text, List<T> values, Function<T, String> name) {
        return values.stream()
                .filter(value -> name.apply(value).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException(Suggestions.quote(text) + " is unknown. "
                        + Suggestions.remedy(text, values.stream().map(name).toList())));
    }

    private static Matcher parts(String text, String pattern, String form) {
        Matcher parts = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text.strip());
        if (!parts.matches()) {
            throw new TypeConversionException(Suggestions.quote(text) + " is not of the form " + form + ".");
        }
        return parts;
    }

    private static Axes axes(String text) {
        Matcher parts = parts(text, "(\\w+), ?(\\w+)", "ACROSS,UP, such as x,vx");
        List<Coordinate> all = List.of(Coordinate.values());
        return new Axes(named(parts.group(1), all, Coordinate::symbol), named(parts.group(2), all, Coordinate::symbol));
    }

    private static Size size(String text) {
        Matcher parts = parts(text, "(\\d{1,9})[x×](\\d{1,9})", "WIDTHxHEIGHT, such as 1200x800");
        var size = new Size(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        if (!size.holds(Size.LEAST) || !Size.MOST.holds(size)) {
            throw new TypeConversionException("give a size from " + Size.LEAST + " to " + Size.MOST + ".");
        }
        return size;
    }

    private static Range range(String text) {
        Matcher parts = parts(text, NUMBER + ", ?" + NUMBER, "LOW,HIGH, such as 0,2e5");
        double low = Double.parseDouble(parts.group(1));
        double high = Double.parseDouble(parts.group(2));
        if (low >= high || !Double.isFinite(high - low)) {
            throw new TypeConversionException("give two finite numbers, the lower one first.");
        }
        return new Range(low, high);
    }

    private static Cut cut(String text) {
        Matcher parts = parts(text, "([xyz])(?:=" + NUMBER + ")?", "AXIS or AXIS=FRACTION, such as z=0.25");
        double position = parts.group(2) == null ? 0.5 : Double.parseDouble(parts.group(2));
        if (position < 0 || position > 1) {
            throw new TypeConversionException("give the cut's place as a fraction of the mesh, from 0 to 1.");
        }
        return new Cut(named(parts.group(1), List.of(Cut.Across.values()), Cut.Across::name), position);
    }
}
