package dev.noisewire.config.internal.files;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.noise.Recording;
import dev.noisewire.core.internal.noise.Trace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file of flips, written as bit offsets or as an error mask. Each line is parsed both ways until one fails. If both
 * succeed, a warning says which was chosen.
 *
 * @param versioned whether the file names its format, as a recording by noisewire does
 */
public record TraceFile(String path, Trace model, long digest, boolean versioned) implements NoiseFile {
    /** The first line of a list of offsets that may give its length. Format 1 is the bare list. */
    public static final String FIRST_LINE = "# noisewire trace, format 2";

    public static final int MAX_FLIPS = 1 << 25;
    private static final int MAX_BYTES = 1 << 29;
    private static final int MAX_LINE = 1 << 24;

    public static TraceFile read(Value value) {
        Path file = value.path();
        try {
            return read(file, value.text(), value::warn);
        } catch (ConfigException e) {
            throw value.error(String.valueOf(e.getMessage()));
        }
    }

    /** Takes the path as it was written too. */
    public static TraceFile read(Path file, String written, Consumer<String> warnings) {
        Reader reader = new Reader(file, warnings);
        TextFile.forEachLine(file, MAX_BYTES, MAX_LINE, reader::add);
        try {
            Trace trace = reader.trace();
            return new TraceFile(written, trace, trace.digest(), reader.versioned);
        } catch (ConfigException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new ConfigException(file + ": " + e.getMessage());
        }
    }

    @Override
    public Optional<Recording> recording() {
        return Optional.of(model.size());
    }

    @Override
    public String toString() {
        return Long.toHexString(digest);
    }

    private static final class Reader {
        private static final Pattern HEADING = Pattern.compile("\"?\\p{L}{2}.*");

        /** A first line that looks like a heading but may be a value, such as NaN or "offset: 12". */
        private static final Pattern LOST_VALUE =
                Pattern.compile("(?i)\"?(nan|null|inf\\b|true|false|\\p{L}++[ ,]*+\\d++$|.*[=:]\\W{0,9}\\d).*");

        private static final Pattern OTHER_UNIT =
                Pattern.compile("(?i)\"?(byte|gap|time|frame|packet|run[-_ ]?length)s?(?!\\p{L}).*");
        private static final Pattern LENGTH = Pattern.compile("length:? +(\\d{1,18}) bits?");
        private static final Pattern PACKETS = Pattern.compile("packets: ([1-9]\\d{0,8}) of ([1-9]\\d{0,8}) bits");
        private static final Pattern LOST = Pattern.compile("lost: (\\d{1,12}) packets?");

        private final Path file;
        private final Consumer<String> warnings;
        private @Nullable OffsetList list = new OffsetList();
        private @Nullable ErrorMask mask = new ErrorMask();
        private OptionalLong length = OptionalLong.empty();
        private final List<Trace.Packets> packets = new ArrayList<>();
        private long lost;
        private boolean versioned;
        private boolean begun;
        private boolean warnedOfBadCell;
        private int onesAndZeros;

        Reader(Path file, Consumer<String> warnings) {
            this.file = file;
            this.warnings = warnings;
        }

        void add(String line, int number) {
            int comment = line.indexOf('#');
            String text = (comment < 0 ? line : line.substring(0, comment)).strip();
            if (comment >= 0
                    && !warnedOfBadCell
                    && !TextFile.HASH_COMMENT.matcher(line.substring(comment)).lookingAt()) {
                warnedOfBadCell = true;
                warnings.accept(file + ":" + number + ": '" + Scalars.excerpt(line)
                        + "' is skipped as a comment; if it stands for a flip, that flip is missing");
            }
            boolean heading = !begun && HEADING.matcher(text).matches();
            begun |= !text.isEmpty();
            if (heading && OTHER_UNIT.matcher(text).matches()) {
                warnings.accept(file + ":" + number + ": the heading says '" + Scalars.excerpt(text)
                        + "', but the numbers are read as the offsets of flipped bits");
            } else if (heading && LOST_VALUE.matcher(text).matches()) {
                warnings.accept(file + ":" + number + ": '" + Scalars.excerpt(text)
                        + "' is skipped as a heading; if it stands for a flip, that flip is missing");
            }
            if (heading || text.isEmpty()) {
                declare((heading ? text : line.substring(comment + 1))
                        .toLowerCase(Locale.ROOT)
                        .strip());
                return;
            }
            // Drop the list once the file is surely a mask, so that a long mask is not held in memory twice.
            onesAndZeros += text.length() == 1 || text.startsWith("0.") ? 1 : 0;
            boolean surelyMask = mask != null && onesAndZeros > 2 && text.matches("[01](\\..*)?");
            list = list != null && !surelyMask && list.add(text) ? list : null;
            mask = mask != null && mask.add(text) ? mask : null;
            if (list == null && mask == null) {
                throw new ConfigException(file + ":" + number
                        + ": expected one bit offset a line, a whole number from 0, or else a mask of 0 and 1 in"
                        + " rows of equal length, with up to " + MAX_FLIPS + " flips, but found '"
                        + Scalars.excerpt(text) + "'");
            }
        }

        private void declare(String words) {
            boolean namesFormat = words.startsWith("noisewire trace, format");
            versioned |= namesFormat;
            if (versioned) {
                declarePackets(words);
            }
            Matcher bits = LENGTH.matcher(words);
            if (namesFormat && !FIRST_LINE.endsWith(words)) {
                throw new ConfigException(
                        file + ": this noisewire reads traces up to format 2; a newer release is needed");
            } else if (bits.matches()) {
                length = OptionalLong.of(Long.parseLong(bits.group(1)));
            } else if ((namesFormat || words.matches("\"?(bit[-_ ])?(offset|position|index)s?\"?")) && list != null) {
                mask = null;
            } else if (words.matches("\"?(error[-_ ])?mask\"?") && mask != null) {
                list = null;
            }
        }

        private void declarePackets(String words) {
            Matcher run = PACKETS.matcher(words);
            Matcher missing = LOST.matcher(words);
            if (run.matches()) {
                packets.add(new Trace.Packets(Long.parseLong(run.group(1)), Long.parseLong(run.group(2))));
            } else if (missing.matches()) {
                lost = Long.parseLong(missing.group(1));
            }
        }

        private void warn(String doubt) {
            warnings.accept(file + ": " + doubt);
        }

        Trace trace() {
            Trace trace = mask != null && (list == null || list.looksLikeAMask())
                    ? asMask(mask)
                    : asOffsets(requireNonNull(list));
            if (trace.extent() == 0) {
                warn("the trace is empty, so no bit is flipped");
            }
            return trace;
        }

        private Trace asMask(ErrorMask rows) {
            if (list != null && list.mayBeDistinct()) {
                warn(
                        "is read as an error mask, since its lines start with zeros; add the line '# mask' or '# offsets' to say which it is");
            }
            return rows.trace();
        }

        private Trace asOffsets(OffsetList lines) {
            long[] offsets = lines.offsets();
            if (mask != null && offsets.length > 0) {
                String advice = "add the line '# offsets' or '# mask' to say which it is";
                if (!lines.mayBeDistinct()) {
                    throw new ConfigException(
                            file + ": could be an error mask, or bit offsets of which one is listed twice; " + advice);
                }
                warn("is read as bit offsets, though it holds only the digits 0 and 1, as an error mask does; "
                        + advice);
            }
            if (lines.isRounded()) {
                warn(
                        "some offsets have an exponent and too few digits to be exact; if a spreadsheet rounded them, the flips are misplaced");
            }
            if (offsets.length > 0 && length.orElse(Long.MAX_VALUE) <= lines.highest()) {
                warn("its length of " + length.getAsLong() + " bits is ignored, since there is a flip at "
                        + lines.highest());
                length = OptionalLong.empty();
            }
            double inPackets = packets.stream()
                    .mapToDouble(run -> (double) run.count() * (double) run.bits())
                    .sum();
            if (!packets.isEmpty() && inPackets != (double) length.orElse(-1)) {
                warn(
                        "its packets do not add up to its length, so it is read as one unbroken stream; the file may be cut short");
                packets.clear();
            }
            return new Trace(offsets, length, packets, lost);
        }
    }
}
