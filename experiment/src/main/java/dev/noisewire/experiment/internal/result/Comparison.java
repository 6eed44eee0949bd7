package dev.noisewire.experiment.internal.result;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.NoiseKey;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.Words;
import dev.noisewire.core.internal.stats.Interval;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Says in a sentence or two how the settings of an experiment compare on one measure. It claims only what the bounds show. */
final class Comparison {
    /** Values within this share of each other are level, even where theory can tell them apart. */
    private static final double LEVEL = 1e-3;

    /** A larger ratio says no more than the two figures do. */
    private static final double MOST_TIMES = 1e4;

    private static final int MOST_NAMED = 3;
    private static final int MOST_CLAUSES = 4;
    private static final int MOST_INTERPOLATED = 6;

    /** One point, with the settings that the user gave. */
    record Entry(int index, Row settings, Evidence evidence) {
        double value() {
            return evidence.value().orElse(Double.NaN);
        }
    }

    private final Measure measure;
    private final Labels labels;
    private final String x;
    private final List<String> names;

    /** The keys of the noise that vary. The noise is not the user's to choose, so only points with the same noise are compared. */
    private final List<String> noises;

    /** Whether only one number of the noise varies, which is {@link #x}. */
    private final boolean onScale;

    /** The points at each noise. On a scale, they rise. */
    private final List<List<Entry>> steps;

    Comparison(Measure measure, List<Entry> entries) {
        this.measure = measure;
        List<Row> settings = entries.stream().map(Entry::settings).toList();
        labels = new Labels(settings);
        Axes axes = Axes.of(settings.stream());
        noises = axes.swept(settings).stream().filter(Axes::isNoise).toList();
        names = axes.swept(settings).stream()
                .filter(column -> !Axes.isNoise(column))
                .toList();
        x = noises.isEmpty() ? axes.x() : noises.get(0);
        onScale = noises.size() == 1 && settings.stream().noneMatch(row -> Double.isNaN(row.number(x)));
        steps = List.copyOf(entries.stream()
                .sorted(Comparator.comparingDouble(entry -> onScale ? entry.settings.number(x) : 0))
                .collect(Collectors.groupingBy(
                        entry -> noises.stream().map(entry.settings::brief).toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    List<String> sentences() {
        if (steps.stream().allMatch(step -> step.size() == 1)) {
            return trend().stream().toList();
        }
        Optional<String> needed = decibelsNeeded();
        return Stream.of(
                        needed.or(() -> Optional.of(leaders())),
                        againstNoCode().or(() -> needed.isPresent() ? Optional.empty() : margin()))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> trend() {
        List<Entry> all = steps.stream()
                .map(step -> step.get(0))
                .sorted(Comparator.comparingDouble(entry -> onScale ? 0 : entry.value()))
                .toList();
        Entry first = all.get(0);
        Entry last = all.get(all.size() - 1);
        return Optional.of(first)
                .filter(any -> first.evidence.value().isPresent()
                        && last.evidence.value().isPresent())
                .map(any -> "With " + name(first) + ", the " + measure.heading() + " is " + figure(first)
                        + (steps.size() == 1 ? "" : " " + at(first) + ", and " + figure(last) + " " + at(last))
                        + last.evidence.source() + ".");
    }

    private String at(Entry entry) {
        return onScale ? "at " + labels.equation(x, entry.settings) : "on " + labels.noise(noises, entry.settings);
    }

    /** Returns the points that are sure to beat all the others at their noise. */
    List<Entry> loneLeaders() {
        return steps.stream()
                .filter(step -> step.size() > 1)
                .map(this::best)
                .filter(best -> best.size() == 1)
                .map(best -> best.get(0))
                .toList();
    }

    private boolean beats(Entry first, Entry second) {
        Interval lower = (measure.isError() ? first : second).evidence.bounds();
        return lower.high() * (1 + LEVEL)
                < (measure.isError() ? second : first).evidence.bounds().low();
    }

    /** Returns the points that no other is sure to beat. */
    private List<Entry> best(List<Entry> step) {
        Entry surest = Collections.min(
                step,
                Comparator.comparingDouble(entry -> measure.isError()
                        ? entry.evidence.bounds().high()
                        : -entry.evidence.bounds().low()));
        return step.stream().filter(entry -> !beats(surest, entry)).toList();
    }

    private String leaders() {
        Map<List<String>, BitSet> leads = new LinkedHashMap<>();
        for (int i = 0; i < steps.size(); i++) {
            List<Entry> best = best(steps.get(i));
            List<String> named = best.stream().map(this::name).distinct().toList();
            if (best.size() < steps.get(i).size()
                    && named.size() <= MOST_NAMED
                    && (best.size() == 1
                            || best.stream()
                                    .allMatch(entry -> entry.evidence.value().isPresent()))) {
                leads.computeIfAbsent(named, unused -> new BitSet()).set(i);
            }
        }
        if (leads.isEmpty()) {
            boolean known = steps.stream()
                    .flatMap(List::stream)
                    .allMatch(entry -> entry.evidence.value().isPresent());
            return known
                    ? "No one setting has a clearly " + (measure.isError() ? "lower " : "higher ") + measure.heading()
                            + " than the rest"
                            + (steps.size() == 1
                                    ? "."
                                    : onScale ? ", at any " + Labels.heading(x) + "." : ", on any of the noises.")
                    : "The settings cannot be ranked, since some have neither an interval nor exact theory for the "
                            + measure.heading() + ".";
        }
        return "The " + measure.heading() + " is " + (measure.isError() ? "lowest" : "highest") + " with "
                + leads.entrySet().stream()
                        .limit(MOST_CLAUSES)
                        .map(lead -> Labels.either(lead.getKey())
                                + (lead.getKey().size() > 1 ? " (a tie)" : "")
                                + (steps.size() == 1
                                        ? ""
                                        : (lead.getKey().get(0).contains(",") ? ", " : " ") + where(lead.getValue())))
                        .collect(joining("; with "))
                + ".";
    }

    /** Returns some of the steps in words: {@code from p = 1e-4 to 1e-2}. */
    private String where(BitSet some) {
        if (!onScale) {
            return some.cardinality() == steps.size()
                    ? "on every noise"
                    : some.cardinality() > 2
                            ? "on " + some.cardinality() + " of the " + steps.size() + " noises"
                            : Words.and(some.stream()
                                    .mapToObj(i -> at(steps.get(i).get(0)))
                                    .toList());
        }
        if (some.cardinality() == steps.size()) {
            return "at every " + (x.equals(NoiseKey.FLIPS.column()) ? "number of flips" : Labels.heading(x));
        }
        List<String> values = some.stream()
                .mapToObj(i -> labels.value(x, steps.get(i).get(0).settings))
                .toList();
        String lead = Labels.heading(x) + " = ";
        if (values.size() > 1 && some.length() - some.nextSetBit(0) == values.size()) {
            String last = values.get(values.size() - 1);
            return some.get(0)
                    ? "up to " + lead + last
                    : "from " + lead + values.get(0) + (some.length() == steps.size() ? " on" : " to " + last);
        }
        return values.size() <= MOST_CLAUSES
                ? "at " + lead + Words.and(values)
                : "at " + values.size() + " of the " + steps.size() + " values of " + Labels.heading(x);
    }

    /** Gives the figures at the step where a lone leader is furthest ahead. */
    private Optional<String> margin() {
        record Lead(Entry first, Entry second) {
            double ratio() {
                return Math.max(first.value() / second.value(), second.value() / first.value());
            }
        }
        Comparator<Entry> order =
                Comparator.comparingDouble(entry -> measure.isError() ? entry.value() : -entry.value());
        List<Lead> leads = steps.stream()
                .filter(step -> step.size() > 1
                        && best(step).size() == 1
                        && step.stream().allMatch(entry -> entry.value() > 0))
                .map(step -> step.stream().sorted(order).toList())
                .map(sorted -> new Lead(sorted.get(0), sorted.get(1)))
                .toList();
        boolean oneLeader =
                leads.stream().map(lead -> name(lead.first)).distinct().count() == 1;
        return leads.stream()
                .filter(any -> oneLeader)
                .max(Comparator.comparingDouble(Lead::ratio))
                .map(lead -> (steps.size() == 1 ? "It is " : StringUtils.capitalize(at(lead.first)) + " it is ")
                        + figure(lead.first) + lead.first.evidence.source() + ", "
                        + against(lead.first, lead.second, lead.ratio()) + ".");
    }

    private String against(Entry first, Entry second, double ratio) {
        if (figure(first).equals(figure(second))) {
            return "only just ahead of " + name(second);
        }
        String times = Unit.count(ratio, first.evidence.basis() == Evidence.Basis.THEORY ? 2 : 1);
        return "against " + figure(second) + " with " + name(second)
                + (ratio < 2 || ratio > MOST_TIMES
                        ? ""
                        : ", which is about " + times + " times as " + (measure.isError() ? "high" : "low"));
    }

    /** Names the codes that do not always pay. */
    private Optional<String> againstNoCode() {
        Map<String, BitSet> wins = new LinkedHashMap<>();
        for (int i = 0;
                i < steps.size() && steps.size() > 1 && measure == Measure.RESIDUAL_BER && names.size() == 1;
                i++) {
            Optional<Entry> bare = steps.get(i).stream()
                    .filter(entry -> "none".equals(entry.settings.get(Key.CODE.column())))
                    .findAny();
            for (Entry entry : bare.isPresent() ? steps.get(i) : List.<Entry>of()) {
                if (!entry.equals(bare.get())) {
                    wins.computeIfAbsent(name(entry), unused -> new BitSet()).set(i, beats(entry, bare.get()));
                }
            }
        }
        Map<BitSet, List<String>> byRange = new LinkedHashMap<>();
        wins.forEach((name, where) ->
                byRange.computeIfAbsent(where, unused -> new ArrayList<>()).add(name));
        List<String> clauses = byRange.entrySet().stream()
                .filter(range -> range.getKey().cardinality() < steps.size())
                .limit(MOST_NAMED)
                .map(range -> Words.and(range.getValue()) + (range.getValue().size() == 1 ? " is" : " are")
                        + (range.getKey().isEmpty() ? " nowhere" : "") + " clearly better than no code"
                        + (range.getKey().isEmpty() ? "" : " only " + where(range.getKey())))
                .toList();
        return Optional.of(String.join("; ", clauses) + ".").filter(any -> !clauses.isEmpty());
    }

    /** Reads off how many decibels each setting needs, for the lowest power of ten that all their curves cross. */
    private Optional<String> decibelsNeeded() {
        if (!onScale
                || !x.endsWith("_db")
                || measure.unit() != Unit.RATE
                || steps.get(0).size() > MOST_INTERPOLATED) {
            return Optional.empty();
        }
        Map<String, List<Entry>> curves = steps.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(
                        entry -> labels.phrase(names, entry.settings), LinkedHashMap::new, Collectors.toList()));
        for (int exponent = -20; exponent <= -2; exponent++) {
            double level = Math.pow(10, exponent);
            List<Double> needs = curves.values().stream()
                    .flatMap(curve -> crossing(curve, level).stream())
                    .toList();
            if (needs.size() == curves.size()) {
                List<String> settings = List.copyOf(curves.keySet());
                List<String> clauses = IntStream.range(0, needs.size())
                        .mapToObj(i -> String.format(
                                Locale.ROOT,
                                "%.1f dB%s with %s",
                                i == 0 ? needs.get(0) : Math.abs(needs.get(i) - needs.get(0)),
                                i == 0 ? "" : needs.get(i) < needs.get(0) ? " less" : " more",
                                settings.get(i)))
                        .toList();
                return Optional.of(
                        "A " + measure.heading() + " of 1e" + exponent + " takes about " + Words.and(clauses) + ".");
            }
        }
        return Optional.empty();
    }

    /** Between two precise points that lie near each other, a waterfall curve is straight to within a tenth of a decibel. */
    private Optional<Double> crossing(List<Entry> curve, double level) {
        for (int i = 1; i < curve.size(); i++) {
            Entry left = curve.get(i - 1);
            Entry right = curve.get(i);
            double gap = right.settings.number(x) - left.settings.number(x);
            if (left.value() >= level
                    && right.value() < level
                    && gap <= 2
                    && Stream.of(left, right)
                            .allMatch(entry -> entry.evidence.bounds().high()
                                    < 2 * entry.evidence.bounds().low())) {
                return Optional.of(left.settings.number(x)
                        + gap * Math.log(left.value() / level) / Math.log(left.value() / right.value()));
            }
        }
        return Optional.empty();
    }

    private String name(Entry entry) {
        return labels.name(names, entry.settings);
    }

    private String figure(Entry entry) {
        return entry.evidence.inWords(measure.unit());
    }
}
