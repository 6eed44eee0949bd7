package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.theory.ArqTheory;
import dev.noisewire.core.internal.theory.Exact;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.core.internal.theory.TextbookEfficiency;
import dev.noisewire.experiment.internal.method.Method;
import java.util.Optional;

/**
 * What theory says of each of a point's result columns.
 *
 * @param rates those of the frames that do not vanish
 */
public record Prediction(Point point, ExactRates rates, ArqTheory protocol) {
    public Prediction(Point point, ExactRates rates) {
        this(point, rates, Method.of(point).protocol(rates));
    }

    public Exact of(Measure measure) {
        Exact share = switch (measure) {
            case GOODPUT -> intact().times(protocol.wanted());
            case EFFICIENCY, THROUGHPUT -> intact().times(protocol.used());
            case FRAME_ERROR_RATE -> rates.get(measure.rate()).or(point.line().loss());
            case CORRUPT_FRAME_RATE -> ifArrived(rates.get(measure.rate()));
            case CORRUPT_FRAMES_PER_HOUR -> of(Measure.CORRUPT_FRAME_RATE).times(protocol.used());
            default -> rates.get(measure.rate());
        };
        return point.scale(measure)
                .map(share::times)
                .orElseGet(() -> new Exact.Unknown("it needs link.rate", new Interval(0, Double.POSITIVE_INFINITY)));
    }

    /** Returns the chance that a transmission arrives intact. */
    public Exact intact() {
        return ifArrived(rates.intact());
    }

    private Exact ifArrived(Exact chance) {
        return chance.times(1 - point.line().loss());
    }

    /** Returns the textbooks' formula, for a protocol whose frames are spoilt independently and with a known chance. */
    public Optional<TextbookEfficiency> textbook() {
        return point.noise()
                .model()
                .markov()
                .filter(chain -> chain.states() == 1)
                .flatMap(memoryless -> point.arq())
                .flatMap(arq -> intact().value().map(chance -> TextbookEfficiency.of(arq, chance)));
    }
}
