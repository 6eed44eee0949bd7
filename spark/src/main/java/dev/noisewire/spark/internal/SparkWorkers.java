package dev.noisewire.spark.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.experiment.internal.files.Json;
import dev.noisewire.experiment.internal.run.Batch;
import dev.noisewire.experiment.internal.run.Workers;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** Runs each batch as a Spark job of one task. Spark retries a lost task, and gives exactly one result for it. */
final class SparkWorkers implements Workers {
    private static final double LEAST_SECONDS = 2;

    /** Tasks grow longer on a large cluster, so that the scheduler never has more than this to do. */
    private static final double JOBS_PER_SECOND = 100;

    private final Experiment experiment;
    private final ExecutorService waiters =
            Executors.newCachedThreadPool(new DefaultThreadFactory("noisewire-job", true));
    private @Nullable JavaSparkContext spark;
    private @Nullable Broadcast<Shipment> shipment;
    private @Nullable Path copies;

    SparkWorkers(Experiment experiment) {
        this.experiment = experiment;
    }

    /** Grows as executors join. */
    @Override
    public int slots() {
        return spark == null ? 1 : spark.defaultParallelism();
    }

    @Override
    public double secondsPerBatch() {
        return Math.max(LEAST_SECONDS, slots() / JOBS_PER_SECOND);
    }

    /** The first batch starts Spark, so a run that the journal completes asks nothing of the cluster. */
    @Override
    public CompletableFuture<Batch.Result> submit(Batch batch) {
        CompletableFuture<Batch.Result> result = new CompletableFuture<>();
        try {
            JavaSparkContext context = spark == null ? start() : spark;
            BatchTask task = new BatchTask(
                    requireNonNull(shipment),
                    experiment.points().get(batch.point()).identity());
            waiters.execute(() -> {
                try {
                    result.complete(context.parallelize(List.of(batch), 1)
                            .map(task)
                            .collect()
                            .get(0));
                } catch (Exception e) {
                    result.completeExceptionally(failure(e));
                }
            });
        } catch (Exception e) {
            result.completeExceptionally(failure(e));
        }
        return result;
    }

    private JavaSparkContext start() throws IOException {
        JavaSparkContext context = new JavaSparkContext(new SparkConf()
                .setAppName("noisewire: " + experiment.name())
                .setIfMissing("spark.log.level", "WARN")
                // Batches and tallies are records, which Kryo cannot carry.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer"));
        spark = context;
        // Spark knows a file by its last name alone, and two may share that.
        Path folder = Files.createTempDirectory("noisewire");
        copies = folder;
        Map<String, String> names = new HashMap<>();
        for (Map.Entry<String, Path> file : experiment.files().entrySet()) {
            String name = "noisewire-file-" + names.size();
            context.addFile(
                    Files.copy(file.getValue(), folder.resolve(name)).toUri().toString());
            names.put(file.getKey(), name);
        }
        shipment = context.broadcast(new Shipment(Json.line(experiment.definition()), names));
        return context;
    }

    /** Scala throws checked exceptions undeclared, and their messages run on into a stack trace. */
    private static IOException failure(Exception e) {
        return new IOException(
                "Spark failed: " + IoErrors.reason(e).lines().findFirst().orElse(""), e);
    }

    @Override
    public void close() {
        if (spark != null) {
            spark.close();
        }
        waiters.shutdownNow();
        if (copies != null) {
            File folder = copies.toFile();
            Stream.of(Objects.requireNonNullElse(folder.listFiles(), new File[0]))
                    .forEach(File::delete);
            folder.delete();
        }
    }
}
