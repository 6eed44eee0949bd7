package dev.noisewire.core.internal.codec.soft;

/** How sure the receiver is of each bit of a codeword: the size of its log-likelihood ratio, on any one scale. */
@FunctionalInterface
public interface Reliabilities {
    void copy(int codeword, float[] to);
}
