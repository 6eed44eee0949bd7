package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.Templates;

/**
 * Moves items of up to 64 bits between a packed bit string and slots that start on whole bytes. Items of
 * whole bytes are their own slots, and cost nothing.
 */
interface Packer {
    record Item(int bits) {}

    static Packer of(int itemBits) {
        return Templates.instantiate(GroupPacker.class, Packer.class, new Item(itemBits));
    }

    /** Returns how many bytes apart the slots lie. */
    static int stride(int itemBits) {
        return itemBits % Byte.SIZE == 0 ? itemBits / Byte.SIZE : Long.BYTES;
    }

    /** Returns the items in slots. */
    byte[] unpack(byte[] packed, int items, Scratch scratch);

    /** Returns slots to fill, in rising order, and then to {@link #pack}. */
    byte[] slotsFor(byte[] packed, int items, Scratch scratch);

    void pack(byte[] slots, int items, byte[] packed);
}
