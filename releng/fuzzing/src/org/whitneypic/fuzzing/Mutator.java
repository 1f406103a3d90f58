package org.whitneypic.fuzzing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a file in one to three ways. It knows no format: it finds words, numbers and lines in any bytes. */
public final class Mutator {
    private static final Pattern WORD = Pattern.compile("[\\w.+$*-]+");
    private static final Pattern INTEGER = Pattern.compile("(?<![\\w.])\\d{1,18}(?![\\w.])");
    private static final Pattern LINE = Pattern.compile("[^\\n]*\\n");
    /** A line that starts with no number is likely to open or close a section. */
    private static final Pattern HEADING = Pattern.compile("(?m)^ *[A-Za-z$*<\\[{#%\"][^\\n]*\\n");

    private static final List<String> NUMBERS =
            List.of(("0 1 2 3 -1 -7 255 65536 1000000 99999999 715827883 1073741824 2147483647 2147483648 -2147483648 "
                            + "4294967297 9223372036854775807 -9223372036854775808 99999999999999999999999 0.5 "
                            + "1e-320 1e-200 1e200 1e308 -1e308 1e999 1e2147483648 NaN Infinity - . 0x10")
                    .split(" "));
    private static final List<String> TEXTS =
            List.of("", " ", "../x", "a,b", "=1+1", "é<&>", "\"", "'", "\\", "\n", "\r", "\t", "\0", "%s", "\ufeff");
    private static final List<String> OPENERS = List.of("(", "[", "{", "<a>", "{\"a\":", "-", "9", " ", "\n", ",", "x");
    private static final long[] BINARY = {
        0,
        -1,
        1,
        1 << 20,
        99_999_999,
        1 << 30,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        1L << 32,
        Long.MAX_VALUE,
        Long.MIN_VALUE,
        Double.doubleToLongBits(Double.NaN),
        Double.doubleToLongBits(1e308)
    };
    private static final int DEPTH = 20_000;

    private final RandomGenerator random;
    /** One character for each byte. */
    private String text;

    private Mutator(byte[] valid, RandomGenerator random) {
        this.random = random;
        this.text = new String(valid, ISO_8859_1);
    }

    /** Returns a damaged copy. */
    public static byte[] mutate(byte[] valid, RandomGenerator random) {
        Mutator mutator = new Mutator(valid, random);
        int changes = random.nextInt(3) > 0 ? 1 : 2 + random.nextInt(2);
        for (int i = 0; i < changes && !mutator.text.isEmpty(); i++) {
            mutator.change();
        }
        return mutator.text.getBytes(ISO_8859_1);
    }

    private void change() {
        switch (random.nextInt(18)) {
            case 0 -> flipBit();
            case 1 -> replace(bytes(1), String.valueOf((char) random.nextInt(256)));
            case 2 -> text = text.substring(0, random.nextInt(text.length()));
            case 3, 4 -> overwriteBinaryNumber();
            case 5, 6 -> replace(find(INTEGER), pick(NUMBERS));
            case 7, 8 -> replace(count(), pick(NUMBERS));
            case 9 -> nudge(random.nextBoolean() ? count() : find(INTEGER));
            case 10 -> replace(find(WORD), pick(NUMBERS));
            case 11 -> replace(find(WORD), new String(pick(TEXTS).getBytes(UTF_8), ISO_8859_1));
            case 12 -> replace(find(WORD), of(find(WORD)));
            case 13 -> replace(piece(), "");
            case 14 -> insert(piece().start(), of(piece()));
            case 15 -> swap(piece(), piece());
            case 16 -> repeat(piece());
            default -> insert(find(WORD).start(), pick(OPENERS).repeat(DEPTH));
        }
    }

    private void flipBit() {
        Span span = bytes(1);
        replace(span, String.valueOf((char) (text.charAt(span.start()) ^ 1 << random.nextInt(8))));
    }

    private void overwriteBinaryNumber() {
        ByteBuffer number =
                ByteBuffer.allocate(8).order(random.nextInt(4) > 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        long value = BINARY[random.nextInt(BINARY.length)];
        int width = (random.nextBoolean() ? number.putLong(value) : number.putInt((int) value)).position();
        int start = random.nextBoolean()
                ? random.nextInt(text.length())
                : Math.min(text.length(), find(HEADING).end() + 4 * random.nextInt(12));
        replace(span(start, width), new String(number.array(), 0, width, ISO_8859_1));
    }

    private void nudge(Span span) {
        if (INTEGER.matcher(of(span)).matches()) {
            BigInteger step = BigInteger.valueOf(random.nextBoolean() ? 1 : -1);
            replace(span, new BigInteger(of(span)).add(step).toString());
        }
    }

    private void swap(Span a, Span b) {
        if (a.end() <= b.start()) {
            String first = of(a);
            String second = of(b);
            replace(b, first);
            replace(a, second);
        } else if (b.end() <= a.start()) {
            swap(b, a);
        }
    }

    private void repeat(Span span) {
        int most = Math.max(1, DEPTH * 5 / Math.max(1, span.end() - span.start()));
        insert(span.start(), of(span).repeat(random.nextBoolean() ? 1 : most));
    }

    /** One of the first integers from a heading on, where formats keep their counts. */
    private Span count() {
        return INTEGER.matcher(text)
                .region(find(HEADING).start(), text.length())
                .results()
                .skip(random.nextInt(3) * random.nextInt(4))
                .findFirst()
                .map(Span::new)
                .orElseGet(() -> find(WORD));
    }

    /** A word, a line, a section or some bytes. */
    private Span piece() {
        return switch (random.nextInt(5)) {
            case 0 -> find(WORD);
            case 1 -> find(LINE);
            case 2 -> find(HEADING);
            case 3 -> section();
            default -> bytes(1 + random.nextInt(32));
        };
    }

    private Span section() {
        Span heading = find(HEADING);
        int end = HEADING.matcher(text)
                .region(heading.end(), text.length())
                .results()
                .skip(random.nextInt(3))
                .findFirst()
                .map(MatchResult::start)
                .orElse(text.length());
        return new Span(heading.start(), end);
    }

    private Span find(Pattern pattern) {
        // The search stops at the last line end, since a pattern that fails on a long last line takes its square.
        int end = pattern == LINE || pattern == HEADING ? text.lastIndexOf('\n') + 1 : text.length();
        List<Span> all =
                pattern.matcher(text).region(0, end).results().map(Span::new).toList();
        return all.isEmpty() ? bytes(1) : pick(all);
    }

    private Span bytes(int length) {
        return span(random.nextInt(text.length()), length);
    }

    private Span span(int start, int length) {
        return new Span(start, Math.min(text.length(), start + length));
    }

    private String of(Span span) {
        return text.substring(span.start(), span.end());
    }

    private void insert(int at, String addition) {
        replace(new Span(at, at), addition);
    }

    private void replace(Span span, String replacement) {
        text = text.substring(0, span.start()) + replacement + text.substring(span.end());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** A range of bytes. */
    private record Span(int start, int end) {
        Span(MatchResult match) {
            this(match.start(), match.end());
        }
    }
}
