package dev.noisewire.config.internal.files;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.ConfigException;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.noise.Trace;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file of flips, as offsets or as a mask. It is read both ways, and refused if both make sense. */
public record TraceFile(String path, Trace trace, long digest) {
    static final int MAX_FLIPS = 1 << 25;
    private static final int MAX_BYTES = 1 << 28;
    private static final int MAX_LINE = 1 << 24;

    public static TraceFile read(Value value) {
        Path file = value.path();
        try {
            Reader reader = new Reader(file);
            TextFile.forEachLine(file, MAX_BYTES, MAX_LINE, reader::add);
            Trace trace = reader.trace(value);
            return new TraceFile(value.text(), trace, trace.digest());
        } catch (ConfigException e) {
            throw value.error(String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            throw value.error(file + ": " + e.getMessage());
        }
    }

    /** Returns the flips' hash, not the path, since a point's identity is made of this. */
    @Override
    public String toString() {
        return Long.toHexString(digest);
    }

    private static final class Reader {
        /** Words, but no spreadsheet's placeholder, and nothing that gives a name to a number. */
        private static final Pattern HEADING = Pattern.compile(
                "(?i)\"?(?!nan|null|inf\\b|true|false|\\p{L}++[ ,]*+\\d++$|.*[=:]\\W{0,9}\\d)\\p{L}{2}.*");

        private static final Pattern OTHER_UNIT =
                Pattern.compile("(?i)\"?(byte|gap|time|frame|packet|run[-_ ]?length)s?(?!\\p{L}).*");

        private final Path file;
        private @Nullable OffsetList list = new OffsetList();
        private @Nullable ErrorMask mask = new ErrorMask();
        private boolean begun;
        private int onesAndZeros;

        Reader(Path file) {
            this.file = file;
        }

        void add(String line, int number) {
            Matcher hash = TextFile.HASH_COMMENT.matcher(line);
            int comment = hash.find() ? hash.start() : -1;
            String text = (comment < 0 ? line : line.substring(0, comment)).strip();
            boolean heading = !begun && HEADING.matcher(text).matches();
            begun |= !text.isEmpty();
            if (heading && OTHER_UNIT.matcher(text).matches()) {
                throw new ConfigException(file + ":" + number + ": the heading says '" + text
                        + "', but a trace holds the offsets of flipped bits");
            }
            if (heading || text.isEmpty()) {
                declare((heading ? text : line.substring(comment + 1))
                        .toLowerCase(Locale.ROOT)
                        .strip());
                return;
            }
            // A long mask must not also fill a list that is sure to be refused.
            onesAndZeros += text.length() == 1 || text.startsWith("0.") ? 1 : 0;
            list = list != null && !(mask != null && onesAndZeros > 2 && text.matches("[01](\\..*)?")) && list.add(text)
                    ? list
                    : null;
            mask = mask != null && mask.add(text) ? mask : null;
            if (list == null && mask == null) {
                throw new ConfigException(file + ":" + number
                        + ": expected one bit offset a line, a whole number from 0, or else a mask of 0 and 1 in"
                        + " rows of equal length, with up to " + MAX_FLIPS + " flips, but found '"
                        + Scalars.excerpt(text) + "'");
            }
        }

        private void declare(String words) {
            if (words.matches("\"?(bit[-_ ])?(offset|position|index)s?\"?") && list != null) {
                mask = null;
            } else if (words.matches("\"?(error[-_ ])?mask\"?") && mask != null) {
                list = null;
            }
        }

        Trace trace(Value value) {
            if (mask != null && (list == null || list.isUnlikely())) {
                return new Trace(mask.flips());
            }
            long[] offsets = requireNonNull(list).offsets();
            if (mask != null && offsets.length > 0) {

                throw new ConfigException(
                        file
                                + ": holds only the digits 0 and 1, so it could be bit offsets or an error mask; add the line '# offsets' or '# mask'");
            }
            if (list.isRounded()) {
                value.warn(
                        file
                                + ": some offsets have an exponent and too few digits to be exact; if a spreadsheet rounded them, the flips are misplaced");
            }
            return new Trace(offsets);
        }
    }
}
