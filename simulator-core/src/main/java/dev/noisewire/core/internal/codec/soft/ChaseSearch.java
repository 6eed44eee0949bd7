package dev.noisewire.core.internal.codec.soft;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.BitWriter;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.Arrays;

/**
 * Chase's second algorithm (IEEE Trans. Inf. Theory 18, 1972). The hard decoder gets the word with each choice of its
 * least sure bits flipped, and the cheapest codeword that it returns wins.
 */
final class ChaseSearch implements Search {
    private final int n;
    private final BlockCodec hard;
    private final int[] leastSure;
    private final byte[] tests;
    private final byte[] data;
    private final long[] candidate;

    ChaseSearch(Code code, int testedBits) {
        n = code.n();
        hard = BlockCodec.of(code, DecoderMode.CORRECT);
        leastSure = new int[Math.min(testedBits, n)];
        tests = Bits.withRoom(new byte[0], Bits.bytesFor((long) n << leastSure.length));
        data = tests.clone();
        candidate = new long[Search.words(n)];
    }

    @Override
    public boolean find(long[] received, float[] reliabilities, long[] flips) {
        int count = 1 << leastSure.length;
        findLeastSure(reliabilities);
        writeTests(received, count);
        Verdicts verdicts = hard.decode(tests, 0, data, count);
        hard.encode(data, tests, 0, count);
        double least = Double.POSITIVE_INFINITY;
        for (int test = 0; test < count; test++) {
            if (verdicts.get(test) == Verdict.UNCORRECTABLE) {
                continue;
            }
            Search.unpack(tests, (long) test * n, n, candidate, 0);
            double cost = Search.cost(received, candidate, 0, reliabilities, least);
            if (cost < least) {
                least = cost;
                Arrays.setAll(flips, word -> received[word] ^ candidate[word]);
            }
        }
        return least < Double.POSITIVE_INFINITY;
    }

    private void findLeastSure(float[] reliabilities) {
        for (int position = 0; position < n; position++) {
            int place = Math.min(position, leastSure.length);
            for (; place > 0 && reliabilities[position] < reliabilities[leastSure[place - 1]]; place--) {
                if (place < leastSure.length) {
                    leastSure[place] = leastSure[place - 1];
                }
            }
            if (place < leastSure.length) {
                leastSure[place] = position;
            }
        }
    }

    private void writeTests(long[] received, int count) {
        BitWriter out = new BitWriter(tests, 0);
        for (int test = 0; test < count; test++) {
            for (int bit = 0; bit < n; bit += Integer.SIZE) {
                out.write(received[bit >>> 6] << bit & Bits.first(Integer.SIZE), Math.min(Integer.SIZE, n - bit));
            }
        }
        for (int test = 1; test < count; test++) {
            for (int rest = test; rest != 0; rest &= rest - 1) {
                Bits.flip(tests, (long) test * n + leastSure[Integer.numberOfTrailingZeros(rest)]);
            }
        }
    }
}
