package dev.noisewire.core.internal.codec.convolutional;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.code.ConvolutionalCode;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Reliabilities;

/**
 * Hamming distances for 64 states at once, for hard decisions. Each of five longs holds one bit of every state's metric, so a step is
 * two adders, a comparator and a selector, built of logic on whole words.
 *
 * <p>The metrics wrap around (Hekstra, IEEE Trans. Commun. 37, 1989). Changing one input changes a path in at most as many bits as the
 * generators have taps. So the two paths into a state differ by no more than that, and five bits give the sign of up to 15.
 */
final class SlicedMetrics implements PathMetrics {
    private static final int MEMORY = SlicedCosts.MEMORY;
    private static final int MOST_TAPS = 15;

    /** For each bit of a state's number, the states in which it is 0. */
    private static final long[] LOW = {
        0x5555_5555_5555_5555L, 0x3333_3333_3333_3333L, 0x0F0F_0F0F_0F0F_0F0FL,
        0x00FF_00FF_00FF_00FFL, 0x0000_FFFF_0000_FFFFL, 0x0000_0000_FFFF_FFFFL
    };

    private static final RecentCache<ConvolutionalCode, SlicedCosts> COSTS = new RecentCache<>();

    private final SlicedCosts branches;
    private Received codeword = new Received(Bits.EMPTY, 0, Reliabilities.NONE);
    private int codedBits;
    private byte[] symbols = {};
    private int parity;
    private long m0;
    private long m1;
    private long m2;
    private long m3;
    private long m4;

    SlicedMetrics(ConvolutionalCode code) {
        branches = COSTS.get(code, () -> new SlicedCosts(code));
    }

    static boolean suits(ConvolutionalCode code) {
        return code.memory() <= MEMORY && code.taps() <= MOST_TAPS;
    }

    @Override
    public int memory() {
        return MEMORY;
    }

    @Override
    public void start(Received received, int bits) {
        codeword = received;
        codedBits = bits;
        restore(new long[5], 0);
    }

    @Override
    public void advance(int from, int to, long[] decisions) {
        symbols = Bits.withRoom(symbols, to - from);
        parity = branches.findSymbols(codeword, codedBits, from, to, parity, symbols);
        int step = from;
        for (; step < MEMORY; step++) {
            decisions[step] = leaveZero(MEMORY - 1 - step, symbols[step]);
        }
        if (branches.even) {
            selectEven(step - from, to - from, decisions);
        } else {
            select(step - from, to - from, decisions);
        }
    }

    /** In the first steps, the input that leaves the register is known to be 0, so there is nothing to compare. */
    private long leaveZero(int bit, int symbol) {
        long low = LOW[bit];
        int entry = SlicedCosts.entry(bit, symbol);
        long[] metrics = {m0, m1, m2, m3, m4};
        long carry = 0;
        for (int i = 0; i < metrics.length; i++) {
            long metric = pick(low, metrics[i], metrics[i] << (1 << bit));
            long cost = i < 2 ? pick(low, branches.costs[entry + i], branches.costs[entry + i + 2]) : 0;
            metrics[i] = metric ^ cost ^ carry;
            carry = pick(metric ^ cost, carry, metric);
        }
        restore(metrics, parity);
        return ~low;
    }

    private void select(int from, int to, long[] decisions) {
        for (int i = from, bit = MEMORY - 1; i < to; i++, bit = (bit == 0 ? MEMORY : bit) - 1) {
            decisions[i] = step(LOW[bit], 1 << bit, branches.costs, SlicedCosts.entry(bit, symbols[i]), -(i & 1));
        }
    }

    /** Bit by bit, s is the metric of staying, d is where that of crossing differs, and less is the borrow between them. */
    private long step(long low, int span, long[] costs, int entry, long tie) {
        long other = swap(m0, low, span);
        long s0 = m0 ^ costs[entry];
        long d0 = s0 ^ other ^ costs[entry + 2];
        long ownCarry = m0 & costs[entry];
        long otherCarry = other & costs[entry + 2];

        other = swap(m1, low, span);
        long s1 = m1 ^ costs[entry + 1] ^ ownCarry;
        long d1 = s1 ^ other ^ costs[entry + 3] ^ otherCarry;
        ownCarry = pick(s1 ^ ownCarry, ownCarry, m1);
        otherCarry = pick(s1 ^ d1 ^ otherCarry, otherCarry, other);

        other = swap(m2, low, span);
        long s2 = m2 ^ ownCarry;
        long d2 = s2 ^ other ^ otherCarry;
        ownCarry &= m2;
        otherCarry &= other;

        other = swap(m3, low, span);
        long s3 = m3 ^ ownCarry;
        long d3 = s3 ^ other ^ otherCarry;
        long less = pick(d3, s3, pick(d2, s2, pick(d1, s1, pick(d0, s0, tie))));

        long s4 = m4 ^ ownCarry & m3;
        long d4 = s4 ^ swap(m4, low, span) ^ otherCarry & other;
        long across = d4 ^ less;

        m0 = s0 ^ d0 & across;
        m1 = s1 ^ d1 & across;
        m2 = s2 ^ d2 & across;
        m3 = s3 ^ d3 & across;
        m4 = s4 ^ d4 & across;
        return across;
    }

    /** The steps are written out, so that their masks and shifts are constants. The last few may lie past the end. */
    private void selectEven(int from, int to, long[] decisions) {
        for (int i = from; i < to; i += MEMORY) {
            decisions[i] = evenStep(5, 0x0000_0000_FFFF_FFFFL, symbols[i]);
            decisions[i + 1] = evenStep(4, 0x0000_FFFF_0000_FFFFL, symbols[i + 1]);
            decisions[i + 2] = evenStep(3, 0x00FF_00FF_00FF_00FFL, symbols[i + 2]);
            decisions[i + 3] = evenStep(2, 0x0F0F_0F0F_0F0F_0F0FL, symbols[i + 3]);
            decisions[i + 4] = evenStep(1, 0x3333_3333_3333_3333L, symbols[i + 4]);
            decisions[i + 5] = evenStep(0, 0x5555_5555_5555_5555L, symbols[i + 5]);
        }
    }

    /**
     * Without the lowest bit, a branch costs 0 or 1. That can only turn a difference into a tie, or break one, so the metrics are
     * compared first, and one cost is added after.
     */
    private long evenStep(int bit, long low, int symbol) {
        int entry = SlicedCosts.entry(bit, symbol);
        long[] costs = branches.costs;
        // The mask spares the JIT a check of the bounds.
        long ownCost = costs[entry + 1 & costs.length - 1];
        long costsDiffer = ownCost ^ costs[entry + 3 & costs.length - 1];
        long d1 = difference(m1, low, 1 << bit);
        long d2 = difference(m2, low, 1 << bit);
        long d3 = difference(m3, low, 1 << bit);
        long d4 = difference(m4, low, 1 << bit);
        long across = d4 ^ pick(d3, m3, pick(d2, m2, pick(d1, m1, pick(costsDiffer, ownCost, (bit & 1) - 1L))));

        long carry = ownCost ^ costsDiffer & across;
        long kept = m1 ^ d1 & across;
        m1 = kept ^ carry;
        carry &= kept;
        kept = m2 ^ d2 & across;
        m2 = kept ^ carry;
        carry &= kept;
        kept = m3 ^ d3 & across;
        m3 = kept ^ carry;
        m4 ^= d4 & across ^ carry & kept;
        return across;
    }

    /** Returns the states whose bit differs from that of the state across. */
    private static long difference(long bits, long low, int span) {
        long differing = (bits ^ bits >>> span) & low;
        return span == Integer.SIZE ? bits ^ Long.rotateLeft(bits, span) : differing | differing << span;
    }

    /** Gives each state the bit of the state across from it. */
    private static long swap(long bits, long low, int span) {
        return (bits & low) << span | bits >>> span & low;
    }

    private static long pick(long mask, long where, long elsewhere) {
        return mask & where | ~mask & elsewhere;
    }

    @Override
    public Runnable checkpoint() {
        long[] metrics = {m0, m1, m2, m3, m4};
        int saved = parity;
        return () -> restore(metrics, saved);
    }

    private void restore(long[] metrics, int savedParity) {
        m0 = metrics[0];
        m1 = metrics[1];
        m2 = metrics[2];
        m3 = metrics[3];
        m4 = metrics[4];
        parity = savedParity;
    }
}
