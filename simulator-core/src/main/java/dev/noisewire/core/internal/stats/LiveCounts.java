package dev.noisewire.core.internal.stats;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.stage.Stage;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** The running totals behind the meters, since the start and over a recent window. Thread-safe. */
public final class LiveCounts {
    public static final Duration DEFAULT_WINDOW = Duration.ofMinutes(1);

    /** Codewords with more corrected flips count as having this many, as in Ethernet's FEC histograms, to keep the tags few. */
    private static final int MOST_FLIPS = 16;

    private static final Count[] COUNTS = Count.values();

    // The indexes of the totals that follow those of Count. The first two give the estimated BER and the next two the
    // goodput. The rest count codewords by their corrected flips.
    private static final int SEEN_FLIPS = COUNTS.length;
    private static final int CHECKED_BITS = SEEN_FLIPS + 1;
    private static final int INTACT_BITS = CHECKED_BITS + 1;
    private static final int LINE_BITS = INTACT_BITS + 1;
    private static final int BY_FLIPS = LINE_BITS + 1;
    private static final int SIZE = BY_FLIPS + MOST_FLIPS + 1;

    /** The window moves on in this many steps. */
    private static final int STEPS = 12;

    /** The totals over some time. */
    public static final class Totals {
        private final long[] values;

        private Totals(IntToLongFunction value) {
            values = IntStream.range(0, SIZE).mapToLong(value).toArray();
        }

        public long get(Count count) {
            return values[count.ordinal()];
        }

        /** Is NaN until there is a trial, since what was not measured is not 0. */
        public double of(Rate rate) {
            return (double) rate.events(values) / (double) rate.trials(values);
        }

        public double goodput() {
            return (double) values[INTACT_BITS] / (double) values[LINE_BITS];
        }

        public long correctedBy(int flips) {
            return values[BY_FLIPS + flips];
        }

        /** Returns the share of bits that a decoder knows were flipped, or NaN if it has checked none. */
        public double estimatedBer() {
            return (double) values[SEEN_FLIPS] / (double) values[CHECKED_BITS];
        }
    }

    /** A snapshot of the totals at the start of one step of the window. */
    private record Mark(long step, Totals before) {}

    private final AtomicLongArray totals = new AtomicLongArray(SIZE);
    private final LongSupplier nanos;
    private final long stepNanos;
    private final Deque<Mark> marks = new ArrayDeque<>();
    private volatile long lastStep = Long.MIN_VALUE;

    public LiveCounts() {
        this(DEFAULT_WINDOW, System::nanoTime);
    }

    public LiveCounts(Duration window, LongSupplier nanos) {
        this.nanos = nanos;
        stepNanos = window.toNanos() / STEPS;
    }

    public void add(Count count, long amount) {
        mark();
        totals.addAndGet(count.ordinal(), amount);
    }

    /** Takes the bits that each frame carries, and that it takes on the line. */
    public void add(Tally tally, long payloadBits, long lineBits) {
        mark();
        totals.addAndGet(INTACT_BITS, tally.get(Count.FRAMES_INTACT) * payloadBits);
        totals.addAndGet(LINE_BITS, tally.get(Count.FRAMES) * lineBits);
        for (Count count : COUNTS) {
            add(count, tally.get(count));
        }
    }

    /** Returns the same noise, with the bits that it meets and flips counted here. */
    public Noise watch(Noise noise) {
        return (data, fromBit, toBit) -> {
            long flips = noise.corrupt(data, fromBit, toBit);
            add(Count.CHANNEL_BITS, toBit - fromBit);
            add(Count.CHANNEL_FLIPS, flips);
            return flips;
        };
    }

    /** Returns the highest number of corrected flips that has a counter of its own. */
    public static int mostFlips(LinkSettings link) {
        return Math.min(MOST_FLIPS, Stage.of(link).mostCorrections());
    }

    /** Counts a decoder's verdicts, on a link where nobody knows what was sent. */
    public interface VerdictCounter {
        /** Takes a function that gives the codewords in which the decoder undid each number of flips. */
        void add(long codewords, int dataBits, long uncorrectable, IntToLongFunction correctedBy);
    }

    /** The counter treats verdicts as true outcomes, and assumes that an uncorrectable codeword had one flip too many. */
    public VerdictCounter verdictsOf(LinkSettings link) {
        int last = mostFlips(link);
        Stage stage = Stage.of(link);
        int corrects = stage.radius();
        return (codewords, dataBits, uncorrectable, correctedBy) -> {
            mark();
            long flips = (corrects + 1) * uncorrectable;
            for (long left = codewords - uncorrectable, each = 0; left > 0; each++) {
                long count = correctedBy.applyAsLong((int) each);
                totals.addAndGet(BY_FLIPS + (int) Math.min(last, each), count);
                totals.addAndGet((each == 0 ? Count.CLEAN : Count.CORRECTED).ordinal(), count);
                left -= count;
                flips += each * count;
            }
            totals.addAndGet(Count.UNCORRECTABLE.ordinal(), uncorrectable);
            totals.addAndGet(Count.CODEWORDS.ordinal(), codewords);
            long checkedBits = stage.checkedBits(codewords, dataBits);
            totals.addAndGet(SEEN_FLIPS, checkedBits == 0 ? 0 : flips);
            totals.addAndGet(CHECKED_BITS, checkedBits);
        };
    }

    public long get(Count count) {
        return totals.get(count.ordinal());
    }

    public Totals sinceStart() {
        return new Totals(totals::get);
    }

    public synchronized Totals recent() {
        forgetBefore(step() - STEPS);
        Mark oldest = marks.peek();
        return new Totals(index -> oldest == null ? 0 : totals.get(index) - oldest.before.values[index]);
    }

    /** Takes a snapshot when a new step begins. Writers do this, so that the window is right however seldom it is read. */
    private void mark() {
        long step = step();
        if (step > lastStep) {
            synchronized (this) {
                if (step > lastStep) {
                    forgetBefore(step - STEPS);
                    marks.add(new Mark(step, sinceStart()));
                    lastStep = step;
                }
            }
        }
    }

    private void forgetBefore(long step) {
        marks.removeIf(mark -> mark.step < step);
    }

    private long step() {
        return Math.floorDiv(nanos.getAsLong(), stepNanos);
    }
}
