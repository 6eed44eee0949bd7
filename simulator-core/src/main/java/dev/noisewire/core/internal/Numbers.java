package dev.noisewire.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
    private static final int DOUBLE_DIGITS = 17;

    private Numbers() {}

    /** Returns the fewest digits that read back as the same number: {@code 0.01}, {@code 1e-9}. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        // Double.toString is not always shortest before JDK 19, and seeds derive from this text.
        BigDecimal decimal = new BigDecimal(value);
        for (int digits = 1; digits < DOUBLE_DIGITS; digits++) {
            BigDecimal rounded = decimal.round(new MathContext(digits));
            if (rounded.doubleValue() == value) {
                return text(rounded);
            }
        }
        return text(decimal.round(new MathContext(DOUBLE_DIGITS)));
    }

    /** Returns at most this many significant digits: {@code 0.0316}, {@code 3.16e-5}. */
    public static String rounded(double value, int digits) {
        return text(new BigDecimal(value, new MathContext(digits)));
    }

    /** Drops a derived value's last digits, which may differ between processors, and so change seeds. */
    public static double portable(double value) {
        return Double.isFinite(value) ? Double.parseDouble(rounded(value, 13)) : value;
    }

    public static String seconds(Duration duration) {
        return rounded((double) duration.toMillis() / 1000, 6) + " s";
    }

    /** Returns three significant digits, so that a column lines up: {@code 8.90e-6}, or {@code 0}. */
    public static String scientific(double value) {
        return scientific(value, 3);
    }

    public static String scientific(double value, int digits) {
        if (value == 0) {
            return "0";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits));
        int exponent = exponent(rounded);
        return rounded.scaleByPowerOfTen(-exponent).setScale(digits - 1).toPlainString() + "e" + exponent;
    }

    /** Returns one notation for all of a column's values, with enough digits to tell them apart. */
    public static DoubleFunction<String> notationFor(DoubleStream column) {
        double[] values = column.filter(Double::isFinite).distinct().toArray();
        int digits = IntStream.range(4, DOUBLE_DIGITS)
                .filter(count -> DoubleStream.of(values)
                                .mapToObj(value -> rounded(value, count))
                                .distinct()
                                .count()
                        == values.length)
                .findFirst()
                .orElse(DOUBLE_DIGITS);
        if (DoubleStream.of(values).allMatch(value -> value == Math.rint(value) && Math.abs(value) < 1e7)) {
            return Numbers::exact;
        }
        if (DoubleStream.of(values).noneMatch(value -> rounded(value, digits).contains("e"))) {
            return value -> rounded(value, digits);
        }
        int needed = DoubleStream.of(values)
                .mapToInt(value -> new BigDecimal(value, new MathContext(digits))
                        .stripTrailingZeros()
                        .precision())
                .max()
                .orElseThrow();
        return value -> scientific(value, needed);
    }

    private static String text(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = exponent(stripped);
        return exponent >= -3 && exponent < 7
                ? stripped.toPlainString()
                : stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }
}
