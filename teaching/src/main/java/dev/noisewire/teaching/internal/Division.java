package dev.noisewire.teaching.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * A long division modulo 2, as it is done on paper. Polynomials are bits, with the highest power first.
 *
 * @param quotient has a bit for each place where the divisor fits under the dividend, so it may start with zeros
 * @param remainder is one bit shorter than the divisor
 */
public record Division(String dividend, String divisor, String quotient, String remainder) {
    /** What a row of the working is. */
    public enum Role {
        QUOTIENT,
        DIVIDEND,
        /** The divisor, or zeros, with a rule below. */
        SUBTRAHEND,
        /** What is left, with the next bits brought down. */
        DIFFERENCE,
        REMAINDER
    }

    /** Bits that start under the dividend's bit of this index. */
    public record Row(Role role, int column, String bits) {}

    static Division of(String dividend, String divisor) {
        char[] rest = dividend.toCharArray();
        StringBuilder quotient = new StringBuilder();
        for (int column = 0; column + divisor.length() <= rest.length; column++) {
            quotient.append(rest[column]);
            if (rest[column] == '1') {
                subtract(rest, column, divisor);
            }
        }
        return new Division(dividend, divisor, quotient.toString(), new String(rest).substring(quotient.length()));
    }

    private static void subtract(char[] rest, int column, String divisor) {
        for (int i = 0; i < divisor.length(); i++) {
            rest[column + i] = rest[column + i] == divisor.charAt(i) ? '0' : '1';
        }
    }

    /** Returns the quotient without its leading zeros. */
    String shortQuotient() {
        return quotient.replaceFirst("^0+(?=.)", "");
    }

    public boolean isExact() {
        return !remainder.contains("1");
    }

    /** Returns the working from top to bottom, with or without the steps that subtract only zeros. */
    public List<Row> rows(boolean withZeros) {
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(Role.QUOTIENT, remainder.length(), quotient));
        rows.add(new Row(Role.DIVIDEND, 0, dividend));
        char[] rest = dividend.toCharArray();
        boolean first = true;
        for (int column = 0; column < quotient.length(); column++) {
            boolean fits = quotient.charAt(column) == '1';
            if (fits || withZeros) {
                if (!first) {
                    rows.add(new Row(Role.DIFFERENCE, column, new String(rest, column, divisor.length())));
                }
                String subtrahend = fits ? divisor : "0".repeat(divisor.length());
                rows.add(new Row(Role.SUBTRAHEND, column, subtrahend));
                subtract(rest, column, subtrahend);
                first = false;
            }
        }
        rows.add(new Row(Role.REMAINDER, quotient.length(), remainder));
        return rows;
    }

    /** Splits the work into divisions of at most {@code columns} bits. Each starts with the remainder of the one before. */
    public List<Division> fold(int columns) {
        List<Division> folds = new ArrayList<>();
        int width = remainder.length();
        String carried = dividend.substring(0, width);
        for (int from = width; from < dividend.length(); from += columns - width) {
            Division fold = of(
                    carried + dividend.substring(from, Math.min(dividend.length(), from + columns - width)), divisor);
            folds.add(fold);
            carried = fold.remainder;
        }
        return folds;
    }
}
