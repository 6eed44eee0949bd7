package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.settings.Point;
import io.netty.util.concurrent.FastThreadLocalThread;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Runs batches on threads of this process. Each thread has links of its own. */
public final class LocalWorkers implements Workers {
    public static final int MAX_THREADS = 4096;

    /** A thread that is slower to notice the end is left to finish by itself. */
    private static final long PATIENCE_MILLIS = 300;

    private record Job(Batch batch, CompletableFuture<Batch.Result> result) {}

    private final List<Point> points;
    private final int slots;
    private final BlockingQueue<Job> jobs = new LinkedBlockingQueue<>();
    private final List<Thread> threads = new ArrayList<>();
    private final List<BatchRunner> runners = new CopyOnWriteArrayList<>();
    private final Job quit = new Job(new Batch(0, 0, 0, 0, 0, 0, 0), new CompletableFuture<>());

    private volatile boolean closed;

    public LocalWorkers(List<Point> points, int slots) {
        this.points = points;
        this.slots = slots;
    }

    @Override
    public int slots() {
        return slots;
    }

    @Override
    public double secondsPerBatch() {
        return 0.05;
    }

    @Override
    public CompletableFuture<Batch.Result> submit(Batch batch) {
        if (threads.size() < slots) {
            // Netty's allocator keeps per-thread caches only for its own kind of thread.
            Thread thread = new FastThreadLocalThread(this::work, "noisewire-worker-" + threads.size());
            thread.setDaemon(true);
            threads.add(thread);
            thread.start();
        }
        Job job = new Job(batch, new CompletableFuture<>());
        jobs.add(job);
        return job.result;
    }

    @Override
    public double framesUnderWay(int point) {
        return runners.stream()
                .mapToDouble(runner -> runner.framesUnderWay(point))
                .sum();
    }

    private void work() {
        try (BatchRunner runner = new BatchRunner(() -> closed)) {
            runners.add(runner);
            for (Job job = jobs.take(); !job.equals(quit); job = jobs.take()) {
                try {
                    job.result.complete(runner.run(points.get(job.batch.point()), job.batch));
                } catch (IOException | RuntimeException | Error e) {
                    job.result.completeExceptionally(e);
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed = true;
        jobs.clear();
        threads.forEach(thread -> jobs.add(quit));
        try {
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS);
            for (Thread thread : threads) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
