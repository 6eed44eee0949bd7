package dev.noisewire.experiment.internal.choose;

import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.noise.Markov;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.experiment.internal.result.Evidence;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Prediction;
import java.io.IOException;
import java.util.Optional;

/**
 * How much noisier the link may get before the winner misses the limit.
 *
 * @param factor on the line's bit error rate
 * @param isLeast whether it is only known to be at least this
 */
record Margin(double factor, boolean isLeast, Optional<Double> decibels) {
    private static final double MOST_FLIPS = 0.25;
    private static final double QUICK_THEORY = 0.03;

    private interface Test {
        boolean meetsAt(double factor) throws IOException;
    }

    /** Returns nothing for noise that has no strength to raise. */
    static Optional<Margin> of(Problem problem, Contender winner, Examiner examiner) throws IOException {
        Point point = winner.point;
        Optional<MarkovChannel> noise = point.noise().model().markov().filter(chain -> chain.bitErrorRate() > 0);
        if (noise.isEmpty() || !winner.meetsOnModel().orElse(false)) {
            return Optional.empty();
        }
        MarkovChannel chain = noise.get();
        PointTheory theory = new PointTheory(point);
        boolean followsCrc = problem.measure().concernsChecksum();
        boolean exact =
                winner.result().prediction().of(problem.measure()).value().isPresent()
                        && theory.seconds() + (followsCrc ? theory.crcSeconds() : 0) <= QUICK_THEORY;
        boolean measured = !exact && !(winner.outlook.likely() > 0);
        Evidence error = winner.error();
        double anchor =
                error.value().filter(value -> value > 0).orElse(error.bounds().high());
        Test test = factor -> {
            Point louder = point.withNoise(point.noise().louder(factor));
            if (exact) {
                PointTheory there = new PointTheory(louder);
                ExactRates rates = followsCrc ? there.rates(done -> {}) : there.withoutCrc("");
                return new Prediction(louder, rates)
                                .of(problem.measure())
                                .bounds()
                                .high()
                        <= problem.limit();
            }
            if (measured) {
                Contender probe = new Contender(problem, winner.outlook, louder);
                examiner.probe(probe);
                return probe.meetsOnModel().orElse(false);
            }
            // The screen's figure is rough, but it grows with the noise much as the true one does.
            Screen screen = new Screen(problem, louder.noise().model().markov().orElseThrow());
            return anchor * screen.of(winner.outlook.design()).likely() / winner.outlook.likely() <= problem.limit();
        };
        double most = Math.max(1, MOST_FLIPS / chain.bitErrorRate());
        double low = 1;
        double high = Math.min(2, most);
        for (; low < most && test.meetsAt(high); high = Math.min(high * Math.min(high, 16), most)) {
            low = high;
        }
        while (high / low > (measured ? 1.1 : 1.005)) {
            double middle = Math.sqrt(low * high);
            boolean meets = test.meetsAt(middle);
            low = meets ? middle : low;
            high = meets ? high : middle;
        }
        boolean isLeast = measured
                || low == most
                || error.value().filter(value -> value > 0).isEmpty();
        // Only a chain's commonest state is made louder, so its flips may grow by less than the factor.
        double flips = Markov.louder(chain, low).bitErrorRate() / chain.bitErrorRate();
        return Optional.of(new Margin(flips, isLeast, point.noise().decibelsFor(low)));
    }
}
