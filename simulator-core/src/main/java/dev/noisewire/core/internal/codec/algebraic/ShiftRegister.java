package dev.noisewire.core.internal.codec.algebraic;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.code.GaloisField;
import java.util.Arrays;

/**
 * Divides a codeword's data by the generator polynomial, which leaves its check symbols. That is linear over GF(2)
 * whatever the symbols are, so each step takes up to 56 bits through seven tables. Immutable.
 */
final class ShiftRegister {
    private static final int TABLES = Bits.WINDOW / Byte.SIZE;

    private final int dataBits;
    private final int stepBits;
    private final int words;

    /** For each table and each value of its byte, the words that it adds to the register. */
    private final long[] rows;

    ShiftRegister(AlgebraicCode code) {
        int symbolBits = code.symbolBits();
        int[] generator = code.generator();
        dataBits = code.k() * symbolBits;
        stepBits = Bits.WINDOW / symbolBits * symbolBits;
        words = (int) Bits.ceilDiv((generator.length - 1L) * symbolBits, Long.SIZE);
        rows = new long[(TABLES << 8) * words];
        for (int bit = 0; bit < stepBits; bit++) {
            int[] remainder = remainderOfBit(code, generator, bit);
            int row = (bit >>> 3 << 8 | 0x80 >>> (bit & 7)) * words;
            for (int place = 0; place < remainder.length * symbolBits; place++) {
                long value = (long) remainder[place / symbolBits] >>> symbolBits - 1 - place % symbolBits & 1;
                rows[row + place / Long.SIZE] |= value << ~place;
            }
        }
        for (int entry = 0; entry < TABLES << 8; entry++) {
            int lowest = Integer.lowestOneBit(entry & 0xFF);
            for (int word = 0; lowest != (entry & 0xFF) && word < words; word++) {
                rows[entry * words + word] =
                        rows[(entry ^ lowest) * words + word] ^ rows[(entry & ~0xFF | lowest) * words + word];
            }
        }
    }

    /** Returns the remainder of one step's input with only this bit set, by the textbook's division, a symbol at a time. */
    private int[] remainderOfBit(AlgebraicCode code, int[] generator, int bit) {
        GaloisField field = code.field();
        int[] register = new int[generator.length];
        int input = 1 << code.symbolBits() - 1 - bit % code.symbolBits();
        for (int symbol = bit / code.symbolBits(); symbol < stepBits / code.symbolBits(); symbol++, input = 0) {
            int feedback = input ^ register[0];
            for (int i = 1; i < generator.length; i++) {
                register[i - 1] = register[i] ^ field.times(feedback, generator[i]);
            }
        }
        return Arrays.copyOf(register, generator.length - 1);
    }

    /** Returns a register for {@link #divide}. Its last word stays 0. */
    long[] newRegister() {
        return new long[words + 1];
    }

    /** Leaves the check symbols of the data that starts at a bit, from the left of the register. */
    void divide(byte[] data, long start, long[] register) {
        Arrays.fill(register, 0);
        // Leading zeros do not change the remainder, so they pad the data to a whole number of steps.
        int lead = dataBits % stepBits;
        if (lead > 0) {
            step(register, (Bits.read(data, start) & Bits.first(lead)) >>> stepBits - lead);
        }
        for (int bit = lead; bit < dataBits; bit += stepBits) {
            step(register, Bits.read(data, start + bit));
        }
    }

    private void step(long[] register, long input) {
        long feedback = input ^ register[0];
        int a = row(feedback, 0);
        int b = row(feedback, 1);
        int c = row(feedback, 2);
        int d = row(feedback, 3);
        int e = row(feedback, 4);
        int f = row(feedback, 5);
        int g = row(feedback, 6);
        long[] table = rows;
        for (int i = 0; i < words; i++) {
            register[i] = (register[i] << stepBits | register[i + 1] >>> -stepBits)
                    ^ table[a + i]
                    ^ table[b + i]
                    ^ table[c + i]
                    ^ table[d + i]
                    ^ table[e + i]
                    ^ table[f + i]
                    ^ table[g + i];
        }
    }

    private int row(long feedback, int table) {
        return (table << 8 | (int) (feedback >>> Bits.WINDOW - 8 * table) & 0xFF) * words;
    }
}
