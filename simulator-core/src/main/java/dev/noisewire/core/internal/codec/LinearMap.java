package dev.noisewire.core.internal.codec;

import dev.noisewire.core.internal.Bits;
import java.util.function.IntToLongFunction;

/** A linear function from a bit string to a word. */
interface LinearMap {
    /** For each byte of the input, the images of its 256 values. */
    @SuppressWarnings("ArrayRecordComponent")
    record Table(long[] images, int inputBits) {}

    /** Takes the image of each input bit. */
    static LinearMap of(int inputBits, IntToLongFunction image) {
        long[] images = new long[Bits.bytesFor(inputBits) << 8];
        for (int bit = 0; bit < inputBits; bit++) {
            images[(bit >>> 3 << 8) | (0x80 >>> (bit & 7))] = image.applyAsLong(bit);
        }
        for (int entry = 0; entry < images.length; entry++) {
            int lowest = Integer.lowestOneBit(entry & 0xFF);
            if (lowest != (entry & 0xFF)) {
                images[entry] = images[entry ^ lowest] ^ images[(entry & ~0xFF) | lowest];
            }
        }
        return Templates.instantiate(TableMap.class, LinearMap.class, new Table(images, inputBits));
    }

    /** Maps the input that starts at this byte. */
    long apply(byte[] array, int start);
}
