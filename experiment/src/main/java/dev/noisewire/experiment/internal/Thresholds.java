package dev.noisewire.experiment.internal;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.NoiseKey;
import dev.noisewire.config.internal.settings.NoiseKind;
import dev.noisewire.config.internal.settings.NoiseSetting;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Bpsk;
import dev.noisewire.core.internal.stage.Stage;
import dev.noisewire.core.internal.theory.Exact;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.core.internal.theory.FirstCrossing;
import dev.noisewire.experiment.internal.method.Notes;
import dev.noisewire.experiment.internal.result.Axes;
import dev.noisewire.experiment.internal.result.Caveats;
import dev.noisewire.experiment.internal.result.Labels;
import dev.noisewire.experiment.internal.result.PointResult;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Prediction;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.result.Rows;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds, for each point, the worst noise that still meets the target, by exact theory. */
public final class Thresholds {

    private static final String NO_THEORY = "there is no exact theory for ";
    private static final String SWEEP = "; sweep the noise with 'noisewire run' and the same target";

    /** With so few flips in a frame, every error rate still grows with the noise. */
    private static final double QUIET_FLIPS = 0.01;

    private static final double LOUDEST = 0.5 - 1e-9;

    /** Where theory has only bounds, a threshold stands if the limit is sure to be passed on a line this much noisier. */
    private static final double SHARP = 1.01;

    private final Experiment experiment;
    private final Question.Target target;
    private final Notes notes = new Notes();
    private volatile double progress;
    private volatile boolean cancelled;

    /** Takes an experiment with a target, whose noise leaves its strength out. */
    public Thresholds(Experiment experiment) {
        this.experiment = experiment;
        target = experiment.question().target().orElseThrow();
    }

    /** Returns the share of the points that are done. Any thread may call this. */
    public double progress() {
        return progress;
    }

    /** Makes {@link #execute} return soon. Any thread may call this. */
    public void cancel() {
        cancelled = true;
    }

    /** The listener hears of the rows in order. Throws a {@link ConfigException} if no point has the theory for it. */
    public Results execute(BiConsumer<Point, Row> listener) {

        List<Row> rows = new ArrayList<>();
        Cancellation.unless(() -> cancelled, () -> {
            if (experiment.points().stream().allMatch(open -> gap(open).isPresent())) {
                throw new ConfigException(gap(experiment.points().get(0)).orElseThrow());
            }
            for (Point open : experiment.points()) {
                Row row = row(open);
                rows.add(row);
                progress = (double) rows.size() / experiment.points().size();
                listener.accept(open, row);
            }
            return rows;
        });
        return rows.size() < experiment.points().size()
                ? Results.of(experiment, rows, notes, List.of(), List.of())
                : ranked(rows);
    }

    /** Names the setting that stands the most noise, if every threshold is known. */
    private Results ranked(List<Row> rows) {
        // Codes of different rates get different flip rates from one Eb/N0, which is what a transmitter pays for.
        boolean inDecibels = rows.stream().allMatch(row -> row.get(NoiseKey.EBN0_DB.column()) != null);
        double[] noise = rows.stream()
                .mapToDouble(row -> inDecibels
                        ? -row.number(NoiseKey.EBN0_DB.column())
                        : row.number(Measure.CHANNEL_BER, Row.THEORY))
                .toArray();
        if (DoubleStream.of(noise).anyMatch(Double::isNaN)) {
            return Results.of(experiment, rows, notes, List.of(), List.of());
        }
        double most = DoubleStream.of(noise).max().orElseThrow();
        List<Row> settings = experiment.points().stream()
                .map(point -> new Row(point.givenSettings()))
                .toList();
        List<String> columns = Axes.of(settings.stream()).swept(settings).stream()
                .filter(column -> !Axes.isStrength(column))
                .toList();
        Labels labels = new Labels(settings);
        List<Integer> leaders = IntStream.range(0, noise.length)
                .filter(i -> noise[i] >= most - (SHARP - 1) * (inDecibels ? 1 : most))
                .boxed()
                .toList();
        List<String> best = leaders.stream()
                .map(i -> labels.phrase(columns, settings.get(i)))
                .toList();
        String limit = inDecibels
                ? "down to an Eb/N0 of " + Unit.DECIBELS.say(-most, 3)
                : "up to a channel BER of " + Unit.RATE.say(most, 3);
        List<String> finding = best.size() > 3
                ? List.of()
                : List.of("With " + String.join(" or ", best) + ", the link keeps " + target.inWords() + " " + limit
                        + "." + (best.size() < rows.size() ? " No other setting stands as much noise." : ""));
        return Results.of(experiment, rows, notes, List.of(), finding)
                .withLeaders(best.size() < rows.size() ? leaders : List.of());
    }

    private Row row(Point open) {
        Optional<String> gap = gap(open);
        gap.ifPresent(why -> note("note: " + why));
        Optional<Point> found = gap.isPresent() ? Optional.empty() : search(open);
        PointResult result =
                new PointResult(found.orElse(open), found.map(this::finalRates).orElse(new ExactRates("")));
        found.ifPresent(any -> Caveats.addOnGaps(result.prediction(), notes));
        Map<String, @Nullable Object> row =
                new LinkedHashMap<>(Rows.of(experiment, result).values());
        if (found.isEmpty()) {
            Stream.of(NoiseKey.values()).filter(NoiseKey::isStrength).forEach(key -> row.put(key.column(), null));
        }
        row.put(Column.GAIN.name(), found.flatMap(this::gain).orElse(null));
        return Rows.inOrder(row);
    }

    private void note(String text) {
        notes.add(text, at -> text);
        notes.press(text, true);
    }

    /** Returns why a search is hopeless, if theory has no value and only loose bounds even on a quiet line. */
    private Optional<String> gap(Point open) {
        Point point = at(open, Math.min(loudest(open), quiet(open)));
        String notTried = "";
        Exact exact = new Prediction(point, new PointTheory(point).withoutCrc(notTried)).of(target.measure());
        return exact instanceof Exact.Unknown unknown
                        && !unknown.reason().equals(notTried)
                        && unknown.bounds().high() > 2 * unknown.bounds().low()
                ? Optional.of((unknown.reason().startsWith(NO_THEORY)
                                ? ""
                                : NO_THEORY + "the " + target.measure().column() + " of " + open.codeName()
                                        + " here, as ")
                        + unknown.reason()
                        + SWEEP)
                : Optional.empty();
    }

    private static double quiet(Point open) {
        return QUIET_FLIPS / FrameSize.of(open.link()).bodyBits();
    }

    /** Follows the upper bound, so that the target is sure to be met up to the strength that is found. */
    private Optional<Point> search(Point open) {
        FirstCrossing.Result result = FirstCrossing.of(
                flipRate -> errorRate(at(open, flipRate)).bounds().high(), target.limit(), quiet(open), loudest(open));
        String code = open.codeName();
        Point point = at(open, result.flipRate());
        if (result.finding() == FirstCrossing.Finding.ALWAYS_BELOW) {
            note("note: the code " + code + " meets " + target.inWords()
                    + " at every strength, so its row shows the strongest noise");
            return Optional.of(point);
        }
        boolean crosses = result.finding() == FirstCrossing.Finding.CROSSES;
        Exact justPast = errorRate(
                at(open, Math.min(loudest(open), crosses ? result.flipRate() * (1 + 1e-6) : result.flipRate())));
        if (justPast instanceof Exact.Unknown unknown
                && errorRate(at(open, Math.min(loudest(open), result.flipRate() * SHARP)))
                                .bounds()
                                .low()
                        <= target.limit()) {
            note("warning: theory cannot tell the threshold of " + code + ", as " + unknown.reason()
                    + (crosses
                            ? "; it meets " + target.inWords() + " up to a channel BER of at least "
                                    + Numbers.scientific(point.noise()
                                            .model()
                                            .markov()
                                            .orElseThrow()
                                            .bitErrorRate())
                            : "")
                    + SWEEP);
            return Optional.empty();
        }
        if (!crosses) {
            note("note: the code " + code + " misses " + target.inWords()
                    + (target.measure() == Measure.FRAME_ERROR_RATE
                                    && open.line().loss() >= target.limit()
                            ? ", as any code would with a link.loss of "
                                    + Numbers.exact(open.line().loss())
                            : " even on the quietest line that this noise allows"));
        }
        return Optional.of(point).filter(any -> crosses);
    }

    private Exact errorRate(Point point) {
        Cancellation.check();
        PointTheory theory = new PointTheory(point);
        return new Prediction(
                        point, target.measure().concernsChecksum() ? theory.rates(done -> {}) : theory.withoutCrc(""))
                .of(target.measure());
    }

    private ExactRates finalRates(Point point) {
        PointTheory theory = new PointTheory(point);
        return experiment.question().concernsChecksum() || theory.crcSeconds() < 0.5
                ? theory.rates(done -> {})
                : theory.withoutCrc("it takes long and the target does not need it; 'noisewire theory' computes it");
    }

    /** Returns the most flips that the noise can add to its floor. */
    private static double loudest(Point open) {
        NoiseSetting noise = open.noise();
        if (noise.kind() != NoiseKind.GILBERT_ELLIOTT) {
            return LOUDEST;
        }
        double burst = noise.real(NoiseKey.MEAN_BURST);
        return 2 * LOUDEST * (noise.real(NoiseKey.P_BAD) - noise.real(NoiseKey.P_GOOD)) * burst / (1 + burst);
    }

    /** Returns the point with noise that adds this flip rate to its floor. */
    private static Point at(Point open, double flipRate) {
        NoiseSetting noise = open.noise();
        Stage.Shape shape = FrameSize.shape(open.link());
        double strength = switch (noise.kind()) {
            case AWGN -> Bpsk.awgnDb(flipRate) - Bpsk.rateDb(shape.rate());
            case RAYLEIGH -> Math.min(300, Bpsk.rayleighDb(flipRate) - Bpsk.rateDb(shape.rate()));
            case GILBERT_ELLIOTT -> noise.real(NoiseKey.P_GOOD) + flipRate;
            default -> flipRate;
        };
        // Rounding must not take the rate of bursts below its floor.
        double floor =
                noise.kind() == NoiseKind.GILBERT_ELLIOTT ? noise.real(NoiseKey.P_GOOD) : Double.NEGATIVE_INFINITY;
        return open.withNoise(noise.withStrength(Math.max(floor, Numbers.portable(strength)), shape));
    }

    /** Returns how much less Eb/N0 the code needs than bare BPSK does for the same residual BER. */
    private Optional<Double> gain(Point point) {
        NoiseSetting noise = point.noise();
        if (target.measure() != Measure.RESIDUAL_BER
                || noise.kind() == NoiseKind.GILBERT_ELLIOTT
                || target.limit() >= LOUDEST) {
            return Optional.empty();
        }
        DoubleUnaryOperator needed = noise.kind() == NoiseKind.RAYLEIGH ? Bpsk::rayleighDb : Bpsk::awgnDb;
        double gain = needed.applyAsDouble(target.limit())
                - needed.applyAsDouble(noise.real(NoiseKey.P))
                + Bpsk.rateDb(FrameSize.shape(point.link()).rate());
        return Optional.of(Math.rint(gain * 1e7) / 1e7 + 0.0);
    }
}
