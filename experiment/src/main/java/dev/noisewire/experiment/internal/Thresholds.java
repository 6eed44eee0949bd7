package dev.noisewire.experiment.internal;

import dev.noisewire.config.internal.ConfigException;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Measure;
import dev.noisewire.config.internal.NoiseSetting;
import dev.noisewire.config.internal.Point;
import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.keys.NoiseKey;
import dev.noisewire.config.internal.keys.NoiseKind;
import dev.noisewire.core.Code;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Bpsk;
import dev.noisewire.core.internal.theory.Answer;
import dev.noisewire.core.internal.theory.FirstCrossing;
import dev.noisewire.experiment.internal.result.Caveats;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.result.Rows;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds, for each point, the worst noise that still meets the target, by exact theory. */
public final class Thresholds {
    public static final String GAIN = "net_coding_gain_db";

    /** With so few flips in a frame, every error rate still grows with the noise. */
    private static final double QUIET_FLIPS = 0.01;

    private static final double LOUDEST = 0.5 - 1e-9;

    private final Experiment experiment;
    private final Question.Target target;
    private final Set<String> notes = new LinkedHashSet<>();
    private volatile double progress;

    /** Takes an experiment with a target, whose noise leaves its strength out. */
    public Thresholds(Experiment experiment) {
        this.experiment = experiment;
        target = experiment.question().target().orElseThrow();
    }

    /** Returns the share of the points that are done. Any thread may call this. */
    public double progress() {
        return progress;
    }

    /** The listener hears of the rows in order. Throws a {@link ConfigException} if no point has the theory for it. */
    public Results execute(BiConsumer<Point, Row> listener) {
        Caveats caveats = new Caveats(experiment);
        List<Row> rows = new ArrayList<>();
        List<Optional<String>> gaps =
                experiment.points().stream().map(this::gap).toList();
        if (gaps.stream().allMatch(Optional::isPresent)) {
            throw new ConfigException(gaps.get(0).orElseThrow());
        }
        for (Point open : experiment.points()) {
            Optional<String> gap = gaps.get(rows.size());
            gap.ifPresent(why -> notes.add("note: " + why));
            Optional<Point> found = gap.isPresent() ? Optional.empty() : search(open);
            Optional<Answer> answer = found.map(this::finalAnswer);
            answer.ifPresent(caveats::add);
            Map<String, @Nullable Object> row =
                    new LinkedHashMap<>(Rows.theory(experiment, found.orElse(open), answer.orElse(Answer.none("")))
                            .values());
            if (found.isEmpty()) {
                Stream.of(NoiseKey.values()).filter(NoiseKey::isStrength).forEach(key -> row.put(key.column(), null));
            }
            row.put(GAIN, found.flatMap(this::gain).orElse(null));
            rows.add(new Row(row));
            progress = (double) rows.size() / gaps.size();
            listener.accept(open, rows.get(rows.size() - 1));
        }
        return Results.of(
                experiment,
                rows,
                Stream.concat(caveats.lines().stream(), notes.stream()).toList(),
                List.of());
    }

    /** Whether there is theory does not depend on the strength, so any middling one tells. */
    private Optional<String> gap(Point open) {
        Point point = at(
                open,
                Math.min(loudest(open), QUIET_FLIPS / FrameSize.of(open.link()).bodyBits()));
        String unknown = "";
        Answer answer = new PointTheory(point).withoutCrc(unknown);
        return Optional.ofNullable(answer.gaps().get(target.measure().rate()))
                .filter(why -> !why.equals(unknown)
                        && !answer.underflows(target.measure().rate()))
                .map(why -> "there is no exact theory for the "
                        + target.measure().column() + " of " + open.link().code() + " here, as " + why
                        + "; sweep the noise with 'noisewire run' and the same target");
    }

    private Optional<Point> search(Point open) {
        double quiet = QUIET_FLIPS / FrameSize.of(open.link()).bodyBits();
        FirstCrossing.Result result =
                FirstCrossing.of(flipRate -> errorRate(at(open, flipRate)), target.limit(), quiet, loudest(open));
        switch (result.finding()) {
            case ALWAYS_ABOVE ->
                notes.add("note: the code " + open.link().code() + " misses " + target.inWords()
                        + " even on the quietest line that this noise allows");
            case ALWAYS_BELOW ->
                notes.add("note: the code " + open.link().code() + " meets " + target.inWords()
                        + " at every strength, so its row shows the strongest noise");
            case CROSSES -> {}
        }
        return result.finding() == FirstCrossing.Finding.ALWAYS_ABOVE
                ? Optional.empty()
                : Optional.of(at(open, result.flipRate()));
    }

    private double errorRate(Point point) {
        PointTheory theory = new PointTheory(point);
        Answer answer = target.measure().concernsChecksum() ? theory.answer(done -> {}) : theory.withoutCrc("");
        return Rows.exact(point, answer, target.measure()).orElse(0.0);
    }

    private Answer finalAnswer(Point point) {
        PointTheory theory = new PointTheory(point);
        return experiment.question().concernsChecksum() || theory.crcSeconds() < 0.5
                ? theory.answer(done -> {})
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
        Code code = open.link().code();
        double strength = switch (noise.kind()) {
            case AWGN -> Bpsk.awgnDb(flipRate) - Bpsk.rateDb(code);
            case RAYLEIGH -> Math.min(300, Bpsk.rayleighDb(flipRate) - Bpsk.rateDb(code));
            case GILBERT_ELLIOTT -> noise.real(NoiseKey.P_GOOD) + flipRate;
            default -> flipRate;
        };
        // Rounding must not take the rate of bursts below its floor.
        double floor =
                noise.kind() == NoiseKind.GILBERT_ELLIOTT ? noise.real(NoiseKey.P_GOOD) : Double.NEGATIVE_INFINITY;
        return open.withNoise(noise.withStrength(Math.max(floor, Numbers.portable(strength)), code));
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
                + Bpsk.rateDb(point.link().code());
        return Optional.of(Math.rint(gain * 1e7) / 1e7 + 0.0);
    }
}
