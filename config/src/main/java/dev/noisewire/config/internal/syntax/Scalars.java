package dev.noisewire.config.internal.syntax;

import dev.noisewire.core.internal.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives single values their meaning: numbers, sizes, times, choices and paths. */
public final class Scalars {
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d{1,40}\\.?\\d{0,400}|\\.\\d{1,400})(?:e[+-]?\\d{1,3})?)\\s*(.*)");
    private static final Pattern JSON_NUMBER =
            Pattern.compile("-?(0|[1-9]\\d{0,18})(\\.\\d{1,30})?([eE][+-]?\\d{1,3})?");

    private static final Map<String, String> OTHER_NAMES = Map.of(
            "sw", "stopandwait",
            "saw", "stopandwait",
            "snw", "stopandwait",
            "sandw", "stopandwait",
            "stopwait", "stopandwait",
            "gbn", "gobackn",
            "sr", "selectiverepeat",
            "srej", "selectiverepeat",
            "selectivereject", "selectiverepeat");

    private static final int LONGEST_NUMBER = 1000;

    private Scalars() {}

    /** Returns a key or a choice in its canonical spelling. */
    public static String word(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns as much of a text as a message has room for. */
    public static String excerpt(String text) {
        return text.length() <= 40 ? text : text.substring(0, 37) + "...";
    }

    static Object plain(String text) {
        return JSON_NUMBER.matcher(text).matches() ? new BigDecimal(text) : text;
    }

    public static boolean startsLikeANumber(String text) {
        return !text.isEmpty() && "-+.0123456789".indexOf(text.charAt(0)) >= 0;
    }

    public static String nonEmpty(Value value) {
        if (value.text().isEmpty()) {
            throw value.error("has no value; give one, or remove the key");
        }
        return value.text();
    }

    public static BigDecimal number(Value value, Quantity quantity) {
        String text = nonEmpty(value);
        if (text.length() > LONGEST_NUMBER) {
            throw value.error("'" + excerpt(text) + "' is not " + quantity.description());
        }
        Matcher number = NUMBER.matcher(plainNumber(text));
        BigDecimal unit = number.matches() ? quantity.unit(number.group(2)) : null;
        if (unit == null) {
            throw value.error(whyNoNumber(text, quantity));
        }
        BigDecimal amount = new BigDecimal(number.group(1)).multiply(unit);
        if (quantity == Quantity.BIT_RATE) {
            checkRate(
                    value,
                    amount,
                    unit.compareTo(BigDecimal.ONE) == 0 && number.group(1).matches("[1-9]\\d{0,2}\\.\\d{3}"));
        }
        return amount;
    }

    private static void checkRate(Value value, BigDecimal rate, boolean mayBeThousands) {
        String text = value.text();
        // A capital B may mean bytes, unless the unit is written BPS, all in capitals.
        boolean mayBeBytes = text.matches(".*B(ps|/s(ec)?|/S)");
        if (mayBeBytes || mayBeThousands) {
            String asWritten = rate.stripTrailingZeros().toPlainString();
            throw value.error("'" + text + "' may be "
                    + rate.multiply(BigDecimal.valueOf(mayBeBytes ? Byte.SIZE : 1000))
                            .stripTrailingZeros()
                            .toPlainString()
                    + " bit/s, " + (mayBeBytes ? "with B for bytes" : "with a point between thousands") + ", or "
                    + asWritten + (asWritten.matches("\\d+\\.\\d{3}") ? "0" : "")
                    + " bit/s; write the one that you mean");
        }
        if (word(text).matches(".*(bauds?|bd)")) {
            value.warn("a baud is taken for one bit a second; start and stop bits are not charged, so on a serial line"
                    + " with 8N1 give 8/10 of the baud rate");
        }
    }

    /** Rewrites grouped digits, typeset minus signs and powers of ten as a program would write them. */
    static String plainNumber(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("[−–]", "-")
                .replaceAll("(?<=\\d)([_'](?=\\d)| (?=0\\d\\d(?!\\d)))", "")
                .replaceFirst("^10 ?(?=\\^|\\*\\*)", "1*10")
                .replaceFirst(" ?[x×*·] ?10 ?(?:\\^|\\*\\*) ?(?:([+-]?\\d+)|[({]([+-]?\\d+)[)}])", "e$1$2");
    }

    private static String whyNoNumber(String text, Quantity quantity) {
        if (text.matches("[+-]?[\\d.]+(,\\d+)+[^,]*")) {
            return Commas.problem(text);
        }
        if (text.matches("\\d{1,3}(\\.\\d{3}){2,}+\\D*")) {
            return "'" + text + "' has points between thousands; write " + text.replace(".", "");
        }
        if (text.matches(".*\\d(,\\s*|\\s+)[-+.]?\\d.*")) {
            return Commas.needsBrackets(text);
        }
        if (quantity == Quantity.BYTES && word(text).matches("[\\d.]+ ?[km]b?")) {
            return "'" + text + "' may count in 1000s or in 1024s; write KiB or MiB, or the number of bytes";
        }
        return "'" + text + "' is not " + quantity.description();
    }

    public static double real(Value value, BigDecimal number) {
        double real = Double.parseDouble(number.toString());
        if (Double.isInfinite(real) || (number.signum() != 0 && Math.abs(real) < Double.MIN_NORMAL)) {
            throw value.error("is too " + (Double.isInfinite(real) ? "large" : "small") + " to compute with");
        }
        return real;
    }

    public static double seconds(Value value) {
        double seconds = real(value, number(value, Quantity.SECONDS));
        if (seconds <= 0) {
            throw value.error("must be more than 0, but is " + value.text());
        }
        return seconds;
    }

    public static long whole(Value value, BigDecimal number, long min, long max) {
        if (value instanceof Value.Scalar written
                && written.text().matches("[1-9]\\d{0,2}\\.000 ?(?i:b|bits?|bytes?)?")) {
            throw value.error(
                    "'" + written.text() + "' may have a point between thousands; write it without the point");
        }
        if (number.stripTrailingZeros().scale() > 0) {
            throw value.error("must be a whole number, but is " + number);
        }
        if (number.compareTo(BigDecimal.valueOf(min)) < 0 || number.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw value.error("must be from " + min + " to " + max + ", but is " + number);
        }
        return number.longValueExact();
    }

    public static <E extends Enum<E>> E choice(Value value, Class<E> type) {
        List<String> names = names(type);
        String letters = word(nonEmpty(value)).replace("&", "and").replaceAll("[- ]|(?<=.)arq$", "");
        int index = names.stream()
                .map(name -> name.replace("-", ""))
                .toList()
                .indexOf(OTHER_NAMES.getOrDefault(letters, letters));
        if (index < 0) {
            throw value.error(
                    "'" + excerpt(value.text()) + "' is unknown; " + Suggestions.mend(word(value.text()), names));
        }
        return type.getEnumConstants()[index];
    }

    public static List<String> names(Class<? extends Enum<?>> type) {
        return Stream.of(type.getEnumConstants()).map(Names::of).toList();
    }
}
