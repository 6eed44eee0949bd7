package dev.noisewire.config.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a list's commas from decimal commas and thousands separators, and refuses where that cannot be done. */
public final class Commas {
    private static final Pattern AFTER = Pattern.compile("(\\d+)(e[+-]?\\d+)?\\s*([%/\\p{L}]*)");

    /**
     * Matches a bit rate such as 115,2 or 1,5e6 or 1,843,200, whose pieces would be implausibly slow as separate rates.
     */
    private static final Pattern SPLIT_RATE = Pattern.compile("\\d{1,3},\\d|\\d,\\d+[eE].*|[1-4]?\\d,(?!100)\\d{3}");

    private static final int LONGEST_VALUE = 20_000;

    private Commas() {}

    /** Checks a list that has just been parsed, before the kind of its numbers is known. */
    static Value.Sequence checked(Value.Sequence list) {
        check(list, Kind.OTHER);
        return list;
    }

    /** What a list's numbers are, which decides how likely a comma is to lie inside one. */
    public enum Kind {
        PROBABILITY,
        REAL,
        SIZE,
        OTHER
    }

    public static void check(Value value, Kind kind) {
        if (!(value instanceof Value.Sequence list)) {
            return;
        }
        List<Value> items = list.items();
        boolean someSpaced = list.tight().stream().skip(1).anyMatch(follows -> !follows);
        for (int i = 1; i < items.size(); i++) {
            if (list.tight().get(i)
                    && items.get(i - 1) instanceof Value.Scalar before
                    && items.get(i) instanceof Value.Scalar after
                    && mayBeOneNumber(before, after, kind, someSpaced, items.size())) {
                throw before.error(problem(before.text() + "," + after.text())
                        + ". If these are two values, put a space after the comma");
            }
        }
    }

    private static boolean mayBeOneNumber(
            Value.Scalar before, Value.Scalar after, Kind kind, boolean someSpaced, int items) {
        Matcher rest = AFTER.matcher(Scalars.plainNumber(after.text()));
        if (!before.text().matches("[+-]?\\d+") || !rest.matches()) {
            return false;
        }
        String key = before.origin().key();
        String digits = rest.group(1);
        boolean isRate = key.equals("link.rate");
        boolean twoRates = isRate && before.text().length() > 3 && digits.length() > 3;
        if (digits.matches("0\\d+") || (!rest.group(3).isEmpty() && !twoRates) || key.startsWith("stop.")) {
            return true;
        }
        if (kind == Kind.PROBABILITY) {
            // Allow p=0,1e-3, which compares a clean line with a noisy one.
            return someSpaced || rest.group(2) == null || !before.text().equals("0");
        }
        // 64,256 is two sizes, but 16,384 is one.
        boolean thousands = before.text().length() <= 3
                && digits.length() == 3
                && rest.group(2) == null
                && Integer.bitCount(Integer.parseInt(digits)) > 1;
        if (isRate && SPLIT_RATE.matcher(before.text() + "," + after.text()).matches()) {
            return true;
        }
        boolean isSize = kind != Kind.OTHER || key.equals("frame.payload") || isRate;
        return (thousands && (someSpaced || (isSize && items == 2))) || (someSpaced && kind == Kind.REAL);
    }

    static String problem(String number) {
        return "'" + number + "' has a comma inside a number; write decimals with a point, as in 0.001, and"
                + " thousands as in 1000000 or 1_000_000";
    }

    public static String needsBrackets(String text) {
        return "'" + Scalars.excerpt(text) + "' is not one value; write a list as [first, second]";
    }

    /**
     * Joins the items that YAML or a flag split inside one value, as in Hamming(7,4) or burst:length=4,every=99.
     *
     * @param continues whether a value so far goes on with the next item
     */
    public static List<Value> rejoin(List<Value> items, BiPredicate<String, String> continues) {
        List<Value> joined = new ArrayList<>();
        for (Value item : items) {
            if (!joined.isEmpty()
                    && joined.get(joined.size() - 1) instanceof Value.Scalar last
                    && item instanceof Value.Scalar next
                    && continues.test(last.text(), next.text())) {
                if (last.text().length() > LONGEST_VALUE) {
                    throw last.error(
                            "is longer than the limit of " + LONGEST_VALUE + " characters; write its list in brackets");
                }
                joined.set(joined.size() - 1, new Value.Scalar(last.text() + "," + next.text(), last.origin()));
            } else {
                joined.add(item);
            }
        }
        return joined;
    }
}
