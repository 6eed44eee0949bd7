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

    /** Returns the most codewords that a step can take. */
    static int mostLanes(Code code) {
        return Math.min(MOST_LANES, Math.min(Long.SIZE / code.n(), Integer.SIZE / (code.n() - code.k())));
    }

    /** Interleaving only moves a step's bits, so it is part of the same maps. The depth must be within the {@link #mostLanes}. */
    static ShortCodePlan of(Code code, DecoderMode mode, int depth) {
        int n = code.n();
        int k = code.k();
        int r = n - k;

        int lanes = IntStream.iterate(depth, count -> count <= mostLanes(code), count -> count + depth)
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
        // For each bit on the wire, where it lies among the codewords.
        int[] places = IntStream.range(0, lanes * n)
                .map(bit -> (bit / depth / n * depth + bit % depth) * n + bit / depth % n)
                .toArray();
        LinearMap encoder = LinearMap.of(
                lanes * k,
                sent(codewordsOfZero, places),
                bit -> sent(form.codewordOf(bit % k) >>> bit / k * n, places));
        LinearMap decoder = LinearMap.of(lanes * n, syndromesOfZero, bit -> {
            int lane = places[bit] / n;
            int position = places[bit] % n;
            return form.dataAt(position) >>> lane * k | (long) code.column(position) << lane * r;
        });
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

    private static long sent(long codewords, int[] places) {
        long wire = 0;
        for (int bit = 0; bit < places.length; bit++) {
            wire |= (codewords << places[bit] & Long.MIN_VALUE) >>> bit;
        }
        return wire;
    }

    /** Returns roughly how many instructions it takes to look a step's bits up, and to write as many. */
    private static double cost(int bits) {
        return (bits % Byte.SIZE == 0 ? 8 : 16) + 2 * Bits.bytesFor(bits);
    }
}
