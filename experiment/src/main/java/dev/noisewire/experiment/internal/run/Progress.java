package dev.noisewire.experiment.internal.run;

/**
 * Where a run stands.
 *
 * @param index the first point that has not ended
 * @param fraction how near that point is to its end, from 0 to 1
 * @param seconds how long that point has run
 */
public record Progress(int index, double fraction, double seconds) {
    /** Returns the points that are done, with a part for the one under way. */
    public double points() {
        return index + fraction;
    }
}
