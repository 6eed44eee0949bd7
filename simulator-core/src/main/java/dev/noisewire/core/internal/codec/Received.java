package dev.noisewire.core.internal.codec;

import java.util.BitSet;

/**
 * Bits as they came off the line, from a byte of an array on, with whatever the receiver knows of how sure each one is.
 *
 * @param erased the symbols, counted from the first, that are not to be trusted at all; only a Reed-Solomon decoder heeds them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Received(byte[] bytes, int start, Reliabilities reliabilities, BitSet erased) {
    private static final BitSet NONE = new BitSet(0);

    public Received(byte[] bytes, int start, Reliabilities reliabilities) {
        this(bytes, start, reliabilities, NONE);
    }
}
