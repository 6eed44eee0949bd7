package dev.noisewire.core.internal.stats;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A sum of positive doubles that is never rounded, so that no way of grouping its terms can change it. */
record ExactSum(BigInteger mantissa, int exponent) implements Serializable {
    static final ExactSum ZERO = new ExactSum(BigInteger.ZERO, 0);

    private static final int FRACTION_BITS = 52;
    private static final Pattern TEXT = Pattern.compile("([0-9a-f]{1,600})p(-?\\d{1,4})");

    static ExactSum of(double value) {
        int exponent = Math.getExponent(value) - FRACTION_BITS;
        return value == 0 ? ZERO : new ExactSum(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
    }

    /** Reads what {@link #toString} wrote. */
    static ExactSum parse(@Nullable Object text) {
        Matcher parts = TEXT.matcher(String.valueOf(text));
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is no sum");
        }
        return new ExactSum(new BigInteger(parts.group(1), 16), Integer.parseInt(parts.group(2)));
    }

    ExactSum plus(ExactSum other) {
        if (mantissa.signum() == 0 || other.mantissa.signum() == 0) {
            return mantissa.signum() == 0 ? other : this;
        }
        return exponent > other.exponent
                ? other.plus(this)
                : new ExactSum(mantissa.add(other.mantissa.shiftLeft(other.exponent - exponent)), exponent);
    }

    double value() {
        int dropped = mantissa.bitLength() - (Long.SIZE - 1);
        return Math.scalb((double) mantissa.shiftRight(dropped).longValue(), exponent + dropped);
    }

    /** Returns the mantissa in hex, and the power of two that it is multiplied by. */
    @Override
    public String toString() {
        return mantissa.toString(16) + "p" + exponent;
    }
}
