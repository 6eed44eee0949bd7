package dev.noisewire.experiment;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.core.internal.Require;
import dev.noisewire.experiment.internal.Run;
import dev.noisewire.experiment.internal.result.FolderLock;
import dev.noisewire.experiment.internal.result.OutputFolder;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.run.Journal;
import dev.noisewire.experiment.internal.run.LocalWorkers;
import dev.noisewire.experiment.internal.run.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs an experiment from Java, with the same counts as {@code noisewire run}. Not thread-safe.
 *
 * <pre>{@code
 * List<Map<String, Object>> points = Simulation.read(Path.of("hamming.yaml")).set("seed", "7").run();
 * }</pre>
 *
 * <p>A mistake in the experiment is an {@link IllegalArgumentException} that says where it is.
 */
public final class Simulation {
    private final Definition definition;
    private int threads = Runtime.getRuntime().availableProcessors();

    private Simulation(Definition definition) {
        this.definition = definition;
    }

    /** Reads an experiment file. */
    public static Simulation read(Path file) {
        return new Simulation(Definition.read(file));
    }

    /** Reads an experiment's YAML or JSON. Its paths are relative to the working folder. */
    public static Simulation parse(String text) {
        return new Simulation(Definition.parse(text));
    }

    /** Overrides a key, as {@code --set} does. */
    public Simulation set(String key, String value) {
        definition.set("set", key, value);
        return this;
    }

    /** Sets how many cores to use; all by default. */
    public Simulation threads(int count) {
        threads = (int) Require.between("threads", count, 1, LocalWorkers.MAX_THREADS);
        return this;
    }

    /**
     * Measures every point, and returns each as a map from the result columns to a {@code Long}, a
     * {@code Double}, a {@code String} or null. An interrupt ends it early, with the points so far.
     */
    public List<Map<String, @Nullable Object>> run() throws IOException {
        Experiment experiment = definition.experiment();
        return execute(experiment, new Run(experiment));
    }

    /** Also resumes from the folder's journal, and writes results.csv, results.json and metrics.prom there. */
    public List<Map<String, @Nullable Object>> run(Path out) throws IOException {
        Experiment experiment = definition.experiment();
        OutputFolder folder = OutputFolder.open(out);
        FolderLock lock = FolderLock.take(folder);
        try (lock) {
            Run run = new Run(experiment, Journal.open(folder, false));
            List<Map<String, @Nullable Object>> points = execute(experiment, run);
            if (!points.isEmpty()) {
                folder.replace(run.files());
            }
            return points;
        }
    }

    private List<Map<String, @Nullable Object>> execute(Experiment experiment, Run run) throws IOException {
        try (Workers workers = new LocalWorkers(experiment.points(), threads)) {
            run.execute(workers, (point, row) -> {});
        }
        return run.results().points().stream().map(Row::values).toList();
    }
}
