package dev.noisewire.core.internal.bits;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import java.lang.invoke.MethodHandles;

/** For items that fit in a word. Eight of them are whole bytes, so within such a group every shift is a constant. One of the {@link Templates}. */
final class GroupPacker implements Packer {
    private static final int BITS =
            Templates.constants(MethodHandles.lookup(), Item.class).bits();
    private static final long MASK = Bits.first(BITS);

    @Override
    public int stride() {
        return Long.BYTES;
    }

    @Override
    public byte[] unpack(byte[] packed, int start, int items, Scratch scratch) {

        byte[] slots = scratch.input(items * Long.BYTES);
        for (int group = 0; group < Bits.bytesFor(items); group++) {
            unpack(packed, start + group * BITS, slots, group * Long.SIZE);
        }
        return slots;
    }

    private static void unpack(byte[] packed, int from, byte[] slots, int to) {
        Bits.setLong(slots, to + 56, item(7, packed, from));
        Bits.setLong(slots, to, item(0, packed, from));
        Bits.setLong(slots, to + 8, item(1, packed, from));
        Bits.setLong(slots, to + 16, item(2, packed, from));
        Bits.setLong(slots, to + 24, item(3, packed, from));
        Bits.setLong(slots, to + 32, item(4, packed, from));
        Bits.setLong(slots, to + 40, item(5, packed, from));
        Bits.setLong(slots, to + 48, item(6, packed, from));
    }

    private static long item(int item, byte[] packed, int group) {
        int index = group + item * BITS / Byte.SIZE;
        int phase = item * BITS % Byte.SIZE;
        long bits = Bits.getLong(packed, index) << phase;
        return phase + BITS <= Long.SIZE ? bits : bits | (packed[index + 8] & 0xFF) >>> (8 - phase);
    }

    @Override
    public void pack(byte[] slots, int items, byte[] packed, int start) {
        for (int group = 0; group < Bits.bytesFor(items); group++) {
            packGroup(slots, group * Long.SIZE, packed, start + group * BITS);
        }
    }

    private static void packGroup(byte[] slots, int from, byte[] packed, int to) {
        long word = append(0, 0, Bits.getLong(slots, from), packed, to);
        word = append(1, word, Bits.getLong(slots, from + 8), packed, to);
        word = append(2, word, Bits.getLong(slots, from + 16), packed, to);
        word = append(3, word, Bits.getLong(slots, from + 24), packed, to);
        word = append(4, word, Bits.getLong(slots, from + 32), packed, to);
        word = append(5, word, Bits.getLong(slots, from + 40), packed, to);
        word = append(6, word, Bits.getLong(slots, from + 48), packed, to);
        word = append(7, word, Bits.getLong(slots, from + 56), packed, to);
        Bits.setLong(packed, to + (BITS & ~7), word);
    }

    /** Adds an item to the open word. If that fills it, writes it and returns the next. */
    private static long append(int item, long word, long bits, byte[] packed, int group) {
        int used = item * BITS % Long.SIZE;
        long joined = word | (bits & MASK) >>> used;
        if (used + BITS < Long.SIZE) {
            return joined;
        }
        Bits.setLong(packed, group + item * BITS / Long.SIZE * Long.BYTES, joined);
        return used + BITS == Long.SIZE ? 0 : (bits & MASK) << -used;
    }
}
