package dev.noisewire.core.internal.codec.soft;

import dev.noisewire.core.Code;
import dev.noisewire.core.internal.BitWriter;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.codec.BlockCodec;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Maximum likelihood for a code with few data bits, by trying every codeword. */
final class ListSearch implements Search {
    private static final RecentCache<Code, long[]> LISTS = new RecentCache<>();

    /** The first long of every codeword, then the second of every codeword, and so on. */
    private final long[] codewords;

    private final double[] totals;

    /** For each nibble of a word, by the bits that differ in it: their cost. */
    private final double[] costs;

    ListSearch(Code code, BlockCodec encoder) {
        codewords = LISTS.get(code, () -> list(code, encoder));
        totals = new double[1 << code.k()];
        costs = new double[(code.n() + 3) / 4 * 16];
    }

    private static long[] list(Code code, BlockCodec encoder) {
        int count = 1 << code.k();
        byte[] data = Bits.withRoom(new byte[0], Bits.bytesFor((long) count * code.k()));
        byte[] coded = Bits.withRoom(new byte[0], Bits.bytesFor((long) count * code.n()));
        BitWriter out = new BitWriter(data, 0);
        LongStream.range(0, count).forEach(value -> out.write(value << -code.k(), code.k()));
        encoder.encode(data, coded, 0, count);
        int words = Search.words(code.n());
        long[] list = new long[count * words];
        long[] one = new long[words];
        for (int codeword = 0; codeword < count; codeword++) {
            Search.unpack(coded, (long) codeword * code.n(), code.n(), one);
            for (int word = 0; word < words; word++) {
                list[word * count + codeword] = one[word];
            }
        }
        return list;
    }

    @Override
    public boolean find(long[] received, float[] reliabilities, long[] flips) {
        tabulate(reliabilities);
        Arrays.fill(totals, 0);
        for (int nibble = 0; nibble < costs.length >>> 4; nibble++) {
            addCosts(received, nibble);
        }
        int best = 0;
        double least = totals[0];
        for (int codeword = 1; codeword < totals.length; codeword++) {
            if (totals[codeword] < least) {
                least = totals[codeword];
                best = codeword;
            }
        }
        for (int word = 0; word < received.length; word++) {
            flips[word] = received[word] ^ codewords[word * totals.length + best];
        }
        return true;
    }

    private void addCosts(long[] received, int nibble) {
        long word = received[nibble >>> 4];
        int first = (nibble >>> 4) * totals.length;
        for (int codeword = 0; codeword < totals.length; codeword++) {
            totals[codeword] +=
                    costs[(nibble << 4) + ((int) ((word ^ codewords[first + codeword]) >>> -4 * (nibble + 1)) & 15)];
        }
    }

    private void tabulate(float[] reliabilities) {
        for (int position = reliabilities.length - 1; position >= 0; position--) {
            int first = position >>> 2 << 4;
            int bit = 8 >>> (position & 3);
            for (int entry = first; entry < first + bit; entry++) {
                costs[entry + bit] = costs[entry] + reliabilities[position];
            }
        }
    }
}
