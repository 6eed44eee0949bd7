package dev.noisewire.web.internal.lab;

import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.core.internal.Resources;
import dev.noisewire.experiment.internal.Run;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.result.Rows;
import dev.noisewire.experiment.internal.run.LocalWorkers;
import dev.noisewire.experiment.internal.run.Progress;
import dev.noisewire.experiment.internal.run.Workers;
import dev.noisewire.metrics.internal.MeterNames;
import dev.noisewire.web.internal.report.Paper;
import dev.noisewire.web.internal.report.Report;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks and runs a tab's experiment, and sends the curves as they fill in. Nothing touches the disk. */
final class ExperimentView {
    private static final List<String> EXAMPLES = List.of(
            "hamming",
            "coding-gain",
            "soft-decisions",
            "bursts",
            "reed-solomon",
            "memory",
            "correct-or-detect",
            "serial-link",
            "rare-errors",
            "long-link");
    private static final int MAX_POINTS = 500;
    private static final long TICK_MILLIS = 250;

    private final Page page;
    private final ScheduledExecutorService worker;
    private final Semaphore experiments;
    private @Nullable Run current;
    private @Nullable Supplier<Results> shown;
    private volatile Column plotted = Column.of(Measure.RESIDUAL_BER);

    private volatile Paper paper = Paper.WIDE;

    ExperimentView(Page page, ScheduledExecutorService worker, Semaphore experiments) {
        this.page = page;
        this.worker = worker;
        this.experiments = experiments;
    }

    static List<Map<String, String>> examples() {
        return EXAMPLES.stream()
                .map(name -> Map.of("name", name, "text", Resources.text(ExperimentView.class, name + ".yaml")))
                .toList();
    }

    private static Experiment read(String text) {
        // Messages then begin "line:3: ", which the page looks for.
        Experiment experiment = Definition.parse(text, "line", Map.of()).experiment();
        if (experiment.points().size() > MAX_POINTS) {
            throw new ConfigException("the lab runs up to " + MAX_POINTS + " points, but there are "
                    + experiment.points().size() + "; use 'noisewire run'");
        }
        return experiment;
    }

    void check(String text) {
        Experiment experiment = read(text);
        int points = experiment.points().size();
        page.send(
                "experiment-checked",
                "summary",
                points + (points == 1 ? " point" : " points") + ", each until " + experiment.stop() + ".",
                "warnings",
                Advice.on(experiment));
    }

    void run(String text) {
        Experiment experiment = read(text);
        if (!experiments.tryAcquire()) {
            throw new ConfigException("another experiment is running; stop it, or wait for it");
        }
        Run run = new Run(experiment);
        current = run;
        List<Row> rows = new CopyOnWriteArrayList<>();
        plotted = experiment.question().plot();
        shown = () -> soFar(experiment, List.copyOf(rows));
        boolean timed = experiment.points().get(0).line().rate() != null;
        page.send(
                "experiment-started",
                "plot",
                plotted.name(),
                "columns",
                Column.plottable().stream()
                        .filter(column -> timed || !column.needsLinkRate())
                        .map(column -> List.of(column.name(), column.title()))
                        .toList());
        AtomicInteger drawn = new AtomicInteger();
        ScheduledFuture<?> ticks = worker.scheduleWithFixedDelay(
                () -> update(experiment, run, List.copyOf(rows), drawn), 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
        new DefaultThreadFactory("noisewire-experiment", true)
                .newThread(() -> execute(experiment, run, rows, ticks))
                .start();
    }

    private void execute(Experiment experiment, Run run, List<Row> rows, ScheduledFuture<?> ticks) {
        String failure = "";
        try (Workers workers =
                new LocalWorkers(experiment.points(), Runtime.getRuntime().availableProcessors())) {
            run.execute(workers, (point, row) -> rows.add(row));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            failure = IoErrors.reason(e);
        } finally {
            ticks.cancel(false);
            experiments.release();
        }
        Map<String, String> files = new LinkedHashMap<>();
        if (!rows.isEmpty()) {
            Report.filesOf(run).forEach((name, content) -> files.put(name, content.text()));
        }
        page.send(
                "experiment-ended",
                "points",
                rows.size(),
                "stopped",
                run.isInterrupted(),
                "failure",
                failure,
                "notes",
                run.results().pressingNotes(),
                "conclusion",
                run.results().finding(),
                "svg",
                rows.isEmpty() ? null : Report.of(run.results()).svg(plotted, paper),
                "files",
                files);
    }

    private void update(Experiment experiment, Run run, List<Row> rows, AtomicInteger drawn) {
        if (page.keepsUp()) {
            Progress progress = run.progress();
            String svg = drawn.getAndSet(rows.size()) == rows.size()
                    ? null
                    : Report.of(soFar(experiment, rows)).svg(plotted, paper);
            page.send(
                    "experiment-progress",
                    "done",
                    progress.points(),
                    "points",
                    experiment.points().size(),
                    "bits",
                    run.meters().total(MeterNames.PAYLOAD_BITS),
                    "svg",
                    svg);
        }
    }

    /** Points to come have their settings only, so that the axis and the legend stand still. */
    private static Results soFar(Experiment experiment, List<Row> rows) {
        Stream<Row> toCome =
                experiment.points().stream().skip(rows.size()).map(point -> Rows.settings(experiment, point));
        return Results.of(experiment, Stream.concat(rows.stream(), toCome).toList());
    }

    /** Draws the latest run again, with another column. */
    void plot(String column) {
        plotted = Column.named(column)
                .filter(Column.plottable()::contains)
                .orElseThrow(() -> new ConfigException("unknown column"));
        if (shown == null) {
            throw new ConfigException("run an experiment first");
        }
        page.send("experiment-plot", "svg", Report.of(shown.get()).svg(plotted, paper));
    }

    /** Takes the pixels that the page has for a picture. */
    void fit(int width) {
        Paper before = paper;
        paper = Paper.forWidth(width);
        if (shown != null && paper != before) {
            plot(plotted.name());
        }
    }

    void stop() {
        if (current != null) {
            current.interrupt();
        }
    }
}
