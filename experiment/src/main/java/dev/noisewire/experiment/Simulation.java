package dev.noisewire.experiment;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.BlockCode;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Require;
import dev.noisewire.experiment.internal.Calculation;
import dev.noisewire.experiment.internal.Run;
import dev.noisewire.experiment.internal.choose.Choice;
import dev.noisewire.experiment.internal.files.FolderLock;
import dev.noisewire.experiment.internal.files.OutputFolder;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.run.Journal;
import dev.noisewire.experiment.internal.run.LocalWorkers;
import dev.noisewire.experiment.internal.run.Workers;
import dev.noisewire.metrics.internal.ExperimentMeters;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs an experiment from Java, with the same counts as {@code noisewire run}. One thread sets it up and runs it, and any other may
 * call {@link #progress} and {@link #cancel}.
 *
 * <pre>{@code
 * List<Map<String, Object>> points = Simulation.read(Path.of("hamming.yaml")).set("seed", "7").run();
 * }</pre>
 *
 * <p>A mistake in the experiment is an {@link ExperimentException}. A failure of your own code or noise is an {@link IllegalStateException} that names it.
 */
public final class Simulation {
    private final Definition definition;
    private int threads = Runtime.getRuntime().availableProcessors();

    private final List<ExperimentMeters> meters = new ArrayList<>();
    private Consumer<Map<String, @Nullable Object>> listener = point -> {};
    private List<String> notes = List.of();
    private volatile DoubleSupplier progress = () -> 0;
    private volatile Runnable canceller = () -> {};
    private volatile boolean cancelled;

    private Simulation(Definition definition) {
        this.definition = definition;
    }

    /** Reads an experiment file. */
    public static Simulation read(Path file) {
        return new Simulation(checked(() -> Definition.read(file)));
    }

    /** Reads an experiment's YAML or JSON. Its paths are relative to the working folder. */
    public static Simulation parse(String text) {
        return new Simulation(checked(() -> Definition.parse(text)));
    }

    /** Overrides a key, as {@code --set} does. */
    public Simulation set(String key, String value) {
        checked(() -> definition.set("set", key, value));
        return this;
    }

    /**
     * Lets the experiment's {@code code} name a code of your own. It is measured like any other, but has no exact theory, and is never
     * resumed from a journal.
     *
     * @param name small letters, digits and hyphens
     */
    public Simulation code(String name, BlockCode code) {
        checked(() -> definition.define(name, requireNonNull(code, "code")));
        return this;
    }

    /**
     * Lets the experiment's {@code noise} name a model of your own, which several threads may start at once. Its rates have no intervals
     * and no exact theory, unless it is one that {@link NoiseModel} made. It is never resumed from a journal.
     *
     * @param name small letters, digits and hyphens
     */
    public Simulation noise(String name, NoiseModel model) {
        checked(() -> definition.define(name, requireNonNull(model, "model")));
        return this;
    }

    private static <T> T checked(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (ConfigException | BadParameterException e) {
            throw new ExperimentException(String.valueOf(e.getMessage()));
        }
    }

    /** Sets how many cores to use; all by default. */
    public Simulation threads(int count) {
        threads = (int) Require.between("threads", count, 1, LocalWorkers.MAX_THREADS);
        return this;
    }

    /** Reports each run's counts to a registry as they are measured, with more tags as keys and values in turn. */
    public Simulation meters(MeterRegistry registry, String... tags) {
        meters.add(new ExperimentMeters(requireNonNull(registry, "registry"), tags));
        return this;
    }

    /** Hands each point to a listener as soon as it is done, in order and one at a time, on a thread of the simulation's. */
    public Simulation onPoint(Consumer<Map<String, @Nullable Object>> pointListener) {
        listener = requireNonNull(pointListener, "pointListener");
        return this;
    }

    /** Returns how much of the latest run is done, from 0 to 1. Each point counts the same. */
    public double progress() {
        return progress.getAsDouble();
    }

    /** Makes the run under way return soon with the points so far. If none is under way, it cancels the next. */
    public void cancel() {
        cancelled = true;
        canceller.run();
    }

    /** Returns the warnings and notes that the command would print for the latest run, such as why theory is missing. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the settings and the exact {@code _theory} columns of every point, without measuring. */
    public List<Map<String, @Nullable Object>> theory() {
        Experiment experiment = checked(definition::experiment);
        Calculation calculation = new Calculation(experiment);
        follow(calculation::progress, calculation::cancel);
        try {
            return finish(experiment, calculation.execute((point, row) -> listener.accept(row.values())));
        } finally {
            cancelled = false;
        }
    }

    /**
     * Measures every point, and returns each as a map from the result columns to a {@code Long}, a
     * {@code Double}, a {@code String}, a {@code Boolean} or null. An interrupt ends it early, with the points so far.
     */
    public List<Map<String, @Nullable Object>> run() throws IOException {
        Experiment experiment = checked(definition::experiment);
        return execute(experiment, new Run(experiment));
    }

    /** Also resumes from the folder's journal, and writes results.csv, results.json and metrics.prom there. */
    public List<Map<String, @Nullable Object>> run(Path out) throws IOException {
        Experiment experiment = checked(definition::experiment);
        return inFolder(out, (folder, journal) -> {
            Run run = new Run(experiment, journal);
            List<Map<String, @Nullable Object>> points = execute(experiment, run);
            if (!points.isEmpty()) {
                folder.replace(run.files());
            }
            return points;
        });
    }

    /**
     * Searches for the code, depth and checksum that meet the experiment's target and deliver most, as {@code noisewire choose} does.
     * Returns the finalists, of which the winner has {@code chosen} true. The answer in words comes first in {@link #notes}.
     */
    public List<Map<String, @Nullable Object>> choose() throws IOException {
        return execute(checked(() -> new Choice(definition)), Journal.none());
    }

    /** Also resumes from the folder's journal, and writes the result files and chosen.yaml there. */
    public List<Map<String, @Nullable Object>> choose(Path out) throws IOException {
        Choice choice = checked(() -> new Choice(definition));
        return inFolder(out, (folder, journal) -> {
            List<Map<String, @Nullable Object>> finalists = execute(choice, journal);
            if (!finalists.isEmpty()) {
                choice.write(folder, Map.of());
            }
            return finalists;
        });
    }

    private interface Work {
        List<Map<String, @Nullable Object>> run(OutputFolder folder, Journal journal) throws IOException;
    }

    private static List<Map<String, @Nullable Object>> inFolder(Path out, Work work) throws IOException {
        OutputFolder folder = OutputFolder.open(out);
        FolderLock lock = FolderLock.take(folder);
        try (lock) {
            return work.run(folder, Journal.open(folder, false));
        } catch (ConfigException unknownJournal) {
            throw new ExperimentException(String.valueOf(unknownJournal.getMessage()));
        }
    }

    private List<Map<String, @Nullable Object>> execute(Choice choice, Journal journal) throws IOException {
        meters.forEach(choice.meters()::reportTo);
        follow(choice::done, choice::interrupt);
        try {
            Results results = choice.execute(journal, threads);
            notes = Stream.of(
                            results.finding().stream(),
                            choice.warnings().stream().map(warning -> "warning: " + warning),
                            results.notes().stream())
                    .flatMap(some -> some)
                    .toList();
            results.points().forEach(row -> listener.accept(row.values()));
            return results.points().stream().map(Row::values).toList();
        } finally {
            cancelled = false;
        }
    }

    private List<Map<String, @Nullable Object>> execute(Experiment experiment, Run run) throws IOException {
        meters.forEach(run::reportTo);
        follow(() -> run.progress().points() / experiment.points().size(), run::interrupt);
        try (Workers workers = new LocalWorkers(experiment.points(), threads)) {
            run.execute(workers, (point, row) -> listener.accept(row.values()));
        } finally {

            cancelled = false;
        }
        return finish(experiment, run.results());
    }

    private void follow(DoubleSupplier share, Runnable cancelling) {
        progress = share;
        canceller = cancelling;
        if (cancelled) {
            cancelling.run();
        }
    }

    private List<Map<String, @Nullable Object>> finish(Experiment experiment, Results results) {
        notes = Stream.concat(
                        Advice.on(experiment).stream().map(warning -> "warning: " + warning), results.notes().stream())
                .toList();
        return results.points().stream().map(Row::values).toList();
    }
}
