package dev.noisewire.config.internal.files;

import dev.noisewire.core.internal.noise.Trace;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads a trace as a mask: a 0 or a 1 for each bit of the line, in rows of equal length. */
final class ErrorMask {
    private static final Pattern CELL = Pattern.compile("[^\\s,;\"\\[\\]]+");
    private static final Pattern REAL = Pattern.compile("[01](\\.0*)?([eE][+-]?0+)?");

    private final LongStream.Builder flips = LongStream.builder();
    private long bits;
    private long count;
    private int width;
    private boolean ended;

    /** Returns false if the line cannot be the mask's next row. */
    boolean add(String line) {
        // Two numbers joined by a comma, such as 0,1, may be a decimal and not a row.
        if (ended || line.matches("\\d+,\\d+") || count > TraceFile.MAX_FLIPS) {
            return false;
        }
        long start = bits;
        int groupLength = 0;
        for (Matcher cell = CELL.matcher(line); cell.find(); ) {
            String group = cell.group();
            group = group.length() > 1 && REAL.matcher(group).matches() ? group.substring(0, 1) : group;
            // Groups of a few digits, or with commas between, are likelier to be numbers than pieces of a row.
            boolean likeNumbers = groupLength > 1
                    && (line.contains(",")
                            || groupLength < 4
                            || (groupLength < 8 && !line.startsWith("0") && !line.contains(" 0")));
            boolean growing = groupLength > 0 && group.length() > groupLength;
            if (likeNumbers || growing || !group.chars().allMatch(c -> c == '0' || c == '1')) {
                return false;
            }
            groupLength = group.length();
            for (int i = 0; i < groupLength; i++, bits++) {
                if (group.charAt(i) == '1') {
                    flips.add(bits);
                    count++;
                }
            }
        }
        width = width == 0 ? (int) (bits - start) : width;
        ended = bits - start < width;
        return bits - start <= width;
    }

    Trace trace() {
        return new Trace(flips.build().toArray(), OptionalLong.of(bits));
    }
}
