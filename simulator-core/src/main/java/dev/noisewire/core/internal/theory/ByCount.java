package dev.noisewire.core.internal.theory;

import java.util.Arrays;

/** Arithmetic on chances that are indexed by a count, whose last stands for that many or more. The JIT turns these loops into vectors. */
final class ByCount {
    /** Smaller chances are dropped, before they turn subnormal and slow. */
    private static final double NEGLIGIBLE = 1e-300;

    private ByCount() {}

    static void add(double[] sums, double[] terms, double factor) {
        for (int count = 0; count < sums.length; count++) {
            sums[count] += factor * terms[count];
        }
    }

    /** Copies the chances, each to a count that is so much higher. */
    static void raise(double[] from, int added, double[] to) {
        int last = to.length - 1;
        int kept = Math.max(0, last - added);
        Arrays.fill(to, 0, last - kept, 0);
        System.arraycopy(from, 0, to, last - kept, kept);
        to[last] = 0;
        for (int count = kept; count <= last; count++) {
            to[last] += from[count];
        }
    }

    static void dropNegligible(double[] chances) {
        for (int count = 0; count < chances.length; count++) {
            chances[count] = chances[count] < NEGLIGIBLE ? 0 : chances[count];
        }
    }
}
