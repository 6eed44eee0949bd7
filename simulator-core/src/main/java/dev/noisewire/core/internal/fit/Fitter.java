package dev.noisewire.core.internal.fit;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.noise.Bsc;
import dev.noisewire.core.internal.noise.Markov;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.noise.Trace;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Fits a Markov chain to a trace. It deals the trace into two halves, and adds states for as long as a chain that is fitted to each
 * half then predicts the other one better.
 */
public final class Fitter {
    /** The states are chosen on a sample of about so many flips. */
    private static final int SAMPLE_FLIPS = 30_000;

    /** A stream is cut into parts of about so many flips, and at least so many parts. */
    private static final int PART_FLIPS = 256;

    private static final int LEAST_PARTS = 64;

    /** One more state must make the unseen halves e^4, or 55, times as likely. */
    private static final double WORTH_A_STATE = 4;

    private static final double DEVIATIONS = 1.5;
    private static final int TRIAL_ROUNDS = 20;
    private static final int ROUNDS = 200;
    private static final int DIGITS = 5;

    /** One half of the sample, and the best chain for it so far. */
    private record Half(BaumWelch own, MarkovChannel chain) {
        Half withOneMoreState() {
            MarkovChannel promising = Guesses.after(chain).stream()
                    .map(guess -> own.improve(guess, TRIAL_ROUNDS, () -> {}))
                    .max(Comparator.comparingDouble(BaumWelch.Scored::score))
                    .orElseThrow()
                    .chain();
            return new Half(own, own.improve(promising, ROUNDS, () -> {}).chain());
        }
    }

    private final Trace trace;
    private volatile String progress = "";

    /** The trace must hold a flip. */
    public Fitter(Trace trace) {
        this.trace = trace;
    }

    /** Says what the fit is doing. Any thread may call this. */
    public String progress() {
        return progress;
    }

    /** Takes the number of states, or nothing to have it chosen. They come in order, the quietest first. */
    public MarkovChannel fit(OptionalInt states) {
        List<Stretch> all = Stretch.of(trace, Math.max(LEAST_PARTS, trace.flips() / PART_FLIPS));
        List<Stretch> sample = Stretch.sample(all, 0, (int) Bits.ceilDiv(trace.flips(), SAMPLE_FLIPS));
        MarkovChannel start = new Bsc(0.5).markov().orElseThrow();
        List<Half> halves = IntStream.range(0, 2)
                .mapToObj(half -> new BaumWelch(trace, Stretch.sample(sample, half, 2)))
                .map(own -> new Half(own, own.improve(start, 1, () -> {}).chain()))
                .toList();
        for (int next = 2; next <= states.orElse(Markov.MOST_STATES); next++) {
            progress = "trying " + next + " states";
            List<Half> larger =
                    halves.parallelStream().map(Half::withOneMoreState).toList();
            if (states.isEmpty() && !predictsBetter(larger, halves)) {
                break;
            }
            halves = larger;
        }
        return halves.get(0).chain.states() == 1 ? tidy(independent(trace)) : tidy(polish(halves, sample, all));
    }

    /** Returns the chain of one state with the trace's bit error rate. */
    static MarkovChannel independent(Trace trace) {
        return Markov.of(new double[] {(double) trace.flips() / (double) trace.extent()}, new double[][] {{1}});
    }

    /** Past two states, the gain must also be spread over enough stretches that no single one explains it. */
    private static boolean predictsBetter(List<Half> larger, List<Half> smaller) {
        double gain = 0;
        double squares = 0;
        for (int half = 0; half < 2; half++) {
            BaumWelch unseen = smaller.get(1 - half).own;
            double[] better = unseen.scores(larger.get(half).chain);
            double[] worse = unseen.scores(smaller.get(half).chain);
            for (int i = 0; i < better.length; i++) {
                gain += unseen.copies(i) * (better[i] - worse[i]);
                squares += unseen.copies(i) * (better[i] - worse[i]) * (better[i] - worse[i]);
            }
        }
        return gain > WORTH_A_STATE && (smaller.get(0).chain.states() == 1 || gain > DEVIATIONS * Math.sqrt(squares));
    }

    /** Fits both halves' chains to the whole sample, and then the better one to the whole trace. */
    private MarkovChannel polish(List<Half> halves, List<Stretch> sample, List<Stretch> all) {
        progress = "refining " + halves.get(0).chain.states() + " states";
        MarkovChannel best = halves.parallelStream()
                .map(half -> new BaumWelch(trace, sample).improve(half.chain, ROUNDS, () -> {}))
                .max(Comparator.comparingDouble(BaumWelch.Scored::score))
                .orElseThrow()
                .chain();
        AtomicInteger round = new AtomicInteger();
        return new BaumWelch(trace, all)
                .improve(
                        best,
                        TRIAL_ROUNDS,
                        () -> progress =
                                "fitting all the flips, round " + round.incrementAndGet() + " of up to " + TRIAL_ROUNDS)
                .chain();
    }

    /** Sorts the states, and keeps only the digits that a person would read. */
    private static MarkovChannel tidy(MarkovChannel chain) {
        int[] order = IntStream.range(0, chain.states())
                .boxed()
                .sorted(Comparator.comparingDouble(chain::flip))
                .mapToInt(Integer::intValue)
                .toArray();
        DoubleUnaryOperator rounded = value -> Double.parseDouble(Numbers.rounded(value, DIGITS));
        double[][] steps = new double[order.length][];
        for (int i = 0; i < order.length; i++) {
            int from = order[i];
            steps[i] =
                    IntStream.of(order).mapToDouble(to -> chain.step(from, to)).toArray();
            int largest = Markov.largest(steps[i]);
            steps[i][largest] = 0;
            steps[i] = DoubleStream.of(steps[i]).map(rounded).toArray();
            steps[i][largest] = 1 - DoubleStream.of(steps[i]).sum();
        }
        return Markov.of(
                IntStream.of(order).mapToDouble(chain::flip).map(rounded).toArray(), steps);
    }
}
