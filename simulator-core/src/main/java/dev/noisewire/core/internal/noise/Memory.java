package dev.noisewire.core.internal.noise;

/**
 * How far the effects of one noise event reach.
 *
 * @param bits the distance beyond which flips are all but unrelated
 * @param flips how many flips a typical event brings
 */
public record Memory(double bits, double flips) {
    /** Every bit has its own fate. */
    public static final Memory NONE = new Memory(0, 1);

    public boolean isNone() {
        return bits == 0;
    }
}
