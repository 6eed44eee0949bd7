package dev.noisewire.core.internal.bits;

import dev.noisewire.core.internal.Templates;

/**
 * Moves items of one size between a packed bit string and slots that start on whole bytes. Items of whole bytes are their own
 * slots, and cost nothing. What follows an item in its slot is undefined.
 */
public interface Packer {
    record Item(int bits) {}

    static Packer of(int itemBits) {
        return itemBits % Byte.SIZE == 0
                ? new Aligned(itemBits / Byte.SIZE)
                : Templates.instantiate(
                        itemBits < Long.SIZE ? GroupPacker.class : LongPacker.class, Packer.class, new Item(itemBits));
    }

    /** Returns how many bytes apart the slots lie. */
    int stride();

    /** Returns the items in slots. */
    byte[] unpack(byte[] packed, int start, int items, Scratch scratch);

    /** Returns an array of slots, which the caller fills in rising order and then passes to {@link #pack}. */
    default byte[] slotsFor(byte[] packed, int items, Scratch scratch) {
        return scratch.output(items * stride());
    }

    /** Returns where the slots start, for items that are packed from this byte on. */
    default int firstSlot(int start) {
        return 0;
    }

    void pack(byte[] slots, int items, byte[] packed, int start);

    record Aligned(int stride) implements Packer {
        @Override
        public byte[] unpack(byte[] packed, int start, int items, Scratch scratch) {
            return packed;
        }

        @Override
        public byte[] slotsFor(byte[] packed, int items, Scratch scratch) {
            return packed;
        }

        @Override
        public int firstSlot(int start) {
            return start;
        }

        @Override
        public void pack(byte[] slots, int items, byte[] packed, int start) {}
    }
}
