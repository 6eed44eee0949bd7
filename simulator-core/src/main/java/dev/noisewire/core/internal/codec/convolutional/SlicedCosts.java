package dev.noisewire.core.internal.codec.convolutional;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.ConvolutionalCode;
import dev.noisewire.core.internal.codec.Received;

/**
 * The branch metrics for {@link SlicedMetrics}, by the symbol that a step received. A symbol is a mask of the outputs that were sent,
 * and then their values. Immutable.
 *
 * <p>If every codeword has an even weight, as in the usual code of rate 1/2, a path metric's lowest bit follows from its state and from
 * the parity of all that was received. That parity is then the symbol's third value, and the costs hold what the lowest bit carries.
 */
final class SlicedCosts {
    static final int MEMORY = 6;

    private static final int OUTPUTS = ConvolutionalCode.MOST_OUTPUTS;
    private static final int SYMBOLS = 1 << 2 * OUTPUTS;
    private static final int PARITY = 1 << OUTPUTS - 1;

    final boolean even;

    /** From an {@link #entry} on: the two bits of each state's cost of staying, and the two of coming across. */
    final long[] costs = new long[2 * Integer.highestOneBit(entry(MEMORY, 0))];

    private final ConvolutionalCode code;

    /** By the phase of the puncturing, and then by the next three bits received. */
    private final byte[] symbolOf;

    /** For a code that is {@link #even}: by the parity so far and then by a byte, its four symbols, and the parity after them. */
    private final long[] symbolsOfByte = new long[2 << Byte.SIZE];

    SlicedCosts(ConvolutionalCode code) {
        this.code = code;
        even = code.k() == 1 && code.generators().size() == 2 && code.taps() % 2 == 0;
        for (int bit = 0; bit < MEMORY; bit++) {
            for (int state = 0; state < Long.SIZE; state++) {
                addCosts(bit, state, false);
                addCosts(bit, state, true);
            }
        }
        symbolOf = new byte[code.k() << OUTPUTS];
        for (int entry = 0; entry < symbolOf.length; entry++) {
            int sent = code.sent(entry >> OUTPUTS);
            symbolOf[entry] = (byte) (sent << OUTPUTS);
            for (int rest = sent, bit = OUTPUTS - 1; rest != 0; rest &= rest - 1, bit--) {
                symbolOf[entry] |= (byte) ((entry >> bit & 1) * (rest & -rest));
            }
        }
        for (int entry = 0; entry < symbolsOfByte.length; entry++) {
            for (int step = 0; step <= 4; step++) {
                long symbol = step < 4 ? symbolOf[(entry << 2 * step & 0xFF) >> Byte.SIZE - OUTPUTS] : 0;
                int parity = Integer.bitCount(entry >> Byte.SIZE - 2 * step) % 2 * PARITY;
                symbolsOfByte[entry] |= (symbol | parity) << Byte.SIZE * (7 - step);
            }
        }
    }

    static int entry(int bit, int symbol) {
        return 4 * (bit * SYMBOLS + symbol);
    }

    private void addCosts(int bit, int state, boolean across) {
        int register = PathMetrics.register(MEMORY, bit, state, across);
        int outputs = code.outputs(register >> MEMORY - code.memory());
        int weightBefore = 0;
        for (int earlier = 1; earlier <= MEMORY; earlier++) {
            weightBefore += Integer.bitCount(code.outputs(register << earlier >> MEMORY - code.memory()));
        }
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            long cost = Integer.bitCount((outputs ^ symbol) & symbol >> OUTPUTS);
            cost = even ? cost + (weightBefore + symbol / PARITY) % 2 & ~1 : cost;
            int entry = entry(bit, symbol) + (across ? 2 : 0);
            costs[entry] |= (cost & 1) << state;
            costs[entry + 1] |= cost >> 1 << state;
        }
    }

    /** Writes the symbols of a range of steps that starts with a whole byte. Takes the parity before them, and returns that after. */
    int findSymbols(Received codeword, int codedBits, int from, int to, int parityBefore, byte[] symbols) {
        byte[] bytes = codeword.bytes();
        long bit = codeword.start() * 8L + code.bitsBefore(from);
        long end = codeword.start() * 8L + codedBits;
        int parity = parityBefore;
        int i = 0;
        for (; even && i + 4 <= to - from && bit + Byte.SIZE <= end; i += 4, bit += Byte.SIZE) {
            long four = symbolsOfByte[parity / PARITY << Byte.SIZE | bytes[(int) (bit >>> 3)] & 0xFF];
            Bits.setLong(symbols, i, four);
            parity = (int) four >>> 24;
        }
        for (int phase = from % code.k() << OUTPUTS; i < to - from; i++) {
            int symbol = bit < end ? symbolOf[phase | (int) (Bits.read(bytes, bit) >>> -OUTPUTS)] : 0;
            symbols[i] = (byte) (symbol | parity);
            parity ^= even ? (symbol * 2 ^ symbol * 4) & PARITY : 0;
            bit += Integer.bitCount(symbolOf[phase] >> OUTPUTS);
            phase = phase + (1 << OUTPUTS) < symbolOf.length ? phase + (1 << OUTPUTS) : 0;
        }
        return parity;
    }
}
