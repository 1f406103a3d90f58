package org.whitneypic.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The platform's parser is the second method. */
class DecimalsTest {
    private static double parse(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return Decimals.parse(bytes, 0, bytes.length, '.');
    }

    private static void assertAgrees(String text) {
        assertEquals(Double.parseDouble(text), parse(text), text);
    }

    @Test
    void everyDoubleReadsBackExactly() {
        new SplittableRandom(1)
                .longs(100_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> assertEquals(value, parse(Double.toString(value))));
    }

    @Test
    void anyDigitsGiveTheNearestDouble() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 100_000; i++) {
            assertAgrees(
                    Long.toUnsignedString(random.nextLong() >>> random.nextInt(64)) + "e" + random.nextInt(-345, 310));
        }
    }

    @Test
    void numbersOnAndBesideTiesRoundCorrectly() {
        SplittableRandom random = new SplittableRandom(3);
        for (int i = 0; i < 10_000; i++) {
            double value = Math.scalb(1 + random.nextDouble(), random.nextInt(-100, 100));
            BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            assertAgrees(tie.toString());
            assertAgrees(tie.round(new MathContext(19, RoundingMode.UP)).toString());
            assertAgrees(tie.round(new MathContext(19, RoundingMode.DOWN)).toString());
        }
    }

    @Test
    void unusualSpellingsHaveTheirUsualValues() {
        List.of("-0", "+.5", "5.", "0e999", "1e999", "1e-999", "1e99999999999", "000.00025", "9007199254740993")
                .forEach(DecimalsTest::assertAgrees);
        assertEquals(1.5e7, parse("1.5D+07"));
    }

    @Test
    void otherTextIsNoNumber() {
        List.of("", "-", ".", "e5", "1e", "1e+", "1.2.3", "1,5", "--1", "1f", "1d", "0x10", "NaN", "Infinity", "1 2")
                .forEach(text -> assertEquals(Double.NaN, parse(text), text));
    }
}
