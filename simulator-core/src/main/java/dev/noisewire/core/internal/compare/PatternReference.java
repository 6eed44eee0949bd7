package dev.noisewire.core.internal.compare;

import dev.noisewire.core.internal.Bits;
import java.util.List;

/** A test pattern. Any run of right bits that fills its register gives the alignment. */
public final class PatternReference extends Reference {
    /** The polarity is voted on by so many bytes, so that a burst of inverted bits cannot decide it. */
    private static final int VOTERS = 256;

    private final Prbs pattern;
    private long polarity;
    private long votedTo = Long.MIN_VALUE;

    public PatternReference(Prbs pattern) {
        this.pattern = pattern;
        polarity = pattern.polarity;
    }

    @Override
    Alignment first() {
        return pattern.start();
    }

    @Override
    int seedBytes() {
        return Bits.bytesFor(pattern.degree);
    }

    @Override
    List<Alignment> fitting(Arrivals arrivals, long position, Alignment last, long heldTo) {
        if (position >= votedTo) {
            vote(arrivals, position);
        }
        long seed = (arrivals.from(position) ^ polarity) & Bits.first(pattern.degree);
        // A register of zeros stays so, and would match a dead line.
        return seed == 0 ? List.of() : List.of(new PrbsRegister(pattern, seed, position * Byte.SIZE, polarity));
    }

    /** Inverted bits break the pattern's rule everywhere, since it has three terms. */
    private void vote(Arrivals arrivals, long position) {
        int broken = 0;
        for (long at = position;
                at < Math.min(position + VOTERS, arrivals.length() - Long.BYTES);
                at += Integer.BYTES) {
            long bits = arrivals.from(at);
            broken +=
                    Integer.bitCount((int) (bits ^ bits >>> pattern.degree ^ bits >>> pattern.tap)) - Integer.SIZE / 2;
        }
        polarity = broken > 0 ? -1 : 0;
        votedTo = position + VOTERS / 8;
    }

    @Override
    void confirm(Alignment alignment) {
        polarity = ((PrbsRegister) alignment).polarity;
        votedTo = Long.MAX_VALUE;
    }

    @Override
    boolean isInverted() {
        return polarity != pattern.polarity;
    }
}
