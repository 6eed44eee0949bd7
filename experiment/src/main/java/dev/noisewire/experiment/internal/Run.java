package dev.noisewire.experiment.internal;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.core.internal.theory.Answer;
import dev.noisewire.experiment.internal.result.Caveats;
import dev.noisewire.experiment.internal.result.Conclusion;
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
import dev.noisewire.netty.internal.Sockets;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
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
    private final Conclusion conclusion;
    private List<Object> lastSubject = List.of();
    private Answer lastTheory = Answer.none("");
    private volatile boolean interrupted;
    private volatile double theoryDone = Double.NaN;

    public Run(Experiment experiment) {
        this(experiment, Journal.none());
    }

    public Run(Experiment experiment, Journal journal) {
        this.experiment = experiment;
        caveats = new Caveats(experiment);
        conclusion = new Conclusion(experiment);
        driver = new Driver(experiment, this::count, journal);
    }

    /** Reports to more meters beside its own. Call this before {@link #execute}. */
    public void reportTo(ExperimentMeters others) {
        reportedTo.add(others);
    }

    private void count(Point point, Tally tally) {
        reportedTo.forEach(
                each -> each.counts(point.link().code().name(), point.noise().name(), point.isWeighted())
                        .add(tally, point.payloadBits(), point.lineBits()));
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
        for (CompletableFuture<?> row : published) {
            Sockets.await(row);
        }
    }

    private void publish(Measurement measurement, BiConsumer<Point, Row> listener) {
        Point point = measurement.point();
        // The points of a sweep over seeds share their theory.
        List<Object> subject = List.of(point.link(), point.noise(), point.arq());
        Answer theory = subject.equals(lastSubject) ? lastTheory : theory(point);
        lastSubject = subject;
        lastTheory = theory;
        caveats.add(theory);
        caveats.add(measurement);
        Row row = Rows.measured(experiment, measurement, theory);
        conclusion.add(point, row);
        rows.add(row);
        listener.accept(point, row);
    }

    private Answer theory(Point point) {
        PointTheory theory = new PointTheory(point);
        String slow = "it takes more than a few seconds, and 'noisewire theory' computes it";
        String cutShort = "the run was interrupted";
        if (theory.seconds() > PointTheory.QUICK_SECONDS) {
            return Answer.none(slow);
        }
        // Whoever interrupts a run does not want to wait for slow theory either.
        if (interrupted && theory.seconds() >= 0.05) {
            return Answer.none(cutShort);
        }
        if (!experiment.asksAboutChecksum() && theory.crcSeconds() > PointTheory.QUICK_SECONDS) {
            return theory.withoutCrc(slow);
        }
        try {
            return theory.answer(done -> {
                theoryDone = done;
                if (interrupted) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException e) {
            return theory.withoutCrc(cutShort);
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
        return meters;
    }

    /** Call this after {@link #execute}. */
    public Results results() {
        return Results.of(experiment, List.copyOf(rows), caveats.lines(), conclusion.lines());
    }

    /** Returns the result files by name. Call this after {@link #execute}. */
    public Map<String, OutputFolder.Content> files() {
        Map<String, OutputFolder.Content> files = results().files();
        files.put("metrics.prom", out -> out.write(meters.scrape()));
        return files;
    }
}
