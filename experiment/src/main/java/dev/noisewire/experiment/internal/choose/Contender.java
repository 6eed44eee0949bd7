package dev.noisewire.experiment.internal.choose;

import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.experiment.internal.method.Measurement;
import dev.noisewire.experiment.internal.result.Evidence;
import dev.noisewire.experiment.internal.result.PointResult;
import dev.noisewire.experiment.internal.result.Ranking;
import java.util.Comparator;
import java.util.Optional;

/** A design that has passed the screen, with all that theory, measurement and the recording have shown of it. Not thread-safe. */
final class Contender {
    /** Merits that are known to within this share are known well enough to rank. */
    private static final double SHARP = 0.015;

    /** A recording with no event at all would, once in a thousand times, come from a line that has this many on average. */
    static final double SPARED_EVENTS = 7;

    /** Puts first those that are likely to meet the limit, and among them those that could deliver most. */
    static final Comparator<Contender> MOST_PROMISING = Comparator.<Contender, Boolean>comparing(
                    each -> each.outlook.likely() > each.problem.limit())
            .thenComparingDouble(each -> -each.mostMerit());

    final Screen.Outlook outlook;
    final Point point;
    ExactRates rates = new ExactRates("it takes long, and 'noisewire theory' computes it");

    boolean hasTheory;

    /** Whether no more effort would add to the {@link #rates}. */
    boolean hasAllTheory;

    /** The greatest effort that has been spent on it, or -1. */
    int effort = -1;

    /** Whether the measurement is on a seed that played no part in picking it. */
    boolean isFresh;

    Optional<Measurement> measurement = Optional.empty();
    Optional<Measurement> replay = Optional.empty();
    Stop stop;

    private final Problem problem;
    private PointResult result;

    Contender(Problem problem, Screen.Outlook outlook, Point point) {
        this.problem = problem;
        this.outlook = outlook;
        this.point = point;
        stop = problem.experiment().stop();
        result = new PointResult(point, rates);
    }

    void take(ExactRates theory, boolean isAll) {
        rates = theory;
        hasTheory = true;
        hasAllTheory = isAll;
        update();
    }

    /** Call this after changing the measurement. */
    void update() {
        result = measurement
                .map(counted -> new PointResult(counted, rates))
                .orElseGet(() -> new PointResult(point, rates));
    }

    PointResult result() {
        return result;
    }

    Evidence error() {
        return result.evidence(problem.measure());
    }

    Evidence merit() {
        return result.evidence(problem.experiment().merit());
    }

    /** Returns the merit to rank it by, which is the lower bound where there is no value. */
    double rank() {
        return merit().value().orElse(merit().bounds().low());
    }

    double mostMerit() {
        return Math.min(outlook.mostMerit(), merit().bounds().high());
    }

    double cleanMerit() {
        return outlook.design().cleanMerit(problem.experiment().merit());
    }

    /** Returns whether it meets the limit on the model, or nothing if that is not known. A link that delivers next to nothing does not. */
    Optional<Boolean> meetsOnModel() {
        double least = Ranking.NEXT_TO_NOTHING * cleanMerit();
        return merit().bounds().high() < least
                ? Optional.of(false)
                : error().isAtMost(problem.limit())
                        .filter(meets -> !meets || merit().bounds().low() >= least);
    }

    /** Returns what the recording shows, if it shows anything. To meet a limit, it must leave room for the events that luck spared it. */
    Optional<Boolean> meetsOnRecording() {
        return replay.flatMap(replayed -> {
            double events = (double) replayed.tally().events(problem.measure().rate());
            double trials = (double) replayed.tally().trials(problem.measure().rate());

            return replayedRate() > problem.limit()
                    ? Optional.of(false)
                    : Optional.of(true)
                            .filter(any -> problem.recordingCanShow(outlook.design())
                                    && events + 3.1 * Math.sqrt(events) + SPARED_EVENTS <= problem.limit() * trials);
        });
    }

    double replayedRate() {
        return replay.flatMap(replayed -> replayed.method().estimate(problem.measure(), replayed.tally()))
                .map(share -> share.value() * point.scale(problem.measure()).orElseThrow())
                .orElse(Double.NaN);
    }

    /** Where the two disagree, the recording wins. */
    Optional<Boolean> meets() {
        boolean awaitsReplay = problem.trace().isPresent() && replay.isEmpty();
        return meetsOnRecording().or(() -> meetsOnModel().filter(meets -> !meets || !awaitsReplay));
    }

    boolean qualifies() {
        return meets().orElse(false);
    }

    boolean isOverruled() {
        return meetsOnModel().isPresent()
                && meetsOnRecording().isPresent()
                && !meetsOnModel().equals(meetsOnRecording());
    }

    /** Whether the model's figure, however rough, lies on the other side of the limit from the recording's verdict. */
    boolean looksOverruled() {
        return error().value()
                .or(() -> measured().map(Estimate::value))
                .flatMap(rate -> meetsOnRecording().filter(meets -> meets != (rate <= problem.limit())))
                .isPresent();
    }

    boolean isSettled() {
        Interval merit = merit().bounds();
        return meets().map(meets -> !meets || merit.high() - merit.low() <= SHARP * merit.high())
                .orElse(false);
    }

    /** Whether its measurement alone shows that it meets the limit. */
    boolean isConfirmed() {
        return isFresh
                && measured()
                        .flatMap(Estimate::interval)
                        .filter(bounds -> bounds.high() <= problem.limit())
                        .isPresent();
    }

    Optional<Estimate> measured() {
        return result.estimate(problem.measure());
    }
}
