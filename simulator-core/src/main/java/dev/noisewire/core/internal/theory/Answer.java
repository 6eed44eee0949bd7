package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.stats.Rate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What theory has to say of a link: each rate's exact value, or else why it has none. */
public final class Answer {
    private final Map<Rate, Double> rates = new EnumMap<>(Rate.class);
    private final Map<Rate, String> gaps = new EnumMap<>(Rate.class);
    private double intact;
    private Optional<ArqTheory> protocol = Optional.of(new ArqTheory(1, 1));

    Answer() {}

    public static Answer none(String why) {
        Answer answer = new Answer();
        Stream.of(Rate.values()).forEach(rate -> answer.omit(why, rate));
        return answer;
    }

    public Map<Rate, Double> rates() {
        return rates;
    }

    public Map<Rate, String> gaps() {
        return gaps;
    }

    /** Returns the chance that a frame arrives intact. One minus the frame error rate would lose a small one. */
    public Optional<Double> intact() {
        return Optional.of(intact)
                .filter(chance -> chance >= Theory.SMALLEST
                        && (rates.containsKey(Rate.FRAME_ERROR_RATE) || underflows(Rate.FRAME_ERROR_RATE)));
    }

    /** Returns what the link's protocol makes of its frames, or nothing if that has no exact value. */
    public Optional<ArqTheory> protocol() {
        return protocol;
    }

    public void setProtocol(Optional<ArqTheory> exact) {
        protocol = exact;
    }

    /** Whether a rate has no value only because it is too small. */
    public boolean underflows(Rate rate) {
        return Theory.TOO_SMALL.equals(gaps.get(rate));
    }

    /** Withdraws some rates. */
    public void omit(String why, Rate... omitted) {
        for (Rate rate : omitted) {
            rates.remove(rate);
            gaps.put(rate, why);
        }
    }

    void setIntact(double chance) {
        intact = chance;
    }
}
