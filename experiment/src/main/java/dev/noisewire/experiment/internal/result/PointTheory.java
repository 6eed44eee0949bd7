package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.settings.NoiseSetting;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.core.internal.theory.Theory;
import dev.noisewire.experiment.internal.method.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** The exact rates of a point, where it has any, and the reasons where it has none. */
public final class PointTheory {
    /** What takes longer is not done unasked. */
    public static final double QUICK_SECONDS = 3;

    private static final String HEADERS = "theory does not cover lost headers";

    private final Point point;
    private final boolean sparesHeaders;
    private final Optional<String> obstacle;
    private final Optional<Theory> theory;

    public PointTheory(Point point) {
        this(point, true);
    }

    /** Returns quicker theory, which counts a codeword's wrong symbols and does not follow its syndromes. */
    public static PointTheory byCounting(Point point) {
        return new PointTheory(point, false);
    }

    private PointTheory(Point point, boolean bySyndromes) {
        this.point = point;
        sparesHeaders = point.noise().hits() == NoiseSetting.Hits.BODY;
        ChannelModel model = point.noise().model();
        obstacle = Theory.obstacle(point.link(), model)
                .or(Method.of(point)::theoryObstacle)
                .or(() -> obstacle(point.noise()));
        theory = obstacle.isPresent()
                ? Optional.empty()
                : model.markov()
                        .map(chain -> Theory.of(point.link(), chain, bySyndromes))
                        .or(() -> Theory.of(point.link(), model.fixedFlips().orElseThrow()));
    }

    private Optional<String> obstacle(NoiseSetting noise) {
        String none = "there is no exact theory for " + noise.name() + " noise";
        Optional<MarkovChannel> chain = noise.model().markov();
        if (chain.isEmpty() && noise.model().fixedFlips().isEmpty()) {
            return Optional.of(none);
        }
        if (noise.underflows()) {
            return Optional.of("the chance of a flip is too small to compute");
        }
        // Noise with memory ties a body's fate to its header's, and only the frames that are found count.
        return Optional.of(none + " that hits headers too")
                .filter(why ->
                        !sparesHeaders && chain.filter(any -> any.states() == 1).isEmpty());
    }

    /** Returns roughly how long the rates take that need not follow the CRC. It is reckoned, not timed, so it is the same everywhere. */
    public double seconds() {
        return theory.map(Theory::seconds).orElse(0.0);
    }

    /** Returns roughly how much longer it takes to follow the CRC. */
    public double crcSeconds() {
        return theory.filter(any -> sparesHeaders).map(Theory::crcSeconds).orElse(0.0);
    }

    /** Returns what a point must share with this one for following the CRC to cost it nothing more. */
    public Object crcWork() {
        return theory.filter(Theory::countsDualWords).isPresent()
                ? List.of(point.link().crc(), point.link().payload())
                : point;
    }

    /** Returns what a point must share with this one to have the same rates. Interleaving single bits changes none. */
    public static List<Object> subject(Point point) {
        LinkSettings link = point.link();
        return List.of(
                link.code().n() == 1 ? link.withInterleave(1) : link,
                point.noise().name(),
                point.noise().hits(),
                point.noise().parameters(),
                Method.of(point).theoryObstacle());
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
                    obstacle.orElse(
                            "fixed noise has exact theory only where its window is a multiple of n times the interleaver's depth, for a matrix of up to 20 check bits, and for few flips in a long one"));
        }
        ExactRates rates = theory.get().rates(sparesHeaders ? crcLeftOut : Optional.of(HEADERS), progress);
        if (!sparesHeaders) {
            rates.boundFrames(
                    HEADERS,
                    new Interval(rates.get(Rate.FRAME_ERROR_RATE).bounds().low(), 1));
        }
        return rates;
    }
}
