package dev.noisewire.core.internal.compare;

import dev.noisewire.core.internal.Bits;

/**
 * A pattern's shift register, which runs freely in either direction once it is seeded, so that one flip counts once. Squaring the
 * polynomial doubles both distances of its rule. So a few shifts make 64 bits, and whole words follow the rule of single bits.
 */
final class PrbsRegister implements Alignment {
    private static final int MOST_WORDS = 1024;

    final long polarity;
    private final int far;
    private final int near;
    private final Prbs pattern;

    /** The words from the first on. There are more of them the longer they are read in order. */
    private long[] words = new long[1];

    private long first;

    /** Takes as many bits as the pattern's degree, from the left of the seed, and the position of the first. */
    PrbsRegister(Prbs pattern, long seed, long firstBit, long polarity) {
        this.pattern = pattern;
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
        first = (firstBit >> 6) + 1;
        words[0] = offset == 0 ? after(bits) : bits << -offset | after(bits) >>> offset;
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
        if (wanted < first || wanted >= first + words.length) {
            moveTo(wanted);
        }
        return words[(int) (wanted - first)] ^ polarity;
    }

    @Override
    public int cleanWords(Arrivals arrivals, long from, int most) {
        word(from);
        int start = (int) (from - first);
        int length = Math.min(most, words.length - start);
        int clean = 0;
        while (clean < length && arrivals.word(from + clean) == (words[start + clean] ^ polarity)) {
            clean++;
        }
        return clean;
    }

    private void moveTo(long wanted) {
        long word = words[wanted < first ? 0 : words.length - 1];
        for (long index = first + words.length - 1; index < wanted; index++) {
            word = after(word);
        }
        for (long index = first; index > wanted; index--) {
            word = before(word);
        }
        int length = wanted == first + words.length ? Math.min(MOST_WORDS, 2 * words.length) : 1;
        words = length == words.length ? words : new long[length];
        first = wanted;
        words[0] = word;
        for (int i = 1; i < Math.min(length, pattern.degree); i++) {
            words[i] = after(words[i - 1]);
        }
        for (int i = pattern.degree; i < length; i++) {
            words[i] = words[i - pattern.degree] ^ words[i - pattern.tap];
        }
    }

    @Override
    public boolean isSameAs(Alignment other) {
        return other.word(first) == word(first);
    }
}
