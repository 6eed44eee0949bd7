package dev.noisewire.core.internal.compare;

import dev.noisewire.core.internal.Bits;

/**
 * A pattern's shift register, which runs freely in either direction once it is seeded, so that one flip counts once. Squaring the
 * polynomial doubles both distances of its rule, which lets a few shifts make 64 bits.
 */
final class PrbsRegister implements Alignment {
    final long polarity;
    private final int far;
    private final int near;
    private long index;
    private long word;

    /** Takes as many bits as the pattern's degree, from the left of the seed, and the position of the first. */
    PrbsRegister(Prbs pattern, long seed, long firstBit, long polarity) {
        this.polarity = polarity;
        int stretch = Integer.highestOneBit((Long.SIZE - 1) / pattern.degree);
        far = stretch * pattern.degree;
        near = stretch * pattern.tap;
        long known = Bits.first(pattern.degree);
        long bits = seed & known;
        for (int done = pattern.degree; done < Long.SIZE; done += pattern.tap) {
            bits = seed & known | (bits >>> pattern.degree ^ bits >>> pattern.tap) & ~known;
        }
        int offset = (int) (firstBit & 63);
        index = (firstBit >> 6) + 1;
        word = offset == 0 ? after(bits) : bits << -offset | after(bits) >>> offset;
    }

    private long after(long bits) {
        long carried = bits << -far ^ bits << -near;
        long next = carried;
        for (int done = near; done < Long.SIZE; done += near) {
            next = carried ^ next >>> far ^ next >>> near;
        }
        return next;
    }

    private long before(long bits) {
        int apart = far - near;
        long carried = bits >>> -far ^ bits >>> -apart;
        long previous = carried;
        for (int done = apart; done < Long.SIZE; done += apart) {
            previous = carried ^ previous << far ^ previous << apart;
        }
        return previous;
    }

    @Override
    public long word(long wanted) {
        for (; index < wanted; index++) {
            word = after(word);
        }
        for (; index > wanted; index--) {
            word = before(word);
        }
        return word ^ polarity;
    }

    @Override
    public boolean isSameAs(Alignment other) {
        return other.word(index) == word(index);
    }
}
