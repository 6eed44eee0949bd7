package dev.noisewire.experiment.internal.choose;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.files.ModelFile;
import dev.noisewire.config.internal.files.NoiseFile;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.NoiseKey;
import dev.noisewire.config.internal.settings.NoiseKind;
import dev.noisewire.config.internal.settings.NoiseSetting;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Words;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Recording;
import dev.noisewire.experiment.internal.result.Axes;
import dev.noisewire.experiment.internal.result.Row;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What is to be chosen, and under which limit.
 *
 * @param experiment as the user gave it, with the code {@code none} if they gave no code
 * @param bases its points, on the noise that the search models
 * @param trace the noise of the recording that was given, if one was
 */
record Problem(Experiment experiment, List<Point> bases, Optional<NoiseSetting> trace) {
    private static final List<Measure> TARGETS = List.of(
            Measure.FRAME_ERROR_RATE,
            Measure.RESIDUAL_BER,
            Measure.WORD_ERROR_RATE,
            Measure.CORRUPT_FRAME_RATE,
            Measure.CORRUPT_FRAMES_PER_HOUR,
            Measure.DELIVERED_BER);

    /** A recording may do better than its model by about this factor. */
    private static final double BY_RECORDING = 3;

    /** Throws a {@link ConfigException} unless there is one question with an answer. */
    static Problem of(Experiment experiment) {
        Problem problem = new Problem(experiment, experiment.points(), Optional.empty());
        if (!TARGETS.contains(problem.measure())) {
            throw new ConfigException("target: " + problem.measure().column()
                    + (problem.measure() == Measure.CHANNEL_BER
                            ? " is the line's own, and no code changes it"
                            : " does not say how well a link is protected")
                    + "; choose takes a limit on "
                    + Words.or(TARGETS.stream().map(Measure::column).toList()));
        }
        List<Row> settings = experiment.points().stream()
                .map(point -> new Row(point.givenSettings()))
                .toList();
        for (String column : settings.get(0).values().keySet()) {
            if ((Axes.isNoise(column) || column.equals(Key.SEED.column()))
                    && settings.stream().map(row -> row.get(column)).distinct().count() > 1) {
                throw new ConfigException("choose takes one " + (Axes.isNoise(column) ? "noise" : "seed") + ", but "
                        + column.replace('_', '-')
                        + " has several values; give the worst that you expect, or compare them with 'noisewire run'");
            }
        }
        problem.noise().model().recording().filter(trace -> trace.flips() == 0).ifPresent(empty -> {
            throw new ConfigException(
                    "the trace holds no flips, which is too few to tell how the line fails; record for longer");
        });
        return problem;
    }

    /** Returns the same problem on a model of its trace. */
    Problem modelledBy(ModelFile model) {
        NoiseSetting noise = NoiseSetting.of(
                NoiseKind.MARKOV,
                noise().hits(),
                Map.of(NoiseKey.FILE, model),
                FrameSize.shape(bases.get(0).link()));
        return new Problem(
                experiment, bases.stream().map(base -> base.withNoise(noise)).toList(), Optional.of(noise()));
    }

    NoiseSetting noise() {
        return bases.get(0).noise();
    }

    Question.Target target() {
        return experiment.question().target().orElseThrow();
    }

    Measure measure() {
        return target().measure();
    }

    /** Whether the user left a key to the search. */
    boolean isFree(Key key) {
        return key.valueIn(experiment.definition()) == null
                && (key != Key.FRAME_CHECKSUM || measure().concernsChecksum());
    }

    /** Returns the share of frames that link.loss takes. The rows count those. */
    double givenLoss() {
        return bases.get(0).line().loss();
    }

    /** Returns the share of its packets that the link loses whole: as given, or else as recorded. */
    double loss() {
        return givenLoss() > 0
                ? givenLoss()
                : noise().file()
                        .flatMap(NoiseFile::recording)
                        .flatMap(Recording::loss)
                        .orElse(0.0);
    }

    /** Whether the lost packets alone are more frame errors than the target allows. */
    boolean isLostAnyway() {
        return measure() == Measure.FRAME_ERROR_RATE && loss() >= target().limit();
    }

    /** Returns the error rate on the model beyond which a design is passed over. */
    double screenedAt(Design design) {
        return limit() * (recordingCanShow(design) ? BY_RECORDING : 1);
    }

    /** Whether the recording holds so many of a design's frames or codewords that it could show the limit to be met. */
    boolean recordingCanShow(Design design) {
        return (measure() == Measure.FRAME_ERROR_RATE || measure() == Measure.WORD_ERROR_RATE)
                && trace.flatMap(noise -> noise.model().recording())
                        .filter(recorded -> limit() * (double) recorded.extent() / design.trialBits(measure())
                                >= Contender.SPARED_EVENTS)
                        .isPresent();
    }

    /** Returns the limit for the frames that the rows count. Where losses leave no room, the frames that arrive get all of it. */
    double limit() {
        double limit = target().limit();
        if (givenLoss() > 0) {
            return isLostAnyway() ? Numbers.portable(givenLoss() + (1 - givenLoss()) * limit) : limit;
        }
        return measure() != Measure.FRAME_ERROR_RATE || loss() == 0 || isLostAnyway()
                ? limit
                : BigDecimal.valueOf(Numbers.portable((limit - loss()) / (1 - loss())))
                        .round(new MathContext(3, RoundingMode.DOWN))
                        .doubleValue();
    }

    /** Returns the target by which rows are judged, since they leave out the packets that a recording lost. */
    Question.Target targetOnArrival() {
        return new Question.Target(measure(), limit());
    }

    /** Whether theory can pass designs over. Where it cannot, the catalogue is thinned. */
    boolean isScreened() {
        return bases.stream().allMatch(Screen::covers);
    }
}
