package dev.noisewire.core.internal.crc;

import dev.noisewire.core.Crc;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.code.Modulus;
import dev.noisewire.core.internal.code.Polynomials;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The weights of the 2^r words that are dual to a CRC at one length. They are counted by sliding a window along the
 * shift register's cycles (Fujiwara, Kasami, Kitai and Lin, IEEE Trans. Commun. 33, 1985), which takes the same time at
 * any length. MacWilliams's identity then gives the CRC's own weights, and its rates for every p.
 */
public final class DualWeights {
    /** The longest frame, in bits. Counting takes 32 bytes a bit on each core. */
    public static final int LONGEST = (1 << 20) + Integer.SIZE;

    /** Terms near 1 cancel down to the smallest rate that is reported, so the sums need this many digits. */
    private static final MathContext DIGITS = new MathContext(330);

    private static final RecentCache<List<Long>, AtomicReference<@Nullable DualWeights>> RECENT = new RecentCache<>();

    /** By weight: how many words there are, and how many ones they have at the checksum's places. */
    static final class Counts {
        private final long[] words;
        private final long[] checkOnes;

        Counts(int n) {
            words = new long[n + 1];
            checkOnes = new long[n + 1];
        }

        void add(int weight, long moreWords, long moreCheckOnes) {
            words[weight] += moreWords;
            checkOnes[weight] += moreCheckOnes;
        }
    }

    private final int n;
    private final int width;
    private final Counts counts;

    private DualWeights(long generator, int payloadBits, DoubleConsumer progress) {
        width = Polynomials.degree(generator);
        n = payloadBits + width;
        counts = new Counts(n);
        counts.add(0, 1, 0);
        // A round misses the states that are 0 modulo its divisor. Those belong to the register of the remaining
        // factors.
        for (long rest = generator; rest != 1; ) {
            Modulus modulus = new Modulus(rest);
            Cycles cycles = Cycles.under(modulus);
            count(modulus, cycles, rest == generator ? progress : done -> {});
            rest = modulus.dividedBy(cycles.divisor().polynomial());
        }
    }

    /** The progress goes from 0 to 1, and may throw to end the count. */
    public static DualWeights of(Crc crc, int payloadBits, DoubleConsumer progress) {
        AtomicReference<@Nullable DualWeights> slot =
                RECENT.get(List.of(crc.generator(), (long) payloadBits), AtomicReference::new);
        // No lock is held while counting, which uses other threads and may be cancelled.
        DualWeights known = slot.get();
        DualWeights weights = known != null ? known : new DualWeights(crc.generator(), payloadBits, progress);
        slot.set(weights);
        return weights;
    }

    private void count(Modulus modulus, Cycles cycles, DoubleConsumer progress) {
        long divisor = cycles.divisor().polynomial();
        long cofactor = modulus.dividedBy(divisor);
        // If x + 1 divides the cofactor, the words come in complementary pairs, and counting one of each is enough.
        boolean paired = Long.bitCount(cofactor) % 2 == 0;
        int lifts = 1 << Polynomials.degree(cofactor) - (paired ? 1 : 0);
        double total = (double) lifts * ((1L << cycles.divisor().degree()) - 1);
        int threads =
                total < DualWordCounter.MOST_STEPS ? 1 : Runtime.getRuntime().availableProcessors();
        IntStream.range(0, threads).parallel().forEach(thread -> {
            DualWordCounter window = new DualWordCounter(modulus, n, width);
            long task = 0;
            long done = 0;
            for (Cycles.Cycle cycle : cycles.cycles()) {
                for (long from = 0; from < cycle.length(); from += DualWordCounter.MOST_STEPS) {
                    int length = (int) Math.min(DualWordCounter.MOST_STEPS, cycle.length() - from);
                    long ahead = modulus.powerOfX(from);
                    for (int lift = 0; lift < lifts; lift++) {
                        if (task++ % threads == thread) {
                            window.slide(
                                    modulus.times(cycle.start() ^ Polynomials.multiply(divisor, lift), ahead), length);
                        }
                        if ((done + length) / DualWordCounter.MOST_STEPS > done / DualWordCounter.MOST_STEPS) {
                            progress.accept((double) done / total);
                        }
                        done += length;
                    }
                }
            }
            add(window.counts(), paired);
        });
    }

    private synchronized void add(Counts part, boolean withComplements) {
        for (int weight = 0; weight <= n; weight++) {
            counts.add(weight, part.words[weight], part.checkOnes[weight]);
            if (withComplements) {
                counts.add(n - weight, part.words[weight], width * part.words[weight] - part.checkOnes[weight]);
            }
        }
    }

    /** Returns how many dual words have each weight, from 0 to the frame's length. */
    public long[] words() {
        return counts.words.clone();
    }

    /** Returns the chance that some bits flip, each with probability p, and the CRC still holds. */
    public double undetected(double p) {
        BigDecimal passes = mean(p, weight -> counts.words[weight]);
        return passes.subtract(BigDecimal.ONE.subtract(new BigDecimal(p)).pow(n, DIGITS), DIGITS)
                .max(BigDecimal.ZERO)
                .doubleValue();
    }

    /** Returns the mean number of flipped payload bits, counting only the frames that pass. */
    public double undetectedBits(double p) {
        IntToLongFunction payloadOnes =
                weight -> weight > n ? 0 : weight * counts.words[weight] - counts.checkOnes[weight];
        BigDecimal sum = mean(
                p,
                weight -> (n - width) * counts.words[weight]
                        - payloadOnes.applyAsLong(weight)
                        - payloadOnes.applyAsLong(weight + 1));
        return sum.multiply(new BigDecimal(p)).max(BigDecimal.ZERO).doubleValue();
    }

    /** Returns 2^−r times the polynomial with these coefficients, at 1 − 2p. */
    private BigDecimal mean(double p, IntToLongFunction coefficient) {
        BigDecimal z = BigDecimal.ONE.subtract(new BigDecimal(2 * p), DIGITS);
        BigDecimal sum = BigDecimal.ZERO;
        int last = n;
        for (int weight = n; weight >= 0; weight--) {
            long term = coefficient.applyAsLong(weight);
            if (term != 0 || weight == 0) {
                sum = sum.multiply(z.pow(last - weight, DIGITS), DIGITS).add(BigDecimal.valueOf(term), DIGITS);
                last = weight;
            }
        }
        return sum.divide(BigDecimal.valueOf(1L << width), DIGITS);
    }
}
