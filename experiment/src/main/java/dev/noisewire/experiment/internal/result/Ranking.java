package dev.noisewire.experiment.internal.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Ranks the settings at one noise: among those that meet the target, which deliver the most? It claims only what the bounds
 * show, so a setting may also be neither a winner nor a loser.
 */
public final class Ranking {
    /** A link that delivers less than this share of what it would on a clean line is of no use, whatever its error rate. */
    public static final double NEXT_TO_NOTHING = 1e-3;

    /** Theory keeps six digits, so values that are closer are equal. */
    private static final double ROUNDING = 1e-6;

    /** A setting that could lead by no more than this share does not keep another from being chosen. */
    private static final double IMMATERIAL = 1e-4;

    /**
     * One setting.
     *
     * @param index its point's place in the experiment
     * @param meets nothing if it is not known whether it meets the target
     * @param merit its goodput, or its throughput
     * @param cleanMerit the same on a line with no noise
     */
    record Candidate(int index, Evidence error, Optional<Boolean> meets, Evidence merit, double cleanMerit) {
        boolean isUseless() {
            return merit.bounds().high() < NEXT_TO_NOTHING * cleanMerit;
        }

        boolean qualifies() {
            return meets.orElse(false) && merit.bounds().low() >= NEXT_TO_NOTHING * cleanMerit;
        }

        /** Whether it qualifies, and has a value by which it can tie with others. */
        boolean isSettled() {
            return qualifies() && merit.value().isPresent();
        }
    }

    private final double bar;
    private final List<Candidate> contenders;

    /** The two contenders that are not settled and could deliver most. One is enough, unless it is the one being judged. */
    private final List<Candidate> threats;

    Ranking(List<Candidate> candidates) {
        bar = candidates.stream()
                .filter(Candidate::qualifies)
                .mapToDouble(each -> each.merit.bounds().low())
                .max()
                .orElse(0);
        contenders = candidates.stream().filter(each -> !loses(each)).toList();
        threats = contenders.stream()
                .filter(each -> !each.isSettled())
                .sorted(Comparator.comparingDouble(each -> -each.merit.bounds().high()))
                .limit(2)
                .toList();
    }

    private boolean loses(Candidate candidate) {
        return !candidate.meets.orElse(true)
                || candidate.isUseless()
                || candidate.merit.bounds().high() * (1 + ROUNDING) < bar;
    }

    /** Returns true for a winner or one that cannot be told from it, false for a known loser, and nothing for the rest. */
    Optional<Boolean> chosen(Candidate candidate) {
        if (loses(candidate)) {
            return Optional.of(false);
        }
        boolean trails = !candidate.isSettled() && contenders.stream().anyMatch(other -> mayLead(other, candidate));
        return Optional.of(true)
                .filter(any ->
                        candidate.qualifies() && !trails && threatTo(candidate).isEmpty());
    }

    /** Returns a setting that is not settled, and might turn out better than this one. */
    Optional<Candidate> threatTo(Candidate candidate) {
        return threats.stream().filter(other -> mayLead(other, candidate)).findFirst();
    }

    private static boolean mayLead(Candidate other, Candidate candidate) {
        return other.index != candidate.index
                && other.merit.bounds().high() > candidate.merit.bounds().low() * (1 + IMMATERIAL);
    }

    /** Returns the settings that are not known to lose. */
    List<Candidate> contenders() {
        return contenders;
    }
}
