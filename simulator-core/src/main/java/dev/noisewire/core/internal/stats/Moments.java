package dev.noisewire.core.internal.stats;

/** The sums over batches of x events in m trials, and of their products. */
public record Moments(double events, double trials, double xx, double xm, double mm) {
    /** Returns the number of batches with trials, where a short one counts for less (Kish). */
    double batches() {
        return trials * trials / mm;
    }

    /** Returns the sum over batches of (events − expected events)². */
    double scatter() {
        double mean = events / trials;
        return xx - 2 * mean * xm + mean * mean * mm;
    }

    /** Returns the moments of so many of the events. They are taken to cluster as much as all do, which errs on the wide side. */
    public Moments part(double some) {
        double share = some == 0 ? 0 : some / events;
        return new Moments(some, trials, share * xx, share * xm, mm);
    }
}
