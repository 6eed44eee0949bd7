package dev.noisewire.core.internal.compare;

import dev.noisewire.core.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Hands an unbroken stream to an {@link Aligner}, and judges from its counts whether and how well the stream matches. */
public final class StreamComparer implements Comparer {
    /** The first match must come within so many bytes. */
    private static final int PATIENCE = 1 << 23;

    /** Chance does not match for so many bits. */
    private static final int LONG_MATCH = 2 * Aligner.LAG_BITS;

    /** A burst as long as this may be an outage, so the summary names it. */
    private static final int OUTAGE_BITS = 1 << 13;

    private final Reference reference;
    private final BitOrder order;
    private final Differences differences;
    private final Aligner aligner;
    private final byte[] sample = new byte[1 << 12];

    public StreamComparer(Reference reference, BitOrder order, Differences differences) {
        this.reference = reference;
        this.order = order;
        this.differences = differences;
        aligner = new Aligner(reference, differences);
    }

    private int sampled() {
        return (int) Math.min(sample.length, aligner.bytes());
    }

    @Override
    public void accept(byte[] bytes, int length) {
        System.arraycopy(bytes, 0, sample, sampled(), Math.min(length, sample.length - sampled()));
        order.arrange(bytes, length);
        aligner.accept(bytes, length);
    }

    @Override
    public void finish(boolean whole) {
        aligner.finish();
    }

    /** Short matches amid much else prove nothing: texts share words, and the first bits of a long pattern are nearly all alike. */
    @Override
    public boolean hasMatched() {
        long bits = aligner.bytes() * Byte.SIZE;
        long enough = LONG_MATCH * (differences.slips() + 1);
        boolean mostly = differences.bits() > bits / 2;
        boolean atLength = differences.bits() > enough;
        boolean betweenOutages = aligner.clearBits() > Math.max(bits / 8, enough);
        return betweenOutages
                || (aligner.hasHeld() && differences.ber() < (atLength ? 0.2 : 0.1) && (mostly || atLength));
    }

    @Override
    public boolean isHopeless() {
        return aligner.bytes() > PATIENCE && differences.bits() < LONG_MATCH;
    }

    @Override
    public long unmatchedBits() {
        return aligner.bytes() * Byte.SIZE - differences.bits();
    }

    @Override
    public Optional<String> backlog() {
        long bytes = aligner.hasHeld() ? aligner.bytesSinceHeld() : aligner.bytes();
        return bytes > (aligner.hasHeld() ? Aligner.LAG_BITS / Byte.SIZE : 0)
                ? Optional.of(Words.count(bytes, "byte") + " with no match")
                : Optional.empty();
    }

    @Override
    public List<String> remarks() {
        List<String> sentences = new ArrayList<>();
        if (aligner.longestLapseBits() > OUTAGE_BITS) {
            sentences.add("The match was lost for about " + Words.count(aligner.longestLapseBits(), "bit")
                    + " in a row, which count as a burst.");
        }
        if (aligner.missedAtStart() > 0) {
            sentences.add("What arrived starts " + Words.count(aligner.missedAtStart(), "byte")
                    + " after the start of what was sent.");
        }
        if (aligner.missedAtEnd() > 0) {
            sentences.add("What arrived ends " + Words.count(aligner.missedAtEnd(), "byte")
                    + " before the end of what was sent.");
        }
        return sentences;
    }

    @Override
    public boolean isInverted() {
        return reference.isInverted();
    }

    @Override
    public List<String> doubts() {
        return List.of(Mismatch.explain(Arrays.copyOf(sample, sampled()), aligner.bytes()));
    }
}
