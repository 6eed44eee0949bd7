package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.NoiseSetting;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.noise.FixedFlips;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.theory.Theory;
import java.util.Optional;

/** The exact rates of a point, where it has any, and the reasons where it has none. */
public final class PointTheory {
    private static final double SECONDS_PER_NODE = 3e-9;
    private static final double QUICK_SECONDS = 3;

    private PointTheory() {}

    /** Returns roughly how long {@link #answer} takes. It is reckoned, not timed, so it is the same everywhere. */
    public static double seconds(Point point) {
        return SECONDS_PER_NODE * theory(point).map(Theory::cost).orElse(0.0);
    }

    public static boolean isQuick(Point point) {
        return seconds(point) <= QUICK_SECONDS;
    }

    public static Theory.Answer answer(Point point) {
        Theory.Answer answer =
                theory(point).map(Theory::answer).orElseGet(() -> Theory.Answer.none(whyNone(point.noise())));
        if (point.noise().hits() == NoiseSetting.Hits.WIRE && answer.rates().containsKey(Rate.FRAME_ERROR_RATE)) {
            answer.omit(Rate.FRAME_ERROR_RATE, "theory does not cover lost headers");
        }
        return answer;
    }

    /** Noise with memory ties a body's fate to its header's, and only the frames that are found count. */
    private static Optional<Theory> theory(Point point) {
        NoiseSetting noise = point.noise();
        boolean sparesHeaders = noise.hits() == NoiseSetting.Hits.BODY;
        if (noise.model() instanceof FixedFlips fixed) {
            return sparesHeaders ? Theory.of(point.link(), fixed) : Optional.empty();
        }
        return noise.model()
                .markov()
                .filter(chain -> (chain.states() == 1 || sparesHeaders) && !noise.underflows())
                .map(chain -> Theory.of(point.link(), chain));
    }

    private static String whyNone(NoiseSetting noise) {
        boolean fixed = noise.model() instanceof FixedFlips;
        if (noise.underflows()) {
            return "the chance of a flip is too small to compute";
        }
        if (noise.hits() == NoiseSetting.Hits.WIRE
                && (fixed || noise.model().markov().isPresent())) {
            return "there is no exact theory for " + noise.name() + " noise that hits headers too";
        }
        return fixed
                ? "fixed noise has exact theory only where its window is a multiple of n times the interleaver's depth, and the flips in a long code are few"
                : "there is no exact theory for " + noise.name() + " noise";
    }
}
