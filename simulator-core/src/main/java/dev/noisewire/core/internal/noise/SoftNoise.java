package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import java.util.function.UnaryOperator;

/** Noise that can also say how sure a receiver would be of each bit. */
public interface SoftNoise extends Noise {
    /** Returns the same line, which now writes each bit's reliability at that bit's index plus a shift. */
    Noise writingTo(float[] reliabilities, long shift);

    @Override
    default long corrupt(byte[] data, long fromBit, long toBit) {
        return writingTo(new float[Math.toIntExact(toBit - fromBit)], -fromBit).corrupt(data, fromBit, toBit);
    }

    /** Adds something to a noise, and keeps it soft if it is. The addition must keep any state outside what it returns. */
    static Noise decorate(Noise noise, UnaryOperator<Noise> addition) {
        return noise instanceof SoftNoise soft
                ? (SoftNoise) (reliabilities, shift) -> addition.apply(soft.writingTo(reliabilities, shift))
                : addition.apply(noise);
    }
}
