package dev.noisewire.config.internal;

import dev.noisewire.core.internal.noise.Trace;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** A file of flips: one bit offset a line, counted from 0. */
record TraceFile(String path, Trace trace, long digest) {
    private static final int MAX_BYTES = 1 << 28;
    private static final int MAX_LINE = 1 << 16;
    private static final Pattern OFFSET = Pattern.compile("\"?(\\d{1,18})\"?[,;]?");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d\\.\\d{1,30}[eE]\\+?\\d{1,2}|\\d{1,18}\\.0");

    static TraceFile read(Value value) {
        Path file = value.path();
        LongStream.Builder offsets = LongStream.builder();
        try {
            TextFile.forEachLine(file, MAX_BYTES, MAX_LINE, (line, number) -> {
                int comment = line.indexOf('#');
                String text = (comment < 0 ? line : line.substring(0, comment)).strip();
                boolean heading = number == 1 && text.matches("\"?\\p{L}{2}.*");
                if (!text.isEmpty() && !heading) {
                    offsets.add(offset(text)
                            .orElseThrow(() -> new ConfigException(file + ":" + number
                                    + ": expected one bit offset a line, a whole number from 0, but found '"
                                    + Scalars.excerpt(text) + "'")));
                }
            });
            Trace trace = new Trace(offsets.build().toArray());
            return new TraceFile(value.text(), trace, trace.digest());
        } catch (ConfigException e) {
            throw value.error(String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            throw value.error(file + ": " + e.getMessage());
        }
    }

    private static OptionalLong offset(String text) {
        Matcher plain = OFFSET.matcher(text);
        if (plain.matches()) {
            return OptionalLong.of(Long.parseLong(plain.group(1)));
        }
        try {
            // NumPy and MATLAB save whole numbers so.
            return SCIENTIFIC.matcher(text).matches()
                    ? OptionalLong.of(new BigDecimal(text).longValueExact())
                    : OptionalLong.empty();
        } catch (ArithmeticException notWhole) {
            return OptionalLong.empty();
        }
    }

    /** Returns the flips' hash, not the path, since a point's identity is made of this. */
    @Override
    public String toString() {
        return Long.toHexString(digest);
    }
}
