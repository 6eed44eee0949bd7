package dev.noisewire.core.internal.stats;

/** The sums over batches of x events in m trials, and of their products. */
public record Moments(double events, double trials, double xx, double xm, double mm) {
    /** Returns Kish's effective number of batches, in which a short batch counts for less. */
    double batches() {
        return trials * trials / mm;
    }

    /** Returns the sum over batches of (events − expected events)². */
    double scatter() {
        double mean = events / trials;
        return xx - 2 * mean * xm + mean * mean * mm;
    }

    /** Returns the moments of a part of the events. It assumes that they cluster as much as the whole, which widens an interval. */
    public Moments part(double some) {
        double share = some == 0 ? 0 : some / events;
        return new Moments(some, trials, share * xx, share * xm, mm);
    }
}
