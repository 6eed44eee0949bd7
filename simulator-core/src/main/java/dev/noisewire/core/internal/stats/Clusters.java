package dev.noisewire.core.internal.stats;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Memory;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/**
 * Estimates how many events of each kind one burst causes, be it the line's or a decoder's own. An interval needs this to allow for
 * bursts that a run has not met. The figures are rough, and affect only intervals, never an estimate.
 */
public final class Clusters {
    /**
     * The size of the cluster that a typical event belongs to.
     *
     * @param more how many events a burst adds
     * @param fewer how many it removes, as when a heavy burst leaves no codeword correctable
     */
    record Size(double more, double fewer) {
        /** A sojourn's length is integrated over {@link #STEPS} points, up to this many times its mean. */
        static final int REACH = 12;

        private static final int STEPS = 24;

        /** Returns E[x²] / E[x] for the events x that a sojourn of exponential length adds, and for those that it takes away. */
        static Size ofEvents(Memory.Sojourn sojourn, double longest, DoubleUnaryOperator eventsOfLength) {
            double total = Double.MIN_NORMAL;
            double more = 0;
            double fewer = 0;
            for (int step = 0; step < STEPS; step++) {
                double length = (step + 0.5) * REACH / STEPS;
                double events = eventsOfLength.applyAsDouble(Math.min(longest, length * sojourn.bits()));
                double weight = Math.exp(-length) * Math.abs(events);
                total += weight;
                more += weight * Math.max(0, events);
                fewer += weight * Math.max(0, -events);
            }
            return new Size(more / total, fewer / total);
        }

        static Size proportional(Memory.Sojourn sojourn, double longest, double eventsPerBit) {
            return ofEvents(sojourn, longest, bits -> bits * eventsPerBit);
        }

        Size max(Size other) {
            return new Size(Math.max(more, other.more), Math.max(fewer, other.fewer));
        }
    }

    private final FrameSize frame;
    private final Memory memory;
    private final Spread spread;
    private final Map<Rate, Size> sizes = new EnumMap<>(Rate.class);

    /** {@code longestSojourn} is the bits in a unit of work, since the noise starts afresh in each unit. */
    public Clusters(LinkSettings link, Memory memory, double longestSojourn) {
        frame = FrameSize.of(link);
        this.memory = memory;
        spread = Spread.of(link, longestSojourn);
        Set<Rate> direct = Rate.of(link);
        direct.removeAll(EnumSet.of(Rate.CORRUPT_FRAME_RATE, Rate.DELIVERED_BER));
        for (Rate rate : direct) {
            boolean ofLine = rate == Rate.CHANNEL_BER;
            Size burst = memory.sojourns().stream()
                    .map(sojourn -> ofLine
                            ? Size.proportional(sojourn, longestSojourn, sojourn.flip() - sojourn.usualFlip())
                            : spread.ofSojourn(rate, sojourn))
                    .reduce(new Size(0, 0), Size::max);
            sizes.put(rate, new Size((ofLine ? 1 : spread.alone(rate)) + burst.more, 1 + burst.fewer));
        }
        // A burst can add corrupt frames or turn them into rejected ones. Few of the frames that it damages pass a
        // checksum.
        Size frames = size(Rate.FRAME_ERROR_RATE);
        double corrupt =
                1 + (Math.max(frames.more, frames.fewer) - 1) * Math.min(1, Math.scalb(2.0, -frame.checksumBits()));
        sizes.put(Rate.CORRUPT_FRAME_RATE, new Size(corrupt, corrupt));
    }

    /** Refines the size by a run's counts. */
    Size size(Rate rate, Tally tally) {
        double failed = (double) Math.max(1, tally.events(Rate.FRAME_ERROR_RATE));
        if (rate == Rate.DELIVERED_BER) {
            Size residual = size(Rate.RESIDUAL_BER, tally);
            double passing = Math.min(residual.more, frame.payloadBytes() * 8.0 * size(Rate.CORRUPT_FRAME_RATE).more);
            // A frame that passes a checksum has about as many wrong bits as those that failed it.
            double perFrame = frame.checksumBits() == 0 ? 0 : (double) tally.events(Rate.RESIDUAL_BER) / failed;
            return new Size(Math.max(passing, perFrame) + frame.checksumBits() / 2.0, residual.fewer);
        }
        Size size = size(rate);
        if (spread.growth(rate) == 1) {
            return size;
        }
        // A decoder's own cluster lies within a frame, so it is hardly larger than all that a failed frame holds.
        double perFrame =
                (double) tally.events(rate) / (rate == Rate.INNER_BER ? (double) tally.get(Count.FRAMES) : failed);
        return size.max(new Size(Math.min(spread.growth(rate) * spread.alone(rate), 2 * perFrame), 0));
    }

    /** Whether a rate's trials are independent of each other. */
    boolean areIndependent(Rate rate) {
        return memory.isNone()
                && switch (rate) {
                    case CHANNEL_BER, CORRUPT_FRAME_RATE -> true;
                    case DELIVERED_BER -> frame.checksumBits() == 0 && spread.keepsIndependent(Rate.RESIDUAL_BER);
                    default -> spread.keepsIndependent(rate);
                };
    }

    private Size size(Rate rate) {
        return requireNonNull(sizes.get(rate));
    }

    /** Returns about how many frames the rarest kind of sojourn spoils, if it spoils any. */
    public double framesPerSojourn() {
        return (size(Rate.FRAME_ERROR_RATE).more + 1) / 2;
    }
}
