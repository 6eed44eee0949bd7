package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Collects a reliability for each bit that soft noise meets. {@link Noise} has one method, so that a lambda can wrap
 * it. Reliabilities therefore go through a thread-local, where no wrapper can lose them.
 */
public final class SoftOutput {
    /** The reliability of a bit that no soft noise met. */
    public static final float CERTAIN = 1e9f;

    private static final ThreadLocal<@Nullable SoftOutput> OPEN = new ThreadLocal<>();

    private final byte[] bytes;
    private final long firstBit;
    private final int bits;
    private final IntFunction<float[]> room;
    private float @Nullable [] reliabilities;

    /** Covers a range of an array. It calls {@code room} for an array of reliabilities only if soft noise meets the range. */
    public SoftOutput(byte[] bytes, int start, int length, IntFunction<float[]> room) {
        this.bytes = bytes;
        this.room = room;
        firstBit = start * 8L;
        bits = (int) Math.min(Integer.MAX_VALUE, length * 8L);
    }

    /** Runs noise over the bytes, and returns their reliabilities if any of it was soft. */
    public Optional<float[]> collect(Runnable exposure) {
        SoftOutput outer = OPEN.get();
        OPEN.set(this);
        try {
            exposure.run();
        } finally {
            OPEN.set(outer);
        }
        return Optional.ofNullable(reliabilities);
    }

    /** Returns the output that is being collected for an array, if there is one. */
    @SuppressWarnings("ReferenceEquality")
    static Optional<SoftOutput> of(byte[] bytes) {
        return Optional.ofNullable(OPEN.get()).filter(open -> open.bytes == bytes);
    }

    /** Returns the reliabilities, from that of {@link #firstBit} on. */
    public float[] reliabilities() {
        if (reliabilities == null) {
            reliabilities = room.apply(bits);
            Arrays.fill(reliabilities, 0, bits, CERTAIN);
        }
        return reliabilities;
    }

    long firstBit() {
        return firstBit;
    }
}
