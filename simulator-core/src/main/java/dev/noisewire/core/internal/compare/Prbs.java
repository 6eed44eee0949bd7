package dev.noisewire.core.internal.compare;

import dev.noisewire.core.internal.Bits;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.stream.Stream;

/** The test patterns of ITU-T O.150, and the usual one of seven bits. Bit i is the XOR of bits i - degree and i - tap. */
public enum Prbs {
    PRBS7(7, 6, false),
    PRBS9(9, 5, false),
    PRBS11(11, 9, false),
    PRBS15(15, 14, true),
    PRBS23(23, 18, true),
    PRBS31(31, 28, true);

    private static final int CHUNK_BYTES = 1 << 16;

    final int degree;
    final int tap;

    /** All ones for a pattern that is sent inverted. */
    final long polarity;

    Prbs(int degree, int tap, boolean inverted) {
        this.degree = degree;
        this.tap = tap;
        polarity = inverted ? -1 : 0;
    }

    public static Optional<Prbs> named(String name) {
        return Stream.of(values())
                .filter(pattern -> pattern.name().equalsIgnoreCase(name.replaceFirst("[-_]", "")))
                .findAny();
    }

    /** The pattern starts after a register full of ones. */
    PrbsRegister start() {
        return new PrbsRegister(this, -1, -degree, polarity);
    }

    public void write(OutputStream out, long length, BitOrder order) throws IOException {
        PrbsRegister register = start();
        byte[] chunk = new byte[CHUNK_BYTES];
        for (long done = 0; done < length; done += CHUNK_BYTES) {
            for (int i = 0; i < CHUNK_BYTES; i += Long.BYTES) {
                Bits.setLong(chunk, i, register.word((done + i) >>> 3));
            }
            order.arrange(chunk, CHUNK_BYTES);
            out.write(chunk, 0, (int) Math.min(CHUNK_BYTES, length - done));
        }
    }
}
