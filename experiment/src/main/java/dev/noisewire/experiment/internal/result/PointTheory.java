package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.NoiseSetting;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.FixedFlips;
import dev.noisewire.core.internal.noise.GilbertElliott;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.core.internal.theory.Theory;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** The exact rates of a point, where it has any, and the reasons where it has none. */
public final class PointTheory {
    /** What takes longer is not done unasked. */
    public static final double QUICK_SECONDS = 3;

    private final Point point;
    private final Optional<Theory> theory;

    public PointTheory(Point point) {
        this.point = point;
        NoiseSetting noise = point.noise();
        // Noise with memory ties a body's fate to its header's, and only the frames that are found count.
        theory = point.link().softDecoder().isPresent() || waitingMatters()
                ? Optional.empty()
                : noise.model() instanceof FixedFlips fixed
                        ? Theory.of(point.link(), fixed).filter(any -> sparesHeaders())
                        : noise.model()
                                .markov()
                                .filter(chain -> (chain.states() == 1 || sparesHeaders()) && !noise.underflows())
                                .map(chain -> Theory.of(point.link(), chain));
    }

    /** Returns roughly how long the rates take that need not follow the CRC. It is reckoned, not timed, so it is the same everywhere. */
    public double seconds() {
        return theory.map(Theory::seconds).orElse(0.0);
    }

    /** Returns roughly how much longer it takes to follow the CRC. */
    public double crcSeconds() {
        return theory.filter(any -> sparesHeaders()).map(Theory::crcSeconds).orElse(0.0);
    }

    /** Returns what a point must share with this one for following the CRC to cost it nothing more. */
    public Object crcWork() {
        return theory.filter(Theory::countsDualWords).isPresent()
                ? List.of(point.link().crc(), point.link().payload())
                : point;
    }

    /** Returns every rate. The progress goes from 0 to 1. */
    public ExactRates rates(DoubleConsumer progress) {
        return rates(Optional.empty(), progress);
    }

    /** Returns the rates that need not follow the CRC, and this reason for the others. */
    public ExactRates withoutCrc(String why) {
        return rates(Optional.of(why), done -> {});
    }

    private ExactRates rates(Optional<String> crcLeftOut, DoubleConsumer progress) {
        if (theory.isEmpty()) {
            return new ExactRates(
                    point.link().softDecoder().isPresent()
                            ? "there is no exact theory for soft decoders"
                            : waitingMatters()
                                    ? "this noise has memory, and the protocol's pauses change where frames meet it"
                                    : whyNone(point.noise()));
        }
        String headers = "theory does not cover lost headers";
        ExactRates rates = theory.get().rates(sparesHeaders() ? crcLeftOut : Optional.of(headers), progress);
        if (!sparesHeaders()) {
            rates.boundFrames(
                    headers,
                    new Interval(rates.get(Rate.FRAME_ERROR_RATE).bounds().low(), 1));
        }
        return rates;
    }

    /** A Markov chain looks the same at any times that do not depend on it. Fixed noise needs its windows in step with the frames. */
    private boolean waitingMatters() {
        ChannelModel model = point.noise().model();
        return point.arq()
                .filter(arq -> model instanceof FixedFlips
                        ? !arq.keepsItsPace() || arq.pace() > arq.frameTime()
                        : model instanceof GilbertElliott && !arq.keepsItsPace())
                .isPresent();
    }

    private boolean sparesHeaders() {
        return point.noise().hits() == NoiseSetting.Hits.BODY;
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
                ? "fixed noise has exact theory only where its window is a multiple of n times the interleaver's depth, for a code with a matrix, and for few flips in a long one"
                : "there is no exact theory for " + noise.name() + " noise";
    }
}
