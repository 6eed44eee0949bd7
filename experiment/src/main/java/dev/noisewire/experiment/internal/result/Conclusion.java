package dev.noisewire.experiment.internal.result;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.Combinations;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.stats.Interval;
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
import java.util.stream.Stream;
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

    /**
     * What was found at one noise.
     *
     * @param gist the winners alone, or what stands in their place
     */
    private record Outcome(String noise, String gist, String text) {}

    private final List<Point> points;
    private final List<Row> settings;
    private final Labels labels;
    private final Question.Target target;
    private final Measure merit;
    private final List<String> choices = new ArrayList<>();
    private final List<String> noises;

    /** Whether the noises differ in one number, so that neighbours make a range. */
    private final boolean onScale;

    private final IdentityHashMap<Point, Ranking.Candidate> known = new IdentityHashMap<>();
    private final IdentityHashMap<Point, Integer> indexes = new IdentityHashMap<>();
    private final List<Outcome> outcomes = new ArrayList<>();

    Conclusion(Experiment experiment, Question.Target target) {
        this.target = target;
        points = experiment.points();
        points.forEach(point -> indexes.put(point, indexes.size()));
        merit = experiment.merit();
        settings = points.stream().map(point -> new Row(point.givenSettings())).toList();
        labels = new Labels(settings);
        List<String> imposed = new ArrayList<>();
        for (String column : settings.get(0).values().keySet()) {
            boolean isNoise = Axes.isNoise(column);
            if (column.equals(Key.CODE.column())
                    || settings.stream()
                                    .map(row -> row.get(column))
                                    .filter(value -> isNoise || value != null)
                                    .distinct()
                                    .count()
                            > 1) {
                (isNoise ? imposed : choices).add(column);
            }
        }
        onScale = imposed.size() == 1 && settings.get(0).get(imposed.get(0)) instanceof Number;
        noises = settings.stream()
                .map(row -> onScale || imposed.isEmpty() ? labels.phrase(imposed, row) : labels.noise(imposed, row))
                .toList();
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

    /** Ranks the points, and tells a listener which are chosen and which have lost. */
    void rank(BiConsumer<Point, Boolean> verdicts) {
        Map<String, List<Ranking.Candidate>> byNoise = new LinkedHashMap<>();
        // A point that an interrupted run never reached might still have won.
        ExactRates unreached = new ExactRates("");
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            byNoise.computeIfAbsent(noises.get(i), unused -> new ArrayList<>())
                    .add(
                            known.containsKey(point)
                                    ? requireNonNull(known.get(point))
                                    : candidate(new PointResult(point, unreached)));
        }
        outcomes.clear();
        byNoise.forEach((noise, candidates) -> {
            Ranking ranking = new Ranking(candidates);
            candidates.forEach(each ->
                    ranking.chosen(each).ifPresent(wins -> verdicts.accept(points.get(each.index()), wins)));
            outcomes.add(outcome(noise, candidates, ranking));
        });
    }

    /** Returns a few sentences for each noise. */
    List<String> inFull() {
        Stream<String> rest = Stream.of("For the other " + (outcomes.size() - MOST_NOISES)
                        + " noise settings, see the column " + Column.CHOSEN.name() + ".")
                .filter(any -> outcomes.size() > MOST_NOISES);
        return Stream.concat(
                        outcomes.stream()
                                .limit(MOST_NOISES)
                                .map(each -> each.noise.isEmpty()
                                        ? StringUtils.capitalize(each.text)
                                        : (onScale ? "At " : "On ") + each.noise + ", " + each.text),
                        rest)
                .toList();
    }

    /** Returns the same or, for many noises, one sentence that joins neighbours with the same winner. */
    List<String> inBrief() {
        if (outcomes.size() <= 2) {
            return inFull();
        }
        List<String> clauses = new ArrayList<>();
        for (int first = 0, next = 1; next <= outcomes.size(); next++) {
            Outcome start = outcomes.get(first);
            if (next == outcomes.size() || !onScale || !outcomes.get(next).gist.equals(start.gist)) {
                clauses.add((next == first + 1
                                ? (onScale ? "at " : "on ") + start.noise
                                : "from " + start.noise + " to " + outcomes.get(next - 1).noise)
                        + ", " + start.gist);
                first = next;
            }
        }
        return List.of("For " + target.inWords() + ": "
                + clauses.stream().limit(2 * MOST_NAMED).collect(joining("; "))
                + (clauses.size() > 2 * MOST_NAMED ? "; and the column chosen has the rest." : "."));
    }

    private Outcome outcome(String noise, List<Ranking.Candidate> candidates, Ranking ranking) {
        // None of these is known to deliver less, so the shortest delay comes first, and then the fewest errors.
        List<Ranking.Candidate> contenders = ranking.contenders().stream()
                .sorted(Comparator.<Ranking.Candidate>comparingInt(
                                each -> points.get(each.index()).link().interleave())
                        .thenComparingDouble(each -> each.error().bounds().high()))
                .toList();
        List<Ranking.Candidate> winners = contenders.stream()
                .filter(each -> ranking.chosen(each).orElse(false))
                .toList();
        List<String> names = winners.stream().map(this::name).distinct().toList();
        if (!winners.isEmpty()) {
            String listed = Labels.either(names.stream().limit(MOST_NAMED).toList())
                    + (names.size() > MOST_NAMED ? ", and " + (names.size() - MOST_NAMED) + " more" : "");
            Ranking.Candidate first = winners.get(0);
            return new Outcome(
                    noise,
                    "the best is " + listed,
                    names.size() == 1
                            ? "the best choice for " + target.inWords() + " is " + listed + ". It gives " + error(first)
                                    + ", at " + merit(first) + "."
                            : "the best choice for " + target.inWords() + " is a tie: " + listed + ". The first gives "
                                    + error(first) + ", at " + merit(first) + ".");
        }
        Optional<Ranking.Candidate> safe = contenders.stream()
                .filter(Ranking.Candidate::qualifies)
                .findFirst()
                .or(() -> contenders.stream()
                        .filter(each -> each.meets().isPresent())
                        .findFirst());
        if (safe.isPresent()) {
            Ranking.Candidate rival = ranking.threatTo(safe.get())
                    .filter(any -> safe.get().qualifies())
                    .orElse(safe.get());
            return new Outcome(
                    noise,
                    "no winner can be named",
                    "no winner can be named for " + target.inWords() + ". It is met by " + name(safe.get()) + ", at "
                            + merit(safe.get()) + "." + doubt(rival));
        }
        Optional<Ranking.Candidate> open = contenders.stream()
                .max(Comparator.comparingDouble(each -> each.merit().bounds().high()));
        Optional<Ranking.Candidate> useless = candidates.stream()
                .filter(each -> each.isUseless() && each.meets().orElse(true))
                .findFirst();
        String none = "no " + (useless.isPresent() ? "usable " : "") + "setting "
                + (open.isPresent() ? "is known to meet " : "meets ");
        Optional<Ranking.Candidate> nearest = candidates.stream()
                .filter(each -> !each.meets().orElse(true))
                .min(Comparator.comparingDouble(each ->
                        each.error().value().orElse(each.error().bounds().high())));
        return new Outcome(
                noise,
                none + "it"
                        + nearest.filter(any -> open.isEmpty())
                                .map(each -> ", and " + name(each) + " comes nearest")
                                .orElse(""),
                none + target.inWords() + "."
                        + useless.map(each -> " With " + name(each) + ", next to nothing gets through.")
                                .orElse("")
                        + nearest.map(each ->
                                        " The nearest miss is " + name(each) + ", which gives " + error(each) + ".")
                                .orElse("")
                        + open.map(this::doubt).orElse(""));
    }

    private String doubt(Ranking.Candidate candidate) {
        Point point = points.get(candidate.index());
        boolean ofTarget = candidate.meets().isEmpty();
        Evidence missing = ofTarget ? candidate.error() : candidate.merit();
        String remedy;
        if (missing.basis() == Evidence.Basis.CONFLICT) {
            remedy = "its theory and its measurement disagree";
        } else if (point.noise().model().memory().isEmpty()) {
            remedy = point.noise().model().recording().isPresent()
                    ? "what was replayed of the recording cannot show that"
                    : "its rates have no intervals";
        } else if (missing.basis() == Evidence.Basis.THEORY) {
            remedy = "measure it with 'noisewire run'";
        } else if (ofTarget
                && missing.bounds().low() == 0
                && !Method.of(point).isTilted()
                && Combinations.againstImportance(point).isEmpty()) {
            remedy = "'sampling: importance' may tell";
        } else if (ofTarget && missing.bounds().high() > OUT_OF_REACH * target.limit()) {
            remedy = "the limit is too low for a run to show that";
        } else {
            remedy = "a longer run may tell";
        }
        return " It is not known "
                + (ofTarget ? "whether " + name(candidate) + " meets it" : "how much " + name(candidate) + " delivers")
                + "; " + remedy + ".";
    }

    private String merit(Ranking.Candidate candidate) {
        Evidence delivered = candidate.merit();
        boolean sharp = delivered.bounds().high() - delivered.bounds().low()
                < 1e-3 * delivered.bounds().high();
        return "a " + merit.heading() + " of " + (sharp ? "" : delivered.value().isPresent() ? "about " : "at least ")
                + merit.unit().say(delivered.value().orElse(delivered.bounds().low()), 3);
    }

    /** Gives the error rate where theory has it, and otherwise the bound that decides. */
    private String error(Ranking.Candidate candidate) {
        Interval bounds = candidate.error().bounds();
        boolean met = candidate.meets().orElse(false);
        String words = target.measure().inWords(met ? bounds.high() : bounds.low(), 2);
        String side = bounds.low() == bounds.high() ? "" : met ? "at most " : "at least ";
        boolean weighted = candidate.error().basis() == Evidence.Basis.MEASUREMENT
                && Method.of(points.get(candidate.index())).isTilted();
        return (target.measure().unit() == Unit.PER_HOUR ? side + words : words.replace(" of ", " of " + side))
                + (weighted ? " by a weighted estimate" : candidate.error().source());
    }

    private String name(Ranking.Candidate candidate) {
        return labels.name(choices, settings.get(candidate.index()));
    }
}
