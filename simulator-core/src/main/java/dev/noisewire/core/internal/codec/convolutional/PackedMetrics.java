package dev.noisewire.core.internal.codec.convolutional;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.ConvolutionalCode;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Reliabilities;
import dev.noisewire.core.internal.noise.SoftOutput;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Metrics for any code and any reliabilities, in lanes of 16 bits, four to a long. A metric is the sum of the reliabilities of the bits
 * in which a path differs from those received. It wraps around at 15 bits, so that no carry leaves its lane.
 *
 * <p>Bits 4 and 5 of a state's number give its lane, and the others its long. The decisions of 16 longs then fill one.
 */
final class PackedMetrics implements PathMetrics {
    private static final int LEAST_MEMORY = 6;
    private static final int LANE_BITS = 16;
    private static final int FIRST_LANE_BIT = 4;
    private static final int SIGN = 14;
    private static final int MOST_AT_ONCE = 1 << 16;
    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long METRICS = 0x7FFF * ONES;
    private static final long EVEN_LANES = 0x0000_FFFF_0000_FFFFL;

    private final ConvolutionalCode code;
    private final int memory;
    private final int outputs;
    private final int[] sent;

    /** The largest reliability with which two paths into a state still differ by less than the sign can show. */
    private final int surest;

    /** By the bit that a step replaces, and then by long: the outputs on the branch that stays in its first state. */
    private final byte[][] labels;

    /** By the same bit, and then by output: the lanes in which that differs from the first lane's. */
    private final long[][] inverted;

    /** The outputs that the oldest input feeds, and so that differ between the two branches into a state. */
    private final int ofOldest;

    /** By label, at the present step. */
    private final long[] costs = new long[1 << ConvolutionalCode.MOST_OUTPUTS];

    private long[] metrics;
    private long[] next;
    private Received codeword = new Received(Bits.EMPTY, 0, Reliabilities.NONE);
    private int codedBits;
    private float[] reliabilities = {};
    private int firstFetched;
    private float scale;

    PackedMetrics(ConvolutionalCode code) {
        this.code = code;
        memory = Math.max(LEAST_MEMORY, code.memory());
        outputs = code.generators().size();
        sent = IntStream.range(0, code.k()).map(code::sent).toArray();
        surest = ((1 << SIGN) - 1) / (code.taps() + outputs + 1);
        metrics = new long[1 << memory - 2];
        next = metrics.clone();
        ofOldest = code.outputs(1 >> memory - code.memory());
        labels = new byte[memory][metrics.length];
        inverted = new long[memory][outputs];
        for (int bit = 0; bit < memory; bit++) {
            for (int word = 0; word < metrics.length; word++) {
                labels[bit][word] = (byte) label(bit, word / LANE_BITS * Long.SIZE + word % LANE_BITS);
            }
            for (int lane = 0; lane < 4; lane++) {
                for (int output = 0; output < outputs; output++) {
                    inverted[bit][output] |= (label(bit, lane * LANE_BITS) >> output & 1) * 0xFFFFL << lane * LANE_BITS;
                }
            }
        }
    }

    private int label(int bit, int state) {
        return code.outputs(PathMetrics.register(memory, bit, state, false) >> memory - code.memory());
    }

    @Override
    public int memory() {
        return memory;
    }

    @Override
    public void start(Received received, int bits) {
        codeword = received;
        codedBits = bits;
        float largest = Float.MIN_NORMAL * surest;
        for (int first = 0; first < bits; first += MOST_AT_ONCE) {
            for (int i = 0, count = fetch(first, first + MOST_AT_ONCE); i < count; i++) {
                largest = reliabilities[i] > largest && reliabilities[i] < SoftOutput.CERTAIN
                        ? reliabilities[i]
                        : largest;
            }
        }
        // A power of two leaves small whole numbers exact.
        scale = Math.scalb(1f, Math.getExponent(surest / largest));
        Arrays.fill(metrics, 0);
    }

    /** Gets the reliabilities of a range of bits, as far as the codeword goes, and returns their number. */
    private int fetch(int from, int to) {
        int count = Math.max(0, Math.min(to, codedBits) - from);
        reliabilities = reliabilities.length < count ? new float[count] : reliabilities;
        codeword.reliabilities().copy(from, 1, reliabilities, 0, count);
        firstFetched = from;
        return count;
    }

    @Override
    public void advance(int from, int to, long[] decisions) {
        fetch(code.bitsBefore(from), code.bitsBefore(to));
        int phase = from % sent.length;
        for (int step = from, bit = memory - 1, position = code.bitsBefore(from), at = 0; step < to; step++) {
            position = findCosts(position < codedBits ? sent[phase] : 0, position, inverted[bit]);
            if (step < memory) {
                ruleOutOnes(bit);
            }
            for (int first = 0; first < metrics.length; first += LANE_BITS) {
                decisions[at++] = select(bit, first, (step & 1) * ONES);
            }
            long[] old = metrics;
            metrics = next;
            next = old;
            bit = (bit == 0 ? memory : bit) - 1;
            phase = phase + 1 < sent.length ? phase + 1 : 0;
        }
    }

    /** Finds the costs of each label at one step, and returns where the next step's bits start. */
    private int findCosts(int mask, int first, long[] lanes) {
        int position = first;
        costs[0] = 0;
        for (int output = 0; output < outputs; output++) {
            long ofZero = 0;
            long ofOne = 0;
            if ((mask >> output & 1) != 0) {
                long reliability =
                        ONES * Math.min(surest, (int) (scale * reliabilities[position - firstFetched] + 0.5f));
                ofZero =
                        reliability & (lanes[output] ^ -Bits.get(codeword.bytes(), codeword.start() * 8L + position++));
                ofOne = reliability ^ ofZero;
            }
            for (int label = 0; label < 1 << output; label++) {
                costs[label | 1 << output] = costs[label] + ofOne;
                costs[label] += ofZero;
            }
        }
        return position;
    }

    /** In the first steps, the input that leaves the register is known to be 0. So a 1 gets a handicap that no branch can make up. */
    private void ruleOutOnes(int bit) {
        for (int word = 0; word < metrics.length; word++) {
            long ones = isOfLane(bit)
                    ? bit == FIRST_LANE_BIT ? ~EVEN_LANES : -1L << Integer.SIZE
                    : -Math.min(1, word & wordBit(bit));
            long handicapped = across(word, bit) + ONES * (outputs * surest + 2) & METRICS;
            metrics[word] = ones & handicapped | ~ones & metrics[word];
        }
    }

    /** Keeps the better path into each of 64 states, and returns the decisions. */
    private long select(int bit, int first, long tie) {
        byte[] ofWord = labels[bit];
        long decisions = 0;
        for (int word = first + LANE_BITS - 1; word >= first; word--) {
            long staying = metrics[word] + costs[ofWord[word]] & METRICS;
            long crossing = across(word, bit) + costs[ofWord[word] ^ ofOldest];
            long less = (crossing | ~METRICS) - staying - tie >>> SIGN & ONES;
            next[word] = staying ^ (staying ^ crossing) & (less << SIGN + 1) - less;
            decisions = 2 * decisions + less;
        }
        return decisions;
    }

    /** Returns the metrics of the states that differ in one bit from those of a long. */
    private long across(int word, int bit) {
        if (!isOfLane(bit)) {
            return metrics[word ^ wordBit(bit)];
        }
        long own = metrics[word];
        return bit == FIRST_LANE_BIT
                ? (own & EVEN_LANES) << LANE_BITS | own >>> LANE_BITS & EVEN_LANES
                : Long.rotateLeft(own, Integer.SIZE);
    }

    private static boolean isOfLane(int bit) {
        return bit / 2 == FIRST_LANE_BIT / 2;
    }

    private static int wordBit(int bit) {
        return 1 << (bit < FIRST_LANE_BIT ? bit : bit - 2);
    }

    @Override
    public Runnable checkpoint() {
        long[] saved = metrics.clone();
        return () -> System.arraycopy(saved, 0, metrics, 0, saved.length);
    }
}
