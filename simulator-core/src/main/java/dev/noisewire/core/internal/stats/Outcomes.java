package dev.noisewire.core.internal.stats;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.FlipCounts;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;

/** What becomes of a codeword, by the number of its symbols that are hit: exactly for a matrix code, and roughly for others. */
final class Outcomes {
    /** The table ends this many hits past what the decoder corrects, since more hits have much the same outcomes. */
    private static final int FURTHER_HITS = 54;

    private static final RecentCache<List<Object>, Outcomes> RECENT = new RecentCache<>();

    /** The wrong symbols that a failure leaves: the code's distance or, where that is not known, all of them. */
    final int failureWeight;

    private final Map<Rate, double[]> shares = new EnumMap<>(Rate.class);

    private Outcomes(Code code, DecoderMode decoder) {
        int radius = Codes.structure(code).radius(decoder);
        failureWeight = Codes.isUsers(code) ? code.n() : code.distance();
        int most = Math.min(code.n(), radius + FURTHER_HITS);
        EnumSet.range(Rate.CORRECTED_RATE, Rate.WORD_ERROR_RATE)
                .forEach(rate -> shares.put(rate, new double[most + 1]));
        Arrays.fill(of(Rate.CORRECTED_RATE), 1, radius + 1, 1);
        Arrays.fill(of(Rate.WORD_ERROR_RATE), radius + 1, most + 1, 1);
        if (Codes.hasFewSyndromes(code)) {
            count(code, decoder, most);
        } else {
            // Of other codes little is known, so any hit that may not be corrected may have any outcome.
            Codes.algebraic(code)
                    .ifPresentOrElse(
                            algebraic -> estimate(algebraic, radius, most),
                            () -> shares.values().forEach(byHits -> Arrays.fill(byHits, radius + 1, most + 1, 1)));
        }
    }

    static Outcomes of(Code code, DecoderMode decoder) {
        return RECENT.get(List.of(code, decoder), () -> new Outcomes(code, decoder));
    }

    /** Returns the share of codewords with an outcome, for each number of hits. The last stands for that many or more. */
    double[] of(Rate outcome) {
        return requireNonNull(shares.get(outcome));
    }

    private void count(Code code, DecoderMode decoder, int most) {
        for (FlipCounts counts : FlipCounts.of(code, decoder, most)) {
            double patterns = counts.patterns().doubleValue();
            of(Rate.UNCORRECTABLE_RATE)[counts.flips()] = counts.uncorrectable().doubleValue() / patterns;
            of(Rate.MISCORRECTED_RATE)[counts.flips()] = counts.miscorrected().doubleValue() / patterns;
            of(Rate.UNDETECTED_RATE)[counts.flips()] = counts.undetected().doubleValue() / patterns;
        }
    }

    private void estimate(AlgebraicCode code, int radius, int most) {
        Arrays.fill(of(Rate.UNCORRECTABLE_RATE), radius + 1, most + 1, 1);
        Arrays.fill(of(Rate.MISCORRECTED_RATE), radius + 1, most + 1, radius == 0 ? 0 : code.miscorrectedShare(radius));
        Arrays.fill(of(Rate.UNDETECTED_RATE), Math.min(most, code.distance()), most + 1, code.miscorrectedShare(0));
    }
}
