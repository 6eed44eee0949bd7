package dev.noisewire.core.internal.codec.soft;

import dev.noisewire.core.Code;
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

    ChaseSearch(Code code, int testedBits, BlockCodec hard) {
        n = code.n();
        this.hard = hard;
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
            Search.unpack(tests, (long) test * n, n, candidate);
            double cost = cost(received, reliabilities, least);
            if (cost < least) {
                least = cost;
                Arrays.setAll(flips, word -> received[word] ^ candidate[word]);
            }
        }
        return least < Double.POSITIVE_INFINITY;
    }

    /** Returns the candidate's cost, but stops adding once that reaches the bound. */
    private double cost(long[] received, float[] reliabilities, double bound) {
        double cost = 0;
        for (int word = 0; word < received.length; word++) {
            for (long rest = received[word] ^ candidate[word]; rest != 0 && cost < bound; rest &= rest - 1) {
                cost += reliabilities[word * Long.SIZE + Long.SIZE - 1 - Long.numberOfTrailingZeros(rest)];
            }
        }
        return cost;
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
