package dev.noisewire.core.internal.codec;

import dev.noisewire.core.internal.Bits;
import java.util.function.IntToLongFunction;

/** A linear function from a bit string to a word, looked up a byte at a time. */
final class LinearMap {
    private static final int WINDOW_BYTES = Bits.WINDOW / Byte.SIZE;

    private final long[] table;

    /** Takes the image of each input bit. Input past the last of them is ignored. */
    LinearMap(int inputBits, IntToLongFunction image) {
        table = new long[(int) Bits.ceilDiv(inputBits, Bits.WINDOW) * WINDOW_BYTES << 8];
        for (int bit = 0; bit < inputBits; bit++) {
            table[(bit >>> 3 << 8) | (0x80 >>> (bit & 7))] = image.applyAsLong(bit);
        }
        for (int entry = 0; entry < table.length; entry++) {
            int lowest = Integer.lowestOneBit(entry & 0xFF);
            if (lowest != (entry & 0xFF)) {
                table[entry] = table[entry ^ lowest] ^ table[(entry & ~0xFF) | lowest];
            }
        }
    }

    /** Maps an input of up to 32 left-aligned bits. */
    long applyToHalf(long input) {
        return firstFour(0, input);
    }

    /** Maps an input of up to {@link Bits#WINDOW} left-aligned bits. */
    long apply(long input) {
        return window(0, input);
    }

    /** Maps an input of any length, which starts at {@code bit}. */
    long apply(byte[] array, int bit, int bits) {
        long sum = 0;
        int base = 0;
        int at = bit;
        int end = bit + bits;
        for (; end - at > 16; at += Bits.WINDOW, base += WINDOW_BYTES << 8) {
            sum ^= window(base, Bits.read(array, at));
        }
        return at < end ? sum ^ firstTwo(base, Bits.read(array, at)) : sum;
    }

    private long firstTwo(int base, long input) {
        return table[base + (int) (input >>> 56)] ^ table[base + 0x100 + ((int) (input >>> 48) & 0xFF)];
    }

    private long firstFour(int base, long input) {
        return firstTwo(base, input) ^ firstTwo(base + 0x200, input << 16);
    }

    private long window(int base, long input) {
        return firstFour(base, input)
                ^ firstTwo(base + 0x400, input << 32)
                ^ table[base + 0x600 + ((int) (input >>> 8) & 0xFF)];
    }
}
