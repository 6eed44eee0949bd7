package dev.noisewire.core.internal.codec;

import java.util.Arrays;

/** How sure the receiver is of each bit: the size of its log-likelihood ratio, on any one scale. */
@FunctionalInterface
public interface Reliabilities {
    /** Hard decisions, which are all equally reliable. */
    Reliabilities NONE = (first, stride, to, at, count) -> Arrays.fill(to, at, at + count, 1);

    /** Fills a range of {@code to} with the reliabilities of every {@code stride}-th bit, from {@code first} on. */
    void copy(int first, int stride, float[] to, int at, int count);

    static Reliabilities in(float[] array, int start) {
        return (first, stride, to, at, count) -> {
            for (int i = 0; i < count; i++) {
                to[at + i] = array[start + first + i * stride];
            }
        };
    }
}
