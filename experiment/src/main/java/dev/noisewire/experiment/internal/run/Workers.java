package dev.noisewire.experiment.internal.run;

import java.util.concurrent.CompletableFuture;

/** Runs batches: on this machine's cores, or anywhere else. */
public interface Workers extends AutoCloseable {
    /** Returns how many batches can run at once. */
    int slots();

    /** Returns how long a batch should last, for the cost of handing it over to be small. */
    double secondsPerBatch();

    CompletableFuture<Batch.Result> submit(Batch batch);

    /** Returns how many frames' worth of a point's work is done in units that have not finished, as far as that is known. */
    default double framesUnderWay(int point) {
        return 0;
    }

    /** Abandons the batches that have not finished. */
    @Override
    void close();
}
