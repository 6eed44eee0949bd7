package dev.noisewire.experiment.internal.choose;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.files.ModelFile;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.fit.Fit;
import dev.noisewire.core.internal.fit.Fitter;
import dev.noisewire.core.internal.noise.Trace;
import dev.noisewire.experiment.internal.files.OutputFolder;
import dev.noisewire.experiment.internal.method.Measurement;
import dev.noisewire.experiment.internal.method.Notes;
import dev.noisewire.experiment.internal.result.Caveats;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.result.Rows;
import dev.noisewire.experiment.internal.run.Journal;
import dev.noisewire.experiment.internal.run.RunMeters;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** One search for the best protection of a link, from the experiment to the results. One thread runs it, and any may stop it. */
public final class Choice {
    /** The name of the model that is fitted to a trace. */
    private static final String MODEL = "model.yaml";

    public static final String CHOSEN = "chosen.yaml";

    private final RunMeters meters = new RunMeters();
    private Problem problem;
    private final CompletableFuture<String> cutShort = new CompletableFuture<>();
    private volatile Supplier<String> progress = () -> "";
    private volatile @Nullable Chooser search;
    private volatile boolean interrupted;
    private final Map<String, OutputFolder.Content> extraFiles = new LinkedHashMap<>();
    private final Notes notes = new Notes();
    private Optional<Margin> margin = Optional.empty();
    private Optional<String> otherFrames = Optional.empty();
    private @Nullable Results results;

    /** Throws a {@link ConfigException} unless the definition has one noise, and a target that a code can help with. */
    public Choice(Definition definition) {
        problem = Problem.of(definition.experimentToChooseFrom());
    }

    public Experiment experiment() {
        return problem.experiment();
    }

    /** Returns what is valid in the experiment, but may not be what the user wants. */
    public List<String> warnings() {
        return Stream.concat(
                        problem.experiment().warnings().stream(),
                        Stream.of(Key.STOP_ERRORS, Key.STOP_PRECISION)
                                .filter(key -> !problem.isFree(key))
                                .map(key ->
                                        key.path() + " is ignored, since each design is measured until it is settled"))
                .toList();
    }

    public RunMeters meters() {
        return meters;
    }

    /** Returns when the search is over, or soon after {@link #interrupt} or {@code stop.time}. */
    public Results execute(Journal journal, int threads) throws IOException {
        double seconds = problem.experiment().stop().seconds();
        if (Double.isFinite(seconds)) {
            cutShort.completeOnTimeout(
                    "The search reached its stop.time", (long) (1000 * seconds), TimeUnit.MILLISECONDS);
        }
        Optional<Trace> trace = problem.noise().model().recording();
        trace.ifPresent(this::fit);
        Examiner examiner = new Examiner(problem, journal, threads, meters);
        Chooser own = new Chooser(problem, examiner);
        search = own;
        progress = own::progress;
        cutShort.thenRun(examiner::stop);
        boolean whole = Cancellation.unless(cutShort::isDone, () -> {
                    Cancellation.check();
                    own.run();
                    return true;
                })
                .isPresent();
        Optional<String> early = whole ? Optional.empty() : Optional.of(cutShort.getNow("The search was interrupted"));
        Cancellation.unless(() -> !whole || cutShort.isDone(), () -> {
            Cancellation.check();
            progress = () -> "finding the margin";
            margin = own.winner().isPresent() && !problem.isLostAnyway()
                    ? Margin.of(problem, own.winner().get(), examiner)
                    : Optional.empty();
            otherFrames = own.winner().isPresent() ? Optional.empty() : otherFrames();
            return true;
        });
        cutShort.complete("");
        results = results(own, new Answer(problem, own).sentences(margin, early, otherFrames));
        return results;
    }

    /** The fit has a thread of its own, so that stopping need not wait for it. */
    private void fit(Trace trace) {
        Fitter fitter = new Fitter(trace);
        progress = () -> "fitting a model: " + fitter.progress();
        CompletableFuture<Fit> fitting = CompletableFuture.supplyAsync(
                () -> Fit.of(trace, fitter.fit(OptionalInt.empty())),
                task -> new DefaultThreadFactory("noisewire-fit", true)
                        .newThread(task)
                        .start());
        CompletableFuture.anyOf(fitting, cutShort).join();
        if (fitting.isDone()) {
            Fit fit = fitting.join();
            String text = ModelFile.write(fit.model(), fit.recording());
            extraFiles.put(MODEL, out -> out.write(text));
            problem = problem.modelledBy(ModelFile.parse(text, MODEL));
            if (fit.hasTooFewFlips()) {
                String warning = "warning: "
                        + StringUtils.uncapitalize(fit.finding().get(0)).replaceFirst("\\.$", "");
                notes.add("few flips", at -> warning);
            }
        }
    }

    /** Returns advice on the nearest payload at which the screen expects some code to meet the limit, if there is one. */
    private Optional<String> otherFrames() {
        Point base = problem.bases().get(0);
        int own = base.link().payload();
        return DoubleStream.of(0.5, 0.25, 4, 1 / 16.0, 16)
                .mapToInt(factor -> (int) (own * factor))
                .filter(payload ->
                        payload >= 1 && payload <= 4096 && problem.trace().isEmpty())
                .filter(payload -> {
                    Problem other = new Problem(
                            problem.experiment(),
                            problem.bases().stream()
                                    .map(point -> point.withLink(
                                            point.code(), point.link().withPayload(payload)))
                                    .toList(),
                            Optional.empty());
                    return Chooser.expectsAny(other);
                })
                .mapToObj(payload -> (payload < own ? "Shorter" : "Longer") + " frames would help: a frame.payload of "
                        + payload + " should meet it.")
                .findFirst();
    }

    private Results results(Chooser ended, List<String> answer) {
        Optional<Contender> winner = ended.winner().filter(any -> !problem.isLostAnyway());
        List<Contender> open = ended.unsettled();
        List<Row> rows = new ArrayList<>();
        for (Contender each : ended.finalists()) {
            Experiment own = problem.experiment().of(List.of(each.result().point()), each.stop);
            boolean wins = winner.equals(Optional.of(each));
            if (ended.winner().equals(Optional.of(each))) {
                Caveats.add(each.result(), own, notes);
            }
            Map<String, @Nullable Object> row = new LinkedHashMap<>();
            Column.all().stream()
                    .filter(column -> !column.equals(Column.GAIN))
                    .forEach(column -> row.put(column.name(), null));
            row.putAll(Rows.of(own, each.result()).values());
            row.put(Key.TARGET.column(), problem.targetOnArrival().toString());
            // Where a run saw no error, theory's bound may be far lower than the run's.
            if (each.measured().filter(rate -> rate.value() == 0).isPresent()
                    && each.error().value().filter(value -> value > 0).isEmpty()) {
                row.put(
                        problem.measure().column() + Column.HIGH,
                        each.error().bounds().high());
            }
            row.put(
                    Column.MEETS_TARGET.name(),
                    problem.isLostAnyway() ? Boolean.FALSE : each.meets().orElse(null));
            row.put(Column.CHOSEN.name(), open.contains(each) && !problem.isLostAnyway() ? null : wins);
            row.put(
                    Column.MARGIN.name(),
                    margin.filter(any -> wins)
                            .map(room -> Numbers.portable(room.factor()))
                            .orElse(null));
            each.replay.map(Measurement::tally).ifPresent(tally -> {
                row.put(
                        Column.REPLAY_ERRORS.name(),
                        tally.events(problem.measure().rate()));
                row.put(
                        Column.REPLAY_TRIALS.name(),
                        tally.trials(problem.measure().rate()));
            });
            rows.add(new Row(row));
        }
        Results all = Results.of(problem.experiment(), rows, notes, answer, answer);
        // The answer speaks of lost packets itself.
        return all.withPressingNotes(all.pressingNotes().stream()
                .filter(note -> !note.contains("packets whole"))
                .map(note -> note.replace(": at 1 point, ", ": "))
                .toList());
    }

    /** Ends the search early, with the best so far. */
    public void interrupt() {
        interrupted = true;
        cutShort.complete("The search was interrupted");
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    /** Says what it is doing. Any thread may call this, and {@link #done}. */
    public String progress() {
        return progress.get();
    }

    /** Returns roughly the share of the work that is done. */
    public double done() {
        Chooser own = search;
        return own == null ? 0 : cutShort.isDone() && !interrupted ? 1 : own.done();
    }

    /** Returns how many designs were looked at. Call this and {@link #write} after {@link #execute}. */
    public long designs() {
        return requireNonNull(search).screened();
    }

    /** Writes the result files, and any others with them. An earlier winner's file must not outlive it. */
    public void write(OutputFolder folder, Map<String, OutputFolder.Content> others) throws IOException {
        Map<String, OutputFolder.Content> files = requireNonNull(results).files();
        files.put("metrics.prom", out -> out.write(meters.own().scrape()));
        files.putAll(extraFiles);
        files.putAll(others);
        Optional<Contender> winner = requireNonNull(search).winner().filter(any -> !problem.isLostAnyway());
        winner.ifPresent(best ->
                files.put(CHOSEN, out -> out.write(new ChosenFile(problem, folder.path()).text(best))));
        folder.replace(files);
        if (winner.isEmpty()) {
            Files.deleteIfExists(folder.path().resolve(CHOSEN));
        }
    }
}
