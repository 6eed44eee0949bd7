package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.Templates;

/**
 * Weaves blocks from planes of bits, or the reverse. A block is one field from each plane in turn, and a plane is its fields end to end.
 * Thread-safe.
 */
public interface Weaver {
    /**
     * The sizes.
     *
     * @param bits those of a field, which are more than eight
     * @param starts the byte at which each plane starts
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Plan(int bits, int[] starts) {}

    static Weaver of(Plan plan) {
        return Templates.instantiate(FieldWeaver.class, Weaver.class, plan);
    }

    void weave(byte[] planes, byte[] blocks, int start, int count);

    void unweave(byte[] blocks, int start, byte[] planes, int count);
}
