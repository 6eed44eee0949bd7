package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.bits.LinearMap;
import dev.noisewire.core.internal.bits.Packer;
import dev.noisewire.core.internal.code.SystematicForm;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The constants for a code that fits in a word. Each step of the kernel takes one codeword in each lane.
 *
 * @param decoder gives the lanes' data from the left end of the word, and their syndromes from the right end
 */
record ShortCodePlan(
        int n, int k, int lanes, Packer data, Packer coded, LinearMap encoder, LinearMap decoder, Repairs repairs) {
    private static final int MOST_LANES = 24;

    static ShortCodePlan of(Code code, DecoderMode mode) {
        int n = code.n();
        int k = code.k();
        int r = n - k;

        int lanes = IntStream.rangeClosed(1, Math.min(MOST_LANES, Math.min(Long.SIZE / n, Integer.SIZE / r)))
                .boxed()
                .min(Comparator.comparingDouble(count -> (cost(count * n) + cost(count * k)) / count))
                .orElseThrow();
        SystematicForm form = new SystematicForm(code);
        long codewordsOfZero = 0;
        long syndromesOfZero = 0;
        for (int lane = 0; lane < lanes; lane++) {
            codewordsOfZero |= form.codewordOfZero() >>> lane * n;
            syndromesOfZero |= (long) code.offset() << lane * r;
        }
        LinearMap encoder = LinearMap.of(lanes * k, codewordsOfZero, bit -> form.codewordOf(bit % k) >>> bit / k * n);
        LinearMap decoder = LinearMap.of(
                lanes * n,
                syndromesOfZero,
                bit -> form.dataAt(bit % n) >>> bit / n * k | (long) code.column(bit % n) << bit / n * r);
        return new ShortCodePlan(
                n,
                k,
                lanes,
                Packer.of(lanes * k),
                Packer.of(lanes * n),
                encoder,
                decoder,
                Repairs.of(code, mode, lanes));
    }

    /** Returns roughly how many instructions it takes to look a step's bits up, and to write as many. */
    private static double cost(int bits) {
        return (bits % Byte.SIZE == 0 ? 8 : 16) + 2 * Bits.bytesFor(bits);
    }
}
