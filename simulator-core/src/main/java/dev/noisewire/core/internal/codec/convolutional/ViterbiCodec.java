package dev.noisewire.core.internal.codec.convolutional;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.code.ConvolutionalCode;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Encodes a frame's data as one codeword that ends in the zero state, and finds the likeliest such codeword by Viterbi's algorithm
 * (IEEE Trans. Inf. Theory 13, 1967). The path is traced back from the very end, so no likelier one is missed. Arrays need {@link Bits#SLACK}.
 * Not thread-safe.
 */
public final class ViterbiCodec {
    /**
     * Decisions are kept for this many steps, which are whole bytes and a multiple of any memory. A longer frame's earlier ones are found
     * again from checkpoints.
     */
    private static final int SEGMENT = 6 * 7 * 8 * 200;

    private static final RecentCache<ConvolutionalCode, Encoder> ENCODERS = new RecentCache<>();

    private final ConvolutionalCode code;
    private final Encoder encoder;
    private final PathMetrics metrics;
    private final int words;
    private final Verdicts verdicts = new Verdicts();
    private long[] decisions = {};
    private byte[] found = {};

    /** A decoder that is not soft takes all bits for equally reliable. */
    public ViterbiCodec(ConvolutionalCode code, boolean soft) {
        this.code = code;
        encoder = ENCODERS.get(code, () -> new Encoder(code));
        metrics = !soft && SlicedMetrics.suits(code) ? new SlicedMetrics(code) : new PackedMetrics(code);
        words = (1 << metrics.memory()) / Long.SIZE;
    }

    /** No data makes no codeword. */
    public static int codedBits(ConvolutionalCode code, int dataBits) {
        return dataBits == 0 ? 0 : code.bitsBefore(dataBits + code.memory());
    }

    public void encode(byte[] data, int dataBits, byte[] coded, int start) {
        if (dataBits > 0) {
            encoder.encode(data, dataBits, coded, start);
        }
    }

    /** Pads the last byte with zeros. The verdict gives the flips between what was received and the codeword found. */
    public Verdicts decode(Received received, int dataBits, byte[] data) {
        if (dataBits == 0) {
            return verdicts.reset(0);
        }
        int codedBits = codedBits(code, dataBits);
        int steps = dataBits + metrics.memory();
        int room = (Math.min(steps, SEGMENT) + metrics.memory()) * words;
        decisions = decisions.length < room ? new long[room] : decisions;
        metrics.start(received, codedBits);
        Deque<Runnable> checkpoints = new ArrayDeque<>();
        int from = 0;
        for (; steps - from > SEGMENT; from += SEGMENT) {
            checkpoints.push(metrics.checkpoint());
            advance(from, from + SEGMENT);
        }
        advance(from, steps);
        int state = traceBack(0, from, steps, data);
        for (Runnable checkpoint : checkpoints) {
            from -= SEGMENT;
            checkpoint.run();
            advance(from, from + SEGMENT);
            state = traceBack(state, from, from + SEGMENT, data);
        }
        Bits.clearFrom(data, dataBits);
        verdicts.reset(1).mark(0, flips(received, codedBits, data, dataBits));
        return verdicts;
    }

    private void advance(int from, int to) {
        Cancellation.check();
        metrics.advance(from, to, decisions);
    }

    /** Writes the inputs of a range of steps, given the state after it, and returns the state before it. */
    private int traceBack(int end, int from, int to, byte[] data) {
        int memory = metrics.memory();
        int state = end;
        long inputs = Bits.read(data, to);
        for (int first = (to - 1) / memory * memory; first >= from; first -= memory) {
            // At a multiple of the memory, a state's number is the last inputs in order.
            inputs = inputs >>> memory | (long) state << -memory;
            data[first + 7 >>> 3] = (byte) (inputs << (-first & 7) >>> 56);
            int step = Math.min(to, first + memory) - 1;
            for (int bit = 1 << first + memory - 1 - step, at = step - from; bit < 1 << memory; bit *= 2, at--) {
                // With one long to a step, its load need not wait for the state.
                long decided = words == 1 ? decisions[at] : decisions[at * words + state / Long.SIZE];
                state ^= -((int) (decided >>> state) & 1) & bit;
            }
        }
        return state;
    }

    private int flips(Received received, int codedBits, byte[] data, int dataBits) {
        found = Bits.withRoom(found, Bits.bytesFor(codedBits));
        encoder.encode(data, dataBits, found, 0);
        int flips = 0;
        for (int bit = 0; bit < codedBits; bit += Long.SIZE) {
            long differing =
                    Bits.getLong(found, bit >>> 3) ^ Bits.getLong(received.bytes(), received.start() + (bit >>> 3));
            flips += Long.bitCount(differing & Bits.first(Math.min(Long.SIZE, codedBits - bit)));
        }
        return flips;
    }
}
