package dev.noisewire.core.internal.codec.convolutional;

import dev.noisewire.core.internal.BitWriter;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.ConvolutionalCode;
import java.util.Arrays;

/** Encodes a byte of data at a time, through tables. Immutable. */
final class Encoder {
    private final ConvolutionalCode code;
    private final int memory;
    private final int period;

    /** By the phase of the puncturing and then by a byte: the bits that it adds to those sent, from the left. */
    private final long[] ofByte;

    /** The same for the byte before it, whose last bits are still in the register. */
    private final long[] ofPrevious;

    private final int[] bitsSent;

    Encoder(ConvolutionalCode code) {
        this.code = code;
        memory = code.memory();
        period = code.k();
        ofByte = new long[period << Byte.SIZE];
        ofPrevious = new long[ofByte.length];
        bitsSent = new int[period];
        Arrays.setAll(ofByte, entry -> sentFor(entry >> Byte.SIZE, entry & 0xFF));
        Arrays.setAll(ofPrevious, entry -> sentFor(entry >> Byte.SIZE, (entry & 0xFF) << Byte.SIZE));
        Arrays.setAll(bitsSent, phase -> code.bitsBefore(phase + Byte.SIZE) - code.bitsBefore(phase));
    }

    /** Returns what is sent for the second of two bytes. */
    private long sentFor(int phase, int twoBytes) {
        long bits = 0;
        for (int step = 0, count = 0; step < Byte.SIZE; step++) {
            int register = Integer.reverse(twoBytes >> Byte.SIZE - 1 - step) >>> Integer.SIZE - 1 - memory;
            for (int rest = code.sent(phase + step); rest != 0; rest &= rest - 1, count++) {
                bits |= (code.outputs(register) & rest & -rest) == 0 ? 0 : Long.MIN_VALUE >>> count;
            }
        }
        return bits;
    }

    /** Encodes the data and the tail. The array needs {@link Bits#SLACK}. */
    void encode(byte[] data, int dataBits, byte[] coded, int start) {
        BitWriter out = new BitWriter(coded, start);
        int stride = Byte.SIZE % period;
        for (int bit = 0, phase = 0, previous = 0; bit < dataBits + memory; bit += Byte.SIZE) {
            int left = dataBits - bit;
            int next = data[bit >>> 3] & (left >= Byte.SIZE ? 0xFF : 0xFF00 >> Math.max(0, left) & 0xFF);
            out.write(ofByte[phase << Byte.SIZE | next] ^ ofPrevious[phase << Byte.SIZE | previous], bitsSent[phase]);
            previous = next;
            phase = phase + stride < period ? phase + stride : phase + stride - period;
        }
        Bits.clearFrom(coded, start * 8L + code.bitsBefore(dataBits + memory));
    }
}
