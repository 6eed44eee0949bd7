package dev.noisewire.core.internal.codec;

import java.util.Arrays;

/** Where a kernel notes damaged codewords while it decodes. Reused from frame to frame. */
public final class VerdictLog {
    private long[] entries = {};

    /** Returns room for this many of {@link Verdicts#entry}. */
    long[] entries(int capacity) {
        if (entries.length < capacity) {
            entries = new long[capacity];
        }
        return entries;
    }

    Verdicts verdicts(int count, int codewords) {
        return new Verdicts(Arrays.copyOf(entries, count), codewords);
    }
}
