package dev.noisewire.spark.internal;

import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.experiment.internal.run.Batch;
import dev.noisewire.experiment.internal.run.LocalWorkers;
import dev.noisewire.experiment.internal.run.Workers;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/**
 * Sends a batch through the real pipeline, on an executor.
 *
 * @param identity the driver's {@link Point#identity}, which the executor's point must match
 */
record BatchTask(Broadcast<Shipment> shipment, String identity) implements Function<Batch, Batch.Result> {
    private static final RecentCache<Shipment, List<Point>> POINTS = new RecentCache<>();

    @Override
    public Batch.Result call(Batch batch) throws IOException, InterruptedException, ExecutionException {
        List<Point> points = POINTS.get(shipment.value(), shipment.value()::points);
        if (!points.get(batch.point()).identity().equals(identity)) {
            throw new IOException("an executor's point differs from the driver's; did a file change as the run began?");
        }
        try (Workers worker = new LocalWorkers(points, 1)) {
            return worker.submit(batch).get();
        }
    }
}
