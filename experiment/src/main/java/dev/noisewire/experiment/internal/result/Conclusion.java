package dev.noisewire.experiment.internal.result;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.Combinations;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.NoiseKey;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.experiment.internal.method.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/**
 * Says which setting is best at each noise, or why none can be named. The noise is not the user's to choose, so each noise has a
 * {@link Ranking} of its own. Not thread-safe.
 */
final class Conclusion {
    private static final int MOST_NOISES = 12;
    private static final int MOST_NAMED = 3;

    /** A run that would have to be this many times longer is no advice. */
    private static final double OUT_OF_REACH = 1e9;

    private final List<Point> points;
    private final Question.Target target;
    private final Measure merit;
    private final Map<String, Function<Row, String>> chosen = new LinkedHashMap<>();
    private final List<String> noises;
    private final IdentityHashMap<Point, Ranking.Candidate> known = new IdentityHashMap<>();
    private final IdentityHashMap<Point, Integer> indexes = new IdentityHashMap<>();

    Conclusion(Experiment experiment, Question.Target target) {
        this.target = target;
        points = experiment.points();
        points.forEach(point -> indexes.put(point, indexes.size()));
        // Goodput does not see the time that a protocol spends waiting.
        merit = experiment.usesArq() ? Measure.THROUGHPUT : Measure.GOODPUT;
        List<Row> settings =
                points.stream().map(point -> new Row(point.givenSettings())).toList();
        Map<String, Function<Row, String>> imposed = new LinkedHashMap<>();
        for (String column : settings.get(0).values().keySet()) {
            boolean isNoise = column.startsWith(Key.NOISE.column())
                    || NoiseKey.ofColumn(column).isPresent();
            if (column.equals(Key.CODE.column())
                    || settings.stream()
                                    .map(row -> row.get(column))
                                    .filter(value -> isNoise || value != null)
                                    .distinct()
                                    .count()
                            > 1) {
                (isNoise ? imposed : chosen).put(column, Row.notationFor(column, settings));
            }
        }
        noises = settings.stream().map(row -> row.describe(imposed)).toList();
    }

    void add(PointResult result) {
        known.put(result.point(), candidate(result));
    }

    private Ranking.Candidate candidate(PointResult result) {
        Point point = result.point();
        Evidence error = result.evidence(target.measure());

        return new Ranking.Candidate(
                requireNonNull(indexes.get(point)),
                error,
                error.isAtMost(target.limit()),
                result.evidence(merit),
                Method.of(point).utilisation() * point.scale(merit).orElseThrow());
    }

    /** Tells a listener which points are chosen and which have lost, and returns a sentence for each noise. */
    List<String> draw(BiConsumer<Point, Boolean> verdicts) {
        Map<String, List<Ranking.Candidate>> byNoise = new LinkedHashMap<>();
        // A point that an interrupted run never reached might still have won.
        ExactRates unreached = new ExactRates("");
        for (Point point : points) {
            byNoise.computeIfAbsent(noises.get(requireNonNull(indexes.get(point))), unused -> new ArrayList<>())
                    .add(
                            known.containsKey(point)
                                    ? requireNonNull(known.get(point))
                                    : candidate(new PointResult(point, unreached)));
        }
        List<String> lines = new ArrayList<>();
        byNoise.forEach((noise, candidates) -> {
            Ranking ranking = new Ranking(candidates);
            candidates.forEach(each ->
                    ranking.chosen(each).ifPresent(wins -> verdicts.accept(points.get(each.index()), wins)));
            if (lines.size() < MOST_NOISES) {
                String finding = finding(candidates, ranking);
                lines.add(noise.isEmpty() ? StringUtils.capitalize(finding) : "At " + noise + ", " + finding);
            }
        });
        if (byNoise.size() > MOST_NOISES) {
            lines.add("For the other " + (byNoise.size() - MOST_NOISES) + " noise settings, see the column "
                    + Rows.CHOSEN + ".");
        }
        return lines;
    }

    private String finding(List<Ranking.Candidate> candidates, Ranking ranking) {
        // Of settings that deliver the same, the one with the shorter delay comes first, and then the one with fewer
        // errors.
        List<Ranking.Candidate> contenders = ranking.contenders().stream()
                .sorted(Comparator.<Ranking.Candidate>comparingDouble(each -> (float) -each.merit()
                                .value()
                                .orElse(each.merit().bounds().low()))
                        .thenComparingInt(
                                each -> points.get(each.index()).link().interleave())
                        .thenComparingDouble(each -> each.error().bounds().high()))
                .toList();
        List<Ranking.Candidate> winners = contenders.stream()
                .filter(each -> ranking.chosen(each).orElse(false))
                .toList();
        String best = "the best " + merit.column() + " that meets " + target.inWords();
        if (winners.size() == 1) {
            return best + " is " + merit(winners.get(0)) + ", with " + withError(winners.get(0)) + ".";
        }
        if (!winners.isEmpty()) {
            boolean exact = winners.stream().allMatch(each -> each.merit().basis() == Evidence.Basis.THEORY);
            return best + " is a tie at " + (exact ? "" : "about ") + merit(winners.get(0)) + ", between "
                    + winners.stream().limit(MOST_NAMED).map(this::withError).collect(joining(" and "))
                    + (winners.size() > MOST_NAMED ? " and " + (winners.size() - MOST_NAMED) + " more" : "")
                    + (exact ? "." : "; this run cannot tell them apart.");
        }
        Optional<Ranking.Candidate> safe =
                contenders.stream().filter(Ranking.Candidate::qualifies).findFirst();
        if (safe.isPresent()) {
            Ranking.Candidate rival = ranking.threatTo(safe.get())
                    .orElseGet(() -> contenders.stream()
                            .filter(each -> !each.equals(safe.get()))
                            .findFirst()
                            .orElseThrow());
            return "no winner can be named for " + target.inWords() + ". It is met by " + withError(safe.get())
                    + ", at a " + merit.column() + " of " + merit(safe.get())
                    + ", but another setting may deliver more." + doubt(rival);
        }
        Optional<Ranking.Candidate> open = contenders.stream()
                .max(Comparator.<Ranking.Candidate, Boolean>comparing(
                                each -> each.meets().isPresent())
                        .thenComparingDouble(each -> each.merit().bounds().high()));
        if (open.filter(each -> each.meets().isPresent()).isPresent()) {
            return "no winner can be named for " + target.inWords() + ". It is met by " + withError(open.get()) + "."
                    + doubt(open.get());
        }
        return miss(candidates, open.isPresent()) + open.map(this::doubt).orElse("");
    }

    private String miss(List<Ranking.Candidate> candidates, boolean undecided) {
        Optional<Ranking.Candidate> useless = candidates.stream()
                .filter(each -> each.isUseless() && each.meets().orElse(true))
                .findFirst();
        return "no " + (useless.isPresent() ? "usable " : "") + "setting "
                + (undecided ? "is known to meet " : "meets ") + target.inWords() + "."
                + useless.map(each -> " With " + name(each) + ", next to nothing gets through.")
                        .orElse("")
                + candidates.stream()
                        .filter(each -> !each.meets().orElse(true))
                        .min(Comparator.comparingDouble(each -> each.error()
                                .value()
                                .orElse(each.error().bounds().high())))
                        .map(each -> " The nearest miss is " + withError(each) + ".")
                        .orElse("");
    }

    private String doubt(Ranking.Candidate candidate) {
        Point point = points.get(candidate.index());
        Evidence missing = candidate.meets().isEmpty() ? candidate.error() : candidate.merit();
        String remedy;
        if (point.noise().model().memory().isEmpty()) {
            remedy = point.noise().model().recording().isPresent()
                    ? "the part of the recording that was replayed cannot show that"
                    : "its rates have no intervals";
        } else if (missing.basis() == Evidence.Basis.THEORY) {
            remedy = "measure it with 'noisewire run'";
        } else if (missing.basis() == Evidence.Basis.CONFLICT) {
            remedy = "its theory and its measurement disagree";
        } else if (candidate.meets().isEmpty()
                && missing.bounds().low() == 0
                && !Method.of(point).isTilted()
                && Combinations.againstImportance(point).isEmpty()) {
            remedy = "'sampling: importance' may tell";
        } else if (candidate.meets().isEmpty() && missing.bounds().high() > OUT_OF_REACH * target.limit()) {
            remedy = "the limit is too low for a run to show that";
        } else {
            remedy = "a longer run may tell";
        }
        return " It is not known "
                + (candidate.meets().isEmpty()
                        ? "whether " + name(candidate) + " meets it"
                        : "how much " + name(candidate) + " delivers")
                + "; " + remedy + ".";
    }

    private String merit(Ranking.Candidate candidate) {
        return candidate
                        .merit()
                        .value()
                        .map(value -> Numbers.rounded(value, 3))
                        .orElse("at least "
                                + Numbers.rounded(candidate.merit().bounds().low(), 3))
                + (merit == Measure.THROUGHPUT ? " bit/s" : "");
    }

    /** Gives the error rate where theory has it, and otherwise the bound that decides. */
    private String withError(Ranking.Candidate candidate) {
        Evidence error = candidate.error();
        boolean met = candidate.meets().orElse(false);
        boolean weighted = error.basis() == Evidence.Basis.MEASUREMENT
                && Method.of(points.get(candidate.index())).isTilted();
        return name(candidate) + " (" + (weighted ? "estimated " : "")
                + error.value()
                        .filter(value -> !met || value == error.bounds().high())
                        .map(Numbers::scientific)
                        .orElse(
                                met
                                        ? "below "
                                                + Numbers.scientific(
                                                        error.bounds().high())
                                        : "above "
                                                + Numbers.scientific(
                                                        error.bounds().low()))
                + ")";
    }

    private String name(Ranking.Candidate candidate) {
        return describe(points.get(candidate.index()), chosen);
    }

    private static String describe(Point point, Map<String, Function<Row, String>> columns) {
        return new Row(point.givenSettings()).describe(columns);
    }
}
