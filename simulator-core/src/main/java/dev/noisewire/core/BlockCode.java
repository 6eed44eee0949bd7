package dev.noisewire.core;

/**
 * A binary block code of your own, with its decoder. {@link Code#of} gives it a name. noisewire never calls one instance from two
 * threads at once. Its results must depend on its arguments alone, or a seed will not give the same counts twice.
 */
public interface BlockCode {
    /** The k data bits that a decoder gives, even for a word that it could not correct, and what it believes of them. */
    @SuppressWarnings("ArrayRecordComponent")
    record Decoded(boolean[] data, Verdict verdict) {}

    /** Returns the bits in a codeword, up to 8192. */
    int n();

    /** Returns the data bits in a codeword, from 1 to n. */
    int k();

    /** Returns the n bits of the codeword for k bits of data, in the order they are sent. */
    boolean[] encode(boolean[] data);

    /** Decodes n bits. It may change the array. */
    Decoded decode(boolean[] received);
}
