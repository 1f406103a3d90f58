package org.whitneypic.cli;

import java.text.ParseException;
import org.whitneypic.sweep.Analysis;
import org.whitneypic.sweep.Result;
import org.whitneypic.sweep.Variation;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of {@code whitney sweep}'s options. */
final class SweepArguments {
    private SweepArguments() {}

    /** Turns a parser's message into the command's. */
    private interface Parsing<T> extends ITypeConverter<T> {
        T parse(String text) throws ParseException;

        @Override
        default T convert(String text) {
            try {
                return parse(text);
            } catch (ParseException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    /** NAME=VALUES. */
    static final class Variations implements Parsing<Variation> {
        @Override
        public Variation parse(String text) throws ParseException {
            return Variation.parse(text);
        }
    }

    /** STATISTIC:COLUMN. */
    static final class Results implements Parsing<Result> {
        @Override
        public Result parse(String text) throws ParseException {
            return Result.parse(text);
        }
    }

    /** A share of a run. */
    static final class Tail implements Parsing<Double> {
        @Override
        public Double parse(String text) throws ParseException {
            return Analysis.tail(text);
        }
    }

    /** The scales of the plot. */
    static final class Scales implements Parsing<Analysis.Axes> {
        @Override
        public Analysis.Axes parse(String text) throws ParseException {
            return Analysis.Axes.parse(text);
        }
    }
}
