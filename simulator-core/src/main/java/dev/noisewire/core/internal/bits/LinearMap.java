package dev.noisewire.core.internal.bits;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;

/** An affine function over GF(2), from a bit string to a long. */
public interface LinearMap {
    /**
     * For each byte of the input, the images of its 256 values.
     *
     * @param narrow the last 16 bits of each image, which are all that a long input's later bytes need:
     *     whole images would not fit in the caches. Empty if unused.
     * @param widened the whole image for each of those
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Table(int inputBits, long[] images, char[] narrow, long[] widened) {}

    /** Takes the image of all zeros, and what each input bit adds to that. */
    static LinearMap of(int inputBits, long ofZero, IntToLongFunction image) {
        long[] images = images(inputBits, image);
        for (int value = 0; value < 1 << Byte.SIZE; value++) {
            images[value] ^= ofZero;
        }
        long[] widened = inputBits > 128 ? spanByLastBits(images, 8 << 8) : new long[0];
        char[] narrow = new char[widened.length == 0 ? 0 : images.length];
        for (int entry = 0; entry < narrow.length; entry++) {
            narrow[entry] = (char) images[entry];
        }
        return Templates.instantiate(TableMap.class, LinearMap.class, new Table(inputBits, images, narrow, widened));
    }

    /** Returns, for each byte of the input, the images of its 256 values. */
    static long[] images(int inputBits, IntToLongFunction image) {
        long[] images = new long[Bits.bytesFor(inputBits) << 8];
        for (int bit = Bits.bytesFor(inputBits) * Byte.SIZE - 1; bit >= 0; bit--) {
            long added = bit < inputBits ? image.applyAsLong(bit) : 0;
            int table = bit >>> 3 << 8;
            int known = 0x80 >>> (bit & 7);
            for (int value = 0; value < known; value++) {
                images[table + known + value] = images[table + value] ^ added;
            }
        }
        return images;
    }

    /** Returns the span of the later images, indexed by their low 16 bits, or an empty array if those collide. */
    private static long[] spanByLastBits(long[] images, int from) {
        long[] span = new long[1 << Character.SIZE];
        List<Long> sums = new ArrayList<>(List.of(0L));
        for (int entry = from; entry < images.length; entry++) {
            long image = images[entry];
            if (span[(char) image] == image) {
                continue;
            }
            if (span[(char) image] != 0 || (char) image == 0) {
                return new long[0];
            }
            for (long sum : List.copyOf(sums)) {
                sums.add(sum ^ image);
                span[(char) (sum ^ image)] = sum ^ image;
            }
        }
        return span;
    }

    /** Maps the input that starts at this byte. */
    long apply(byte[] array, int start);
}
