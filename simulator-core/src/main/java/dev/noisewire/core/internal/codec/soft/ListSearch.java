package dev.noisewire.core.internal.codec.soft;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.BitWriter;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.codec.BlockCodec;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Maximum likelihood for a code with few data bits, by trying every codeword. */
final class ListSearch implements Search {
    private static final RecentCache<Code, long[]> LISTS = new RecentCache<>(ListSearch::list);

    private final long[] codewords;

    /** For each nibble of a word, by the bits that differ in it: their cost. */
    private final double[] costs;

    ListSearch(Code code) {
        codewords = LISTS.get(code);
        costs = new double[(code.n() + 3) / 4 * 16];
    }

    private static long[] list(Code code) {
        int count = 1 << code.k();
        byte[] data = Bits.withRoom(new byte[0], Bits.bytesFor((long) count * code.k()));
        byte[] coded = Bits.withRoom(new byte[0], Bits.bytesFor((long) count * code.n()));
        BitWriter out = new BitWriter(data, 0);
        LongStream.range(0, count).forEach(value -> out.write(value << -code.k(), code.k()));
        BlockCodec.of(code, DecoderMode.DETECT).encode(data, coded, 0, count);
        int words = Search.words(code.n());
        long[] list = new long[count * words];
        IntStream.range(0, count)
                .forEach(
                        codeword -> Search.unpack(coded, (long) codeword * code.n(), code.n(), list, codeword * words));
        return list;
    }

    @Override
    public boolean find(long[] received, float[] reliabilities, long[] flips) {
        tabulate(reliabilities);
        double least = Double.POSITIVE_INFINITY;
        int best = 0;
        for (int start = 0; start < codewords.length; start += received.length) {
            double cost = 0;
            for (int nibble = 0; nibble < costs.length >>> 4; nibble++) {
                long differing = received[nibble >>> 4] ^ codewords[start + (nibble >>> 4)];
                cost += costs[(nibble << 4) + (int) (differing << 4 * nibble >>> -4)];
            }
            if (cost < least) {
                least = cost;
                best = start;
            }
        }
        for (int word = 0; word < received.length; word++) {
            flips[word] = received[word] ^ codewords[best + word];
        }
        return true;
    }

    private void tabulate(float[] reliabilities) {
        for (int entry = 0; entry < costs.length; entry++) {
            int position = (entry >>> 4) * 4 + 3 - Integer.numberOfTrailingZeros(entry);
            if ((entry & 15) != 0 && position < reliabilities.length) {
                costs[entry] = costs[entry & entry - 1] + reliabilities[position];
            }
        }
    }
}
