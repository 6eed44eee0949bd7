package dev.noisewire.experiment.internal;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.experiment.internal.files.OutputFolder;
import dev.noisewire.experiment.internal.method.Measurement;
import dev.noisewire.experiment.internal.result.PointResult;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.ResultsBuilder;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.run.Driver;
import dev.noisewire.experiment.internal.run.Journal;
import dev.noisewire.experiment.internal.run.Progress;
import dev.noisewire.experiment.internal.run.RunMeters;
import dev.noisewire.experiment.internal.run.Workers;
import dev.noisewire.metrics.internal.ExperimentMeters;
import dev.noisewire.metrics.internal.Meters;
import dev.noisewire.netty.internal.Sockets;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One run of an experiment: measures its points, adds theory and intervals, and keeps the rows. */
public final class Run {

    private static final int MOST_WAITING = 200;

    private final Experiment experiment;
    private final RunMeters meters = new RunMeters();
    private final Driver driver;
    private final ResultsBuilder builder;
    private @Nullable Results results;
    private double secondsOnceInterrupted = 0.1;
    private final Map<List<Object>, ExactRates> theories = new HashMap<>();
    private volatile boolean interrupted;
    private volatile double theoryDone = Double.NaN;

    public Run(Experiment experiment) {
        this(experiment, Journal.none());
    }

    public Run(Experiment experiment, Journal journal) {
        this.experiment = experiment;
        builder = new ResultsBuilder(experiment);
        driver = new Driver(experiment, meters, journal);
    }

    /** Reports its new work to more meters. Call this before {@link #execute}. */
    public void reportTo(ExperimentMeters others) {
        meters.reportTo(others);
    }

    /** Returns how many points start from the journal. Call this before {@link #execute}. */
    public long resumablePoints() {
        return driver.resumablePoints();
    }

    /** Returns when every point has ended, or soon after {@link #interrupt}. The listener hears of the rows in order, on one thread. */
    public void execute(Workers workers, BiConsumer<Point, Row> listener) throws IOException {
        // Theory can take seconds, during which the driver must go on feeding the workers.
        ExecutorService publisher =
                Executors.newSingleThreadExecutor(new DefaultThreadFactory("noisewire-results", true));
        List<CompletableFuture<?>> published = new ArrayList<>();
        try {
            driver.run(workers, measurement -> {
                published.add(CompletableFuture.runAsync(() -> publish(measurement, listener), publisher));
                // An interrupt would have to wait for a longer backlog.
                if (published.size() > MOST_WAITING) {
                    published
                            .get(published.size() - 1 - MOST_WAITING)
                            .exceptionally(failure -> null)
                            .join();
                }
            });
        } finally {
            publisher.shutdown();
            CompletableFuture.allOf(published.toArray(CompletableFuture<?>[]::new))
                    .exceptionally(failure -> null)
                    .join();
        }
        for (CompletableFuture<?> row : published) {
            Sockets.await(row);
        }
    }

    private void publish(Measurement measurement, BiConsumer<Point, Row> listener) {
        Point point = measurement.point();
        ExactRates theory = theories.computeIfAbsent(PointTheory.subject(point), unused -> theory(point));
        if (theories.size() > MOST_WAITING) {
            theories.clear();
        }
        listener.accept(point, builder.add(new PointResult(measurement, theory)));
    }

    private ExactRates theory(Point point) {
        ExactRates cutShort = new ExactRates("the run was interrupted");
        // Whoever interrupts a run waits only for a little quick theory.
        if (interrupted && secondsOnceInterrupted <= 0) {
            return cutShort;
        }
        PointTheory theory = new PointTheory(point);
        String slow = "it takes more than a few seconds, and 'noisewire theory' computes it";
        if (theory.seconds() > PointTheory.QUICK_SECONDS) {
            return new ExactRates(slow);
        }
        double allowed = Math.max(
                PointTheory.QUICK_SECONDS,
                experiment.asksAboutChecksum() ? experiment.stop().seconds() : 0);
        boolean followsCrc = theory.crcSeconds() <= allowed;
        double seconds = 1e-3 + theory.seconds() + (followsCrc ? theory.crcSeconds() : 0);
        secondsOnceInterrupted -= interrupted ? Math.min(seconds, 0.02) : 0;
        try {
            return Cancellation.unless(
                            () -> interrupted && seconds > 0.02,
                            () -> followsCrc ? theory.rates(done -> theoryDone = done) : theory.withoutCrc(slow))
                    .orElse(cutShort);
        } finally {
            theoryDone = Double.NaN;
        }
    }

    /** Returns how far a slow piece of theory has come, from 0 to 1, or NaN if none is under way. */
    public double theoryDone() {
        return theoryDone;
    }

    /** Ends the run early, keeping what was measured. Any thread may call this. */
    public void interrupt() {
        interrupted = true;
        driver.interrupt();
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    public Progress progress() {
        return driver.progress();
    }

    /** Returns the payload bits that this run has measured itself, without those from the journal. */
    public long measuredBits() {
        return driver.measuredBits();
    }

    public Meters meters() {
        return meters.own();
    }

    /** Call this after {@link #execute}. */
    public Results results() {
        results = results != null ? results : builder.build();
        return results;
    }

    /** Returns the result files by name. Call this after {@link #execute}. */
    public Map<String, OutputFolder.Content> files() {
        Map<String, OutputFolder.Content> files = results().files();
        files.put("metrics.prom", out -> out.write(meters().scrape()));
        return files;
    }
}
