package dev.noisewire.config.internal;

import dev.noisewire.config.internal.files.TraceFile;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Sampling;
import dev.noisewire.config.internal.syntax.Quantity;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.noise.Trace;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * When a point has been measured enough: at the first limit that it reaches.
 *
 * @param errors frames that did not arrive intact
 * @param bits payload bits sent
 * @param bitsGiven whether the user set that limit, which is otherwise a cap
 */
public record Stop(long errors, long bits, boolean bitsGiven, double seconds, Optional<Precision> precision) {
    /** Is reached when both bounds of a column lie within a share of its value. */
    public record Precision(Measure measure, double share) {
        private static final double FINEST = 1e-6;

        static Precision read(Value value, Measure measure) {
            double share = Scalars.real(value, Scalars.number(value, Quantity.SHARE));
            if (share < FINEST || share >= 1) {
                throw value.error("must be at least 0.0001% and below 100%, but is " + value.text()
                        + (share >= 1 && !value.text().contains("%") ? "; write 5% or 0.05" : ""));
            }

            return new Precision(measure, share);
        }

        @Override
        public String toString() {
            return measure.column() + " is within " + Numbers.rounded(100 * share, 6) + "%";
        }
    }

    /** Stands for a limit that was not set. */
    public static final long NEVER = Long.MAX_VALUE;

    /** Small enough that the wire bits of any link but the most wasteful still fit in a long. */
    private static final long MAX = 100_000_000_000_000_000L;

    private static final long CAP = 10_000_000_000L;
    private static final long CLEAN_FRAMES = 100_000;

    static Stop read(Definition definition, Column plot, List<Point> points) {
        Value errors = definition.get(Key.STOP_ERRORS);
        Value bits = definition.get(Key.STOP_BITS);
        Value time = definition.get(Key.STOP_TIME);
        // A line with no flips may never reach the limit on errors, and needs far fewer frames than the usual cap.
        long cap = points.stream().allMatch(point -> point.noise().isNone())
                ? Math.min(
                        CAP,
                        CLEAN_FRAMES
                                * points.stream()
                                        .mapToLong(Point::payloadBits)
                                        .max()
                                        .orElseThrow())
                : CAP;
        Optional<Precision> precision = Optional.ofNullable(definition.get(Key.STOP_PRECISION))
                .map(value -> Precision.read(
                        value,
                        plot.measure()
                                .orElseThrow(() -> value.error(
                                        "needs an interval, and " + plot.name() + " has none; stop by bits instead"))));
        if (bits == null && time == null && errors == null && precision.isEmpty()) {
            // Tilted noise damages most frames, so their number says nothing of an estimate.
            return points.stream().anyMatch(point -> point.sampling() == Sampling.IMPORTANCE)
                    ? new Stop(
                            NEVER,
                            CAP,
                            false,
                            Double.POSITIVE_INFINITY,
                            Optional.of(new Precision(plot.measure().orElse(Measure.FRAME_ERROR_RATE), 0.05)))
                    : points.stream().allMatch(Stop::replaysRecording)
                            ? atEndOfTrace()
                            : new Stop(1000, cap, false, Double.POSITIVE_INFINITY, precision);
        }
        // A clean enough channel never reaches an error limit, or a precision.
        return new Stop(
                count(errors, Quantity.NUMBER),
                bits == null && time == null ? 100_000_000_000L : count(bits, Quantity.BITS),
                bits != null,
                time == null ? Double.POSITIVE_INFINITY : Scalars.seconds(time),
                precision);
    }

    /** Returns the rule that sets no limit of its own. */
    public static Stop atEndOfTrace() {
        return new Stop(NEVER, MAX, false, Double.POSITIVE_INFINITY, Optional.empty());
    }

    /** Every code must meet all of a recording, or their counts could not be compared. */
    private static boolean replaysRecording(Point point) {
        return point.noise()
                .file()
                .filter(file -> file instanceof TraceFile trace && trace.versioned())
                .isPresent();
    }

    private static long count(@Nullable Value value, Quantity quantity) {
        return value == null ? NEVER : Scalars.whole(value, Scalars.number(value, quantity), 1, MAX);
    }

    /** Returns where a point's noise ends. Only a limit on bits that the user gave goes on past a trace's last flip. */
    public long noiseBits(Point point) {
        return point.noise()
                .model()
                .recording()
                .filter(trace -> trace.length().isPresent() || !bitsGiven)
                .map(Trace::extent)
                .orElse(NEVER);
    }

    /** Says the rule in words: {@code 1000 damaged frames or 1e10 payload bits}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" or ");
        precision.ifPresent(wanted -> text.add(wanted.toString()));
        if (errors != NEVER) {
            text.add(Numbers.exact((double) errors) + " damaged frame" + (errors == 1 ? "" : "s"));
        }
        if (bits == MAX && !bitsGiven) {
            text.add("the end of the trace");
        } else if (bits != NEVER) {
            text.add(Numbers.exact((double) bits) + " payload bits");
        }
        if (Double.isFinite(seconds)) {
            text.add(Numbers.exact(seconds) + " s");
        }
        return text.toString();
    }
}
