package dev.noisewire.core.internal.code;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Verdict;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How many of the error patterns with exactly this many flips in a codeword lead to each outcome. */
public record FlipCounts(
        int flips,
        BigInteger patterns,
        BigInteger corrected,
        BigInteger uncorrectable,
        BigInteger miscorrected,
        BigInteger undetected) {
    /**
     * Counts for 1 to {@code maxFlips} flips. Listing the patterns would never end for a long code, so
     * this sums over the words of the dual code, as the MacWilliams identities do.
     */
    public static List<FlipCounts> of(Code code, DecoderMode decoder, int maxFlips) {
        int n = code.n();
        int r = n - code.k();
        SyndromeTable table = Codes.syndromeTable(code);
        int[] balance = new int[1 << r];
        IntStream.range(0, n).forEach(position -> balance[code.column(position)]++);
        int[] repaired = new int[1 << r];
        Arrays.setAll(repaired, syndrome -> table.verdict(syndrome, decoder) == Verdict.CORRECTED ? 1 : 0);
        walshHadamard(balance);
        walshHadamard(repaired);

        // By the weight of a dual word: how many there are, and their signed sum over the repaired syndromes.
        long[] dualWords = new long[n + 1];
        long[] dualRepairs = new long[n + 1];
        for (int word = 0; word < balance.length; word++) {
            dualWords[(n - balance[word]) / 2]++;
            dualRepairs[(n - balance[word]) / 2] += repaired[word];
        }
        BigInteger[] patterns = krawtchouk(n, 0, maxFlips);
        BigInteger[] codewords = transform(dualWords, maxFlips, r);
        BigInteger[] changed = transform(dualRepairs, maxFlips, r);
        return IntStream.rangeClosed(1, maxFlips)
                .mapToObj(flips -> {
                    BigInteger corrected = flips <= table.radius(decoder) ? patterns[flips] : BigInteger.ZERO;
                    BigInteger flagged =
                            patterns[flips].subtract(changed[flips]).subtract(codewords[flips]);
                    BigInteger miscorrected = changed[flips].subtract(corrected);
                    return new FlipCounts(flips, patterns[flips], corrected, flagged, miscorrected, codewords[flips]);
                })
                .toList();
    }

    /** Counts for a CRC alone, on a payload and its checksum, from the weights of its dual code. What it notices is uncorrectable. */
    public static List<FlipCounts> of(long[] dualWords, int width, int maxFlips) {
        BigInteger[] patterns = krawtchouk(dualWords.length - 1, 0, maxFlips);
        BigInteger[] passing = transform(dualWords, maxFlips, width);
        return IntStream.rangeClosed(1, maxFlips)
                .mapToObj(flips -> new FlipCounts(
                        flips,
                        patterns[flips],
                        BigInteger.ZERO,
                        patterns[flips].subtract(passing[flips]),
                        BigInteger.ZERO,
                        passing[flips]))
                .toList();
    }

    private static void walshHadamard(int[] values) {
        for (int half = 1; half < values.length; half <<= 1) {
            for (int i = 0; i < values.length; i = (i + half + 1) & ~half) {
                int sum = values[i] + values[i + half];
                values[i + half] = values[i] - values[i + half];
                values[i] = sum;
            }
        }
    }

    private static BigInteger[] transform(long[] byWeight, int maxFlips, int r) {
        BigInteger[] sums = new BigInteger[maxFlips + 1];
        Arrays.fill(sums, BigInteger.ZERO);
        for (int weight = 0; weight < byWeight.length; weight++) {
            if (byWeight[weight] != 0) {
                BigInteger[] terms = krawtchouk(byWeight.length - 1, weight, maxFlips);
                BigInteger count = BigInteger.valueOf(byWeight[weight]);
                Arrays.setAll(sums, flips -> sums[flips].add(terms[flips].multiply(count)));
            }
        }
        Arrays.setAll(sums, flips -> sums[flips].shiftRight(r));
        return sums;
    }

    /** Returns the coefficients of (1 − z)^weight (1 + z)^(n − weight), by their three-term recurrence. */
    private static BigInteger[] krawtchouk(int n, int weight, int maxFlips) {
        BigInteger[] terms = new BigInteger[maxFlips + 1];
        terms[0] = BigInteger.ONE;
        for (int w = 0; w < maxFlips; w++) {
            BigInteger before = w == 0 ? BigInteger.ZERO : terms[w - 1];
            terms[w + 1] = terms[w].multiply(BigInteger.valueOf(n - 2L * weight))
                    .subtract(before.multiply(BigInteger.valueOf(n - w + 1L)))
                    .divide(BigInteger.valueOf(w + 1L));
        }
        return terms;
    }
}
