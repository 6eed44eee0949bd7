package dev.noisewire.config.internal.files;

import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.commons.lang3.StringUtils;

/** Reads a trace as a list: one bit offset a line, counted from 0. */
final class OffsetList {
    private static final Pattern OFFSET = Pattern.compile("\"?(\\d{1,18})\"?[,;]?");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d\\.\\d{1,30}[eE]\\+?\\d{1,2}|\\d{1,18}\\.0");

    private final LongStream.Builder offsets = LongStream.builder();
    private long last = -1;
    private long count;
    private boolean rising = true;
    private long highest;

    private boolean repeated;
    private boolean padded;
    private boolean rounded;

    /** Returns false if the line is no offset. */
    boolean add(String line) {
        OptionalLong offset = parse(line);
        if (offset.isEmpty() || count++ > TraceFile.MAX_FLIPS) {
            return false;
        }
        padded |= line.length() > 1 && line.charAt(0) == '0' && Character.isDigit(line.charAt(1));
        rising &= offset.getAsLong() > last;

        repeated |= offset.getAsLong() == last;
        highest = Math.max(highest, offset.getAsLong());
        last = offset.getAsLong();
        offsets.add(last);
        return true;
    }

    private OptionalLong parse(String text) {
        if (text.length() <= 18 && StringUtils.containsOnly(text, "0123456789")) {
            return OptionalLong.of(Long.parseLong(text));
        }
        Matcher plain = OFFSET.matcher(text);
        if (plain.matches()) {
            return OptionalLong.of(Long.parseLong(plain.group(1)));
        }
        try {
            // NumPy and MATLAB save whole numbers as 1.2e+01 or 12.0.
            if (!SCIENTIFIC.matcher(text).matches()) {
                return OptionalLong.empty();
            }
            rounded |= new BigDecimal(text).scale() < 0;
            return OptionalLong.of(new BigDecimal(text).longValueExact());
        } catch (ArithmeticException notWhole) {
            return OptionalLong.empty();
        }
    }

    /** Whether the lines have leading zeros and no order, or repeat a lone 0 or 1, as the rows of a mask would. */
    boolean looksLikeAMask() {
        return (padded && (!rising || count == 1)) || (highest <= 1 && !mayBeDistinct());
    }

    /** Whether no offset is known to be listed twice. Only neighbours are compared. */
    boolean mayBeDistinct() {
        return !repeated && (highest > 1 || count <= 2);
    }

    long highest() {
        return highest;
    }

    /** Whether some offset was saved with too few digits to be exact. */
    boolean isRounded() {
        return rounded;
    }

    long[] offsets() {
        return offsets.build().toArray();
    }
}
