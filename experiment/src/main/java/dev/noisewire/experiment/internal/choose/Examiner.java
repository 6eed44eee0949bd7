package dev.noisewire.experiment.internal.choose;

import dev.noisewire.config.internal.Combinations;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Sampling;
import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.stage.Stage;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.method.Measurement;
import dev.noisewire.experiment.internal.method.StopReason;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.run.Driver;
import dev.noisewire.experiment.internal.run.Journal;
import dev.noisewire.experiment.internal.run.LocalWorkers;
import dev.noisewire.experiment.internal.run.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Spends effort on a contender: exact theory first, and then runs of the real pipeline, each several times as long as the last. Costs are
 * reckoned and not timed, so that every machine makes the same choice. One thread uses it, and any may {@link #stop} it.
 */
final class Examiner {
    /** What an effort may cost, in seconds of one core, and the precision at which its run ends sooner. */
    private record Effort(double seconds, double precision) {}

    private static final List<Effort> EFFORTS = List.of(
            new Effort(0, 1),
            new Effort(0.015, 0.3),
            new Effort(0.12, 0.1),
            new Effort(0.8, 0.03),
            new Effort(2.5, 0.01));

    /** The effort with which a finalist is first measured. */
    static final int FAIR = 2;

    static final int MOST = EFFORTS.size() - 1;

    private static final double SECONDS_TO_SET_UP = 0.02;
    /** A matrix's kernel is made for it, and starts slowly. */
    private static final double SECONDS_TO_COMPILE = 0.05;

    private static final double QUICK_THEORY = 0.05;

    /** Theory is worth this many times the cost of a run, since it settles the matter for good. */
    private static final double THEORY_BONUS = 4;

    private static final double SLOWEST_THEORY = 8;

    /** Spoilt frames that a plain run of the effort after {@link #FAIR} should be able to count. */
    private static final double ENOUGH_EVENTS = 100;

    private final Problem problem;
    private final Journal journal;
    private final int threads;
    private final Driver.Counter counter;
    private double spent;
    private volatile boolean stopped;
    private volatile @Nullable Driver running;

    Examiner(Problem problem, Journal journal, int threads, Driver.Counter counter) {
        this.problem = problem;
        this.journal = journal;
        this.threads = threads;
        this.counter = counter;
    }

    /** Returns the reckoned seconds of all the work so far. */
    double spent() {
        return spent;
    }

    void stop() {
        stopped = true;
        Optional.ofNullable(running).ifPresent(Driver::interrupt);
    }

    /** Raises the effort until the contender is settled, is known not to pass a floor of merit, or has had so much. */
    void settle(Contender contender, double floor, int most) throws IOException {
        while (contender.effort < most && (contender.effort < 0 || isWorthMore(contender, floor))) {
            contender.effort++;
            addTheory(contender, contender.effort);
            if (contender.effort == 0
                    && (contender.meetsOnModel().orElse(true)
                            || problem.recordingCanShow(contender.outlook.design()))) {
                replay(contender);
            } else if (contender.effort > 0 && isWorthMore(contender, floor) && !isBeyondReach(contender)) {
                measure(contender, contender.effort, false);
            }
        }
    }

    private boolean isWorthMore(Contender contender, double floor) {
        return !contender.isSettled() && contender.mostMerit() > floor;
    }

    /** With no event so far, the upper bound falls only as fast as the frames grow. A design with no outlook may yet show some. */
    private boolean isBeyondReach(Contender contender) {
        return contender.meets().isEmpty()
                && (contender.effort > FAIR || !Double.isNaN(contender.outlook.likely()))
                && contender
                        .measured()
                        .filter(rate -> rate.value() == 0)
                        .flatMap(Estimate::interval)
                        .filter(bounds -> {
                            Measurement last = contender.measurement.orElseThrow();
                            double growth = (double) frames(last.point(), MOST)
                                    / (double) last.tally().get(Count.FRAMES);
                            double expected = Double.isNaN(contender.outlook.likely()) ? 0 : contender.outlook.likely();
                            return bounds.high() / growth > Math.max(problem.limit(), 10 * expected);
                        })
                        .isPresent();
    }

    /** Fills in the figures of a finalist that has not won. One that does not qualify keeps its run, since a shorter one would unsettle it. */
    void describe(Contender contender) throws IOException {
        settle(contender, 0, 0);
        if (!contender.qualifies() && contender.measurement.isPresent()) {
            replay(contender);
        } else {
            confirm(contender, 1, contender.qualifies() ? MOST - 1 : 1);
        }
    }

    /** Measures a finalist again on a seed that had no part in picking it, since the best of many estimates is flattered. */
    void confirm(Contender contender, int least, int most) throws IOException {
        settle(contender, 0, 0);
        replay(contender);
        if (contender.isFresh
                && (contender.effort >= least && (contender.meets().isPresent() || contender.effort >= most))) {
            return;
        }
        int searched = contender.effort;
        int effort = least;
        do {
            contender.effort = Math.max(searched, effort);
            if (contender.meets().isEmpty() || !contender.hasTheory) {
                addTheory(contender, Math.max(least + 1, contender.effort));
            }
            measure(contender, effort++, true);
        } while (effort <= most && contender.meets().isEmpty() && !isBeyondReach(contender));
    }

    /** Measures a contender once, on the model alone. */
    void probe(Contender contender) throws IOException {
        measure(contender, MOST - 1, false);
    }

    private void addTheory(Contender contender, int effort) {
        if (contender.hasAllTheory) {
            return;
        }
        double allowed = Math.min(SLOWEST_THEORY, QUICK_THEORY + THEORY_BONUS * EFFORTS.get(effort).seconds);
        PointTheory full = new PointTheory(contender.point);
        boolean wantsCrc = problem.measure().concernsChecksum() && full.crcSeconds() > 0;
        if (wantsCrc && full.seconds() + full.crcSeconds() <= allowed) {
            spent += full.seconds() + full.crcSeconds();
            contender.take(full.rates(done -> {}), true);
            return;
        }
        PointTheory rough = PointTheory.byCounting(contender.point);
        // Following the syndromes is worth a wait only where counting has left the matter open.
        boolean whole = full.seconds() <= Math.max(rough.seconds(), allowed / THEORY_BONUS);
        PointTheory theory = whole ? full : rough;
        if (theory.seconds() <= allowed && (!contender.hasTheory || (whole && !wantsCrc))) {
            spent += theory.seconds() + SECONDS_TO_SET_UP / 4;
            contender.take(theory.withoutCrc("it takes long, and 'noisewire theory' computes it"), whole && !wantsCrc);
        }
    }

    private void measure(Contender contender, int effort, boolean fresh) throws IOException {
        Point point = contender.point.withMethod(
                fresh ? contender.point.seed() : ~contender.point.seed(), sampling(contender));
        Stop stop = new Stop(
                Stop.NEVER,
                frames(point, effort) * point.payloadBits(),
                true,
                Double.POSITIVE_INFINITY,
                Optional.of(new Stop.Precision(problem.measure(), EFFORTS.get(effort).precision)));
        Measurement measurement = run(point, stop);
        contender.measurement = Optional.of(measurement);
        contender.stop = stop;
        contender.isFresh = fresh;
        contender.update();
    }

    /** A plain count is the more convincing, so noise is tilted only where too little would be counted. */
    private Sampling sampling(Contender contender) {
        Point plain = contender.point.withMethod(contender.point.seed(), Sampling.PLAIN);
        if (Combinations.againstImportance(plain).isPresent()) {
            return Sampling.PLAIN;
        }
        double spoilt = Math.max(
                contender.outlook.spoilt(),
                contender.rates.get(Rate.FRAME_ERROR_RATE).bounds().low());
        return !problem.isFree(Key.SAMPLING)
                ? contender.point.sampling()
                : problem.measure().concernsChecksum() || spoilt * (double) frames(plain, FAIR + 1) < ENOUGH_EVENTS
                        ? Sampling.IMPORTANCE
                        : Sampling.PLAIN;
    }

    /** The user's {@code stop.bits} is the most that any run may send, and what the greatest effort does send. */
    private long frames(Point point, int effort) {
        long frames = Math.max(8L << effort, (long) (EFFORTS.get(effort).seconds / secondsPerFrame(point)));
        Stop given = problem.experiment().stop();
        long most = Bits.ceilDiv(given.bits(), point.payloadBits());
        return !given.bitsGiven() ? frames : effort == MOST ? most : Math.min(frames, most);
    }

    private static double secondsPerFrame(Point point) {
        LinkSettings link = point.link();
        Code code = link.code();
        Stage stage = Stage.of(link);
        boolean viterbi = Codes.convolutional(Codes.onLine(code)).isPresent();
        double perBit = (code.hasMatrix() ? 1 : 3)
                + (viterbi ? 10 : 0)
                + (stage.needsReliabilities() ? viterbi ? 40 : 20 * Math.min(20, code.n() - code.k()) : 0);
        // Tilted noise walks through a codeword and makes it fail, which sets an algebraic decoder searching.
        double states =
                point.noise().model().markov().map(MarkovChannel::states).orElse(1);
        double tilting =
                point.sampling() == Sampling.IMPORTANCE ? code.n() * (6 * states + 4 * stage.radius()) + 2000 : 0;
        return 1e-9 * (700 + perBit * FrameSize.of(link).bodyBits() + tilting);
    }

    private void replay(Contender contender) throws IOException {
        if (problem.trace().isPresent() && contender.replay.isEmpty()) {
            Point point = contender
                    .point
                    .withMethod(contender.point.seed(), Sampling.PLAIN)
                    .withNoise(problem.trace().get());
            contender.replay = Optional.of(run(point, Stop.atEndOfTrace()));
        }
    }

    /** Throws a {@link CancellationException} if it is stopped first. */
    private Measurement run(Point point, Stop stop) throws IOException {
        Experiment experiment = problem.experiment().of(List.of(point), stop);
        List<Measurement> done = new ArrayList<>();
        Driver driver = new Driver(experiment, counter, journal);
        running = driver;
        if (!stopped) {
            try (Workers workers = new LocalWorkers(experiment.points(), threads)) {
                driver.run(workers, done::add);
            }
        }
        Measurement measurement = done.stream()
                .filter(each -> each.stoppedBy() != StopReason.INTERRUPT)
                .findAny()
                .orElseThrow(CancellationException::new);
        spent += (point.link().code().hasMatrix() ? SECONDS_TO_COMPILE : SECONDS_TO_SET_UP)
                + (double) measurement.tally().get(Count.FRAMES) * secondsPerFrame(point);
        return measurement;
    }
}
