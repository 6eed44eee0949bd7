package dev.noisewire.experiment.internal;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.core.internal.theory.Theory;
import dev.noisewire.experiment.internal.result.Caveats;
import dev.noisewire.experiment.internal.result.OutputFolder;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.result.Rows;
import dev.noisewire.experiment.internal.run.Driver;
import dev.noisewire.experiment.internal.run.Journal;
import dev.noisewire.experiment.internal.run.Measurement;
import dev.noisewire.experiment.internal.run.Progress;
import dev.noisewire.experiment.internal.run.Workers;
import dev.noisewire.metrics.internal.ExperimentMeters;
import dev.noisewire.metrics.internal.Meters;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;

/** One run of an experiment: measures its points, adds theory and intervals, and keeps the rows. */
public final class Run {

    private final Experiment experiment;
    private final Meters meters = new Meters();
    private final List<ExperimentMeters> reportedTo = new ArrayList<>(List.of(new ExperimentMeters(meters.registry())));
    private final Driver driver;
    private final List<Row> rows = new ArrayList<>();
    private final Caveats caveats;
    private volatile boolean interrupted;

    public Run(Experiment experiment) {
        this(experiment, Journal.none());
    }

    public Run(Experiment experiment, Journal journal) {
        this.experiment = experiment;
        caveats = new Caveats(experiment.stop());
        driver = new Driver(experiment, this::count, journal);
    }

    /** Reports to more meters beside its own. Call this before {@link #execute}. */
    public void reportTo(ExperimentMeters others) {
        reportedTo.add(others);
    }

    private void count(Point point, Tally tally) {
        reportedTo.forEach(each ->
                each.counts(point.link().code().name(), point.noise().name()).add(tally));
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
            driver.run(
                    workers,
                    measurement ->
                            published.add(CompletableFuture.runAsync(() -> publish(measurement, listener), publisher)));
        } finally {
            publisher.shutdown();
            CompletableFuture.allOf(published.toArray(CompletableFuture<?>[]::new))
                    .exceptionally(failure -> null)
                    .join();
        }
        published.forEach(CompletableFuture::join);
    }

    private void publish(Measurement measurement, BiConsumer<Point, Row> listener) {
        Point point = measurement.point();
        Theory.Answer theory = theory(point);
        caveats.add(theory);
        caveats.add(measurement);
        Row row = Rows.measured(experiment, measurement, theory.rates());
        rows.add(row);
        listener.accept(point, row);
    }

    private Theory.Answer theory(Point point) {
        if (!PointTheory.isQuick(point)) {
            return Theory.Answer.none("it takes more than a few seconds a point, and 'noisewire theory' computes it");
        }
        // Whoever interrupts a run does not want to wait for slow theory either.
        return interrupted && PointTheory.seconds(point) >= 0.05
                ? Theory.Answer.none("the run was interrupted")
                : PointTheory.answer(point);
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
        return meters;
    }

    /** Call this after {@link #execute}. */
    public Results results() {
        return Results.of(experiment, List.copyOf(rows), caveats.lines());
    }

    /** Returns the result files by name. Call this after {@link #execute}. */
    public Map<String, OutputFolder.Content> files() {
        Results results = results();
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put("results.csv", results::writeCsv);
        files.put("results.json", results::writeJson);
        files.put("metrics.prom", out -> out.write(meters.scrape()));
        return files;
    }
}
