package dev.noisewire.core.internal.crc;

/**
 * How a protocol computes its CRC, in the parameters of Ross Williams's model.
 *
 * @param initial what the remainder starts from, before any reflection
 * @param reflectsInput whether each byte is read from its lowest bit
 * @param reflectsOutput whether the remainder is reversed, before the final XOR
 */
public record Protocol(
        String name,
        int width,
        long generator,
        long initial,
        boolean reflectsInput,
        boolean reflectsOutput,
        long finalXor) {

    /** Returns the CRC for a remainder. */
    public long finish(long remainder) {
        return reflected(remainder) ^ finalXor;
    }

    /** Undoes {@link #finish}. */
    public long unfinish(long crc) {
        return reflected(crc ^ finalXor);
    }

    private long reflected(long value) {
        return reflectsOutput ? CrcName.reversed(value, width) : value;
    }
}
