package dev.noisewire.core.internal.codec;

import java.util.Arrays;

/** How sure the receiver is of each bit: the size of its log-likelihood ratio, on any one scale. */
@FunctionalInterface
public interface Reliabilities {
    /** Hard decisions, of which each is as sure as the next. */
    Reliabilities NONE = (first, stride, to) -> Arrays.fill(to, 1);

    /** Fills an array with those of the bits that lie a stride apart, from this one on. */
    void copy(int first, int stride, float[] to);

    static Reliabilities in(float[] array, int start) {
        return (first, stride, to) -> {
            for (int i = 0; i < to.length; i++) {
                to[i] = array[start + first + i * stride];
            }
        };
    }
}
