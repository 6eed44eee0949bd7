package dev.noisewire.core.internal.compare;

/** One way to lay what was sent beside what arrived. Positions are those of the received stream. Not thread-safe. */
interface Alignment {
    /** Returns the 64 bits that should have arrived as a word of the stream. Reading in order is quickest. */
    long word(long index);

    /** Returns how many words in a row arrived as they should, from this one on. It may stop short. */
    default int cleanWords(Arrivals arrivals, long from, int most) {
        int clean = 0;
        while (clean < most && arrivals.word(from + clean) == word(from + clean)) {
            clean++;
        }
        return clean;
    }

    boolean isSameAs(Alignment other);

    /** Returns the first word of the run of one byte that this word lies in. A slip in such a run shows only at its end. */
    default long startOfFill(long index) {
        return index;
    }

    /** Returns the first bit that was sent at all. */
    default long start() {
        return 0;
    }

    /** Returns the bit after the last one that was sent. */
    default long end() {
        return Long.MAX_VALUE;
    }
}
