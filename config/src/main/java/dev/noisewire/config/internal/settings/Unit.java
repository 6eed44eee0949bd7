package dev.noisewire.config.internal.settings;

import dev.noisewire.core.internal.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** What a column's numbers measure, and how people say them. */
public enum Unit {
    /** A share of errors: 8.9e-6, or 27%. */
    RATE,
    /** A share that is seldom tiny: 91.4%. */
    SHARE,
    BIT_RATE,
    SECONDS,
    /** Events in an hour, which are said as a wait where they are rare. */
    PER_HOUR,
    DECIBELS,
    PLAIN;

    private static final double LEAST_PERCENT = 0.02;
    private static final double HOURS_A_YEAR = 24 * 365.25;

    /** Returns a value with so many significant digits, or more where fewer would mislead. */
    public String say(double value, int digits) {
        return switch (this) {
            case RATE ->
                value < LEAST_PERCENT ? Numbers.scientific(value, digits) : percent(value, value > 0.9 ? 3 : digits);
            case SHARE -> value < 1e-3 ? Numbers.scientific(value, 2) : percent(value, Math.max(3, digits));
            case BIT_RATE -> scaled(value, digits, 0, List.of("bit/s", "kbit/s", "Mbit/s", "Gbit/s", "Tbit/s"));
            case SECONDS ->
                value >= 120 ? span(value / 3600, 3) : scaled(value, digits, -3, List.of("ns", "us", "ms", "s"));
            case PER_HOUR ->
                value == 0 ? "never" : value >= 1 ? count(value, digits) + " an hour" : "1 in " + span(1 / value, 2);
            case DECIBELS -> String.format(Locale.ROOT, "%.2f dB", value);
            case PLAIN ->
                value == Math.rint(value) && Math.abs(value) < 1e15
                        ? Long.toString((long) value)
                        : Numbers.rounded(value, Math.max(3, digits));
        };
    }

    /** Returns an interval with both ends in one notation, and with enough digits to tell them apart. */
    public String between(double low, double high) {
        boolean straddles = low > 0 && say(low, 2).endsWith("%") != say(high, 2).endsWith("%");
        int digits = IntStream.of(2, 3)
                .filter(few -> !say(low, few).equals(say(high, few)))
                .findFirst()
                .orElse(4);
        DoubleFunction<String> end = value -> !straddles
                ? say(value, digits)
                : say((low + high) / 2, 2).endsWith("%") ? percent(value, digits) : Numbers.scientific(value, digits);
        String range = (low == 0 ? "0" : end.apply(low)) + " to " + end.apply(high);
        return range.replaceFirst("( \\w*bit/s)( to \\S+\\1)$", "$2");
    }

    public static String percent(double share, int digits) {
        String text = Numbers.rounded(100 * share, digits);
        return (share < 1 && text.equals("100") ? ">99.9" : text) + "%";
    }

    /** Takes units that grow by thousands, and the power of 1000 that the first stands for. */
    private static String scaled(double value, int digits, int first, List<String> units) {
        double rounded = Double.parseDouble(Numbers.rounded(value, 4));
        int power = value == 0
                ? 0
                : (int) Math.max(first, Math.min(first + units.size() - 1.0, Math.floor(Math.log10(rounded) / 3)));
        return Numbers.rounded(value / Math.pow(1000, power), Math.max(3, digits)) + " " + units.get(power - first);
    }

    /** Returns a time in the largest unit of which it has a few. */
    private static String span(double hours, int digits) {
        return hours < 1
                ? count(60 * hours, digits) + " min"
                : hours < 48
                        ? count(hours, digits) + " h"
                        : hours < 0.995 * HOURS_A_YEAR
                                ? count(hours / 24, digits) + " days"
                                : (count(hours / HOURS_A_YEAR, digits) + " years").replaceFirst("^1 years", "a year");
    }

    /** Returns a rounded count: 2.4, 110,000 or 3.1e9. */
    public static String count(double value, int digits) {
        String text = Numbers.rounded(value, digits);
        return text.matches("\\d{5,}") ? text.replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",") : text;
    }
}
