package dev.noisewire.core.internal.noise;

import dev.noisewire.core.internal.Limits;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an interval must know of a noise model: how its flips depend on each other.
 *
 * @param bits the distance beyond which flips are all but unrelated
 * @param sojourns the kinds of stretch that a short run may miss, the rarest first
 */
public record Memory(double bits, List<Sojourn> sojourns) {
    /**
     * A stretch of line that differs from the rest, such as a burst.
     *
     * @param bits its mean length
     * @param every the mean distance from the start of one to the start of the next
     * @param flip the chance of a flip inside it
     * @param usualFlip the chance of a flip outside it
     */
    public record Sojourn(double bits, double every, double flip, double usualFlip) {}

    /** Flips are independent. */
    public static final Memory NONE = new Memory(0, List.of());

    /** Flips depend on each other a little, and come in no bursts. */
    public static final Memory SLIGHT = new Memory(1, List.of());

    /** Even a short run is sure to meet a state that takes more than this share of the time, so that is no sojourn. */
    private static final double USUAL = 0.7;

    /** Takes as sojourns the stays in each single state, and the stays outside the commonest state. */
    static Memory of(MarkovChannel chain) {
        int[] states = IntStream.range(0, chain.states())
                .filter(state -> chain.stationary(state) > 0)
                .toArray();
        if (IntStream.of(states).mapToDouble(chain::flip).distinct().count() == 1) {
            return NONE;
        }
        int commonest = IntStream.of(states)
                .boxed()
                .max(Comparator.comparingDouble(chain::stationary))
                .orElseThrow();
        Stream<IntPredicate> sets = Stream.concat(
                IntStream.of(states).mapToObj(only -> state -> state == only), Stream.of(state -> state != commonest));
        return new Memory(
                relaxation(chain),
                sets.map(set -> sojourn(chain, set))
                        .filter(each -> each.bits <= USUAL * each.every)
                        .distinct()
                        .sorted(Comparator.comparingDouble(Sojourn::bits))
                        .toList());
    }

    private static Sojourn sojourn(MarkovChannel chain, IntPredicate inside) {
        double share = sum(chain, inside, state -> 1);
        IntToDoubleFunction leaving = from -> IntStream.range(0, chain.states())
                .filter(inside.negate())
                .mapToDouble(to -> chain.step(from, to))
                .sum();
        double leave = sum(chain, inside, leaving) / share;
        return new Sojourn(1 / leave, 1 / leave / share, meanFlip(chain, inside), meanFlip(chain, inside.negate()));
    }

    private static double meanFlip(MarkovChannel chain, IntPredicate states) {
        return Math.min(1, sum(chain, states, chain::flip) / sum(chain, states, state -> 1));
    }

    private static double sum(MarkovChannel chain, IntPredicate states, IntToDoubleFunction value) {
        return IntStream.range(0, chain.states())
                .filter(states)
                .mapToDouble(state -> chain.stationary(state) * value.applyAsDouble(state))
                .sum();
    }

    /**
     * Returns the bits after which the chain has forgotten its start. If every two rows of the n-step matrix overlap by
     * at least s, that takes about n / s bits (Dobrushin's coefficient). For two states, n = 1 gives the relaxation
     * time exactly.
     */
    private static double relaxation(MarkovChannel chain) {
        double bits = 1 / overlap(chain);
        MarkovChannel later = chain;
        for (double steps = 2; chain.states() > 2 && steps < Math.min(bits, Limits.NOISE_SPAN); steps *= 2) {
            later = later.every(2);
            bits = Math.min(bits, steps / overlap(later));
        }
        return bits;
    }

    private static double overlap(MarkovChannel chain) {
        int states = chain.states();
        return IntStream.range(0, states * states)
                .filter(pair -> pair / states < pair % states)
                .mapToDouble(pair -> IntStream.range(0, states)
                        .mapToDouble(to -> Math.min(chain.step(pair / states, to), chain.step(pair % states, to)))
                        .sum())
                .min()
                .orElse(1);
    }

    public boolean isNone() {
        return bits == 0;
    }
}
