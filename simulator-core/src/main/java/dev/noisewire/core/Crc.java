package dev.noisewire.core;

import dev.noisewire.core.internal.code.Polynomials;
import dev.noisewire.core.internal.crc.CrcName;
import org.jspecify.annotations.Nullable;

/**
 * A cyclic redundancy check of 1 to 32 bits. It guards the payload's bits in the order they are sent, so it catches
 * every burst no longer than its width. The exception is {@code crc32c}, which is {@link Checksum#CRC32C}. A protocol's
 * initial value, reflection and final XOR change no error rate, and are left out. Immutable, and equal to another of the
 * same name.
 */
public final class Crc {
    private final String name;
    private final long generator;

    private Crc(String name, long generator) {
        this.name = name;
        this.generator = generator;
    }

    /**
     * Returns a CRC by its catalogue name ({@code crc-16/modbus}), by width and polynomial ({@code crc-16:0x8005},
     * {@code crc-16:koopman=0xC002}), or written out ({@code x^16+x^15+x^2+1}, {@code 10011}).
     *
     * @throws IllegalArgumentException if the text names no CRC, or could mean several
     */
    public static Crc named(String text) {
        CrcName parsed = CrcName.parse(text);
        return new Crc(parsed.name(), parsed.generator());
    }

    /** Returns the catalogue name, or else the width and the polynomial. */
    public String name() {
        return name;
    }

    /** Returns the number of check bits. */
    public int width() {
        return Polynomials.degree(generator);
    }

    /** Returns the generator polynomial, with the coefficient of x^i in bit i, the top term too. */
    public long generator() {
        return generator;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Crc crc && name.equals(crc.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
