package dev.noisewire.experiment.internal.result;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Measure;
import dev.noisewire.config.internal.Point;
import dev.noisewire.config.internal.Question;
import dev.noisewire.config.internal.Sampling;
import dev.noisewire.config.internal.keys.Key;
import dev.noisewire.config.internal.keys.NoiseKey;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.stats.Count;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Names the setting with the best goodput that meets the target, or else the nearest miss. The noise is not the
 * user's to choose, so each noise has an answer of its own. Not thread-safe.
 */
public final class Conclusion {
    private static final int MOST_NOISES = 12;

    /** A run that would have to be this many times longer is no advice. */
    private static final double OUT_OF_REACH = 1e9;

    /** Takes the column that ranks the settings. */
    private record Candidate(Point point, Row row, Measure merit) {
        /** Where theory has no value, that of a clean line stands in. */
        double score() {
            double clean = point.efficiency()
                    * (merit == Measure.THROUGHPUT ? requireNonNull(point.line().rate()) : 1);
            boolean underflows = row.best(Measure.FRAME_ERROR_RATE) > 1 - 1e-9;
            return !Double.isNaN(row.best(merit)) ? row.best(merit) : underflows ? 0 : clean;
        }
    }

    private final Optional<Question.Target> target;
    private final Measure merit;
    private final Map<String, Function<Row, String>> chosen = new LinkedHashMap<>();
    private final Map<String, Function<Row, String>> imposed = new LinkedHashMap<>();
    private final Map<String, List<Candidate>> byNoise = new LinkedHashMap<>();

    public Conclusion(Experiment experiment) {
        target = experiment.question().target();
        // Goodput does not see the time that a protocol spends waiting.
        merit = experiment.usesArq() ? Measure.THROUGHPUT : Measure.GOODPUT;
        if (target.isPresent()) {
            List<Row> settings = experiment.points().stream()
                    .map(point -> new Row(point.givenSettings()))
                    .toList();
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
        }
    }

    public void add(Point point, Row row) {
        if (target.isPresent()) {
            byNoise.computeIfAbsent(describe(point, imposed), unused -> new ArrayList<>())
                    .add(new Candidate(point, row, merit));
        }
    }

    /** Returns a sentence for each noise, or none if there is no target. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        byNoise.entrySet().stream().limit(MOST_NOISES).forEach(entry -> {
            String answer = answer(target.orElseThrow(), entry.getValue());
            lines.add(
                    entry.getKey().isEmpty() ? StringUtils.capitalize(answer) : "At " + entry.getKey() + ", " + answer);
        });
        if (byNoise.size() > MOST_NOISES) {
            lines.add("For the other " + (byNoise.size() - MOST_NOISES) + " noise settings, see the column "
                    + Rows.MEETS_TARGET + ".");
        }
        return lines;
    }

    private String answer(Question.Target limit, List<Candidate> candidates) {
        Measure measure = limit.measure();
        Optional<Candidate> best = bestGoodput(candidates, measure, true);
        Optional<Candidate> undecided = bestGoodput(candidates, measure, null)
                .filter(other -> best.isEmpty() || other.score() > best.get().score());
        String doubt = undecided
                .map(other -> " It is not known whether " + describe(other.point, chosen) + " meets it; "
                        + (other.row.get(Names.column(Count.FRAMES)) == null
                                ? "measure it with 'noisewire run'."
                                : !other.point.isWeighted()
                                                && Sampling.obstacle(other.point)
                                                        .isEmpty()
                                        ? "'sampling: importance' may tell."
                                        : other.row.number(measure, Row.HIGH) > OUT_OF_REACH * limit.limit()
                                                ? "the limit is too low for a run to show that."
                                                : "a longer run may tell."))
                .orElse("");
        if (best.isPresent()) {
            Candidate winner = best.get();
            boolean bound =
                    Double.isNaN(winner.row.number(measure, Row.THEORY)) && winner.row.number(measure, Row.HIGH) > 0;
            return "the best " + merit.column() + " that meets " + limit.inWords() + " is "
                    + (Double.isNaN(winner.row.best(merit)) ? "at most " : "")
                    + Numbers.rounded(winner.score(), 3) + (merit == Measure.THROUGHPUT ? " bit/s" : "") + ", with "
                    + describe(winner.point, chosen)
                    + figure(
                            (bound && winner.row.isWeighted() ? "estimated " : "") + (bound ? "below " : ""),
                            bound ? winner.row.number(measure, Row.HIGH) : winner.row.best(measure))
                    + "." + doubt;
        }
        String nearest = candidates.stream()
                .filter(candidate -> Boolean.FALSE.equals(candidate.row.get(Rows.MEETS_TARGET)))
                .min(Comparator.comparingDouble(candidate -> candidate.row.best(measure)))
                .map(miss -> " The nearest miss is " + describe(miss.point, chosen) + figure("", miss.row.best(measure))
                        + ".")
                .orElse("");
        return "no setting " + (undecided.isPresent() ? "is known to meet " : "meets ") + limit.inWords() + "."
                + nearest + doubt;
    }

    /** Goodputs that differ only by rounding are a tie, which the shorter delay wins, and then the lower error rate. */
    private static Optional<Candidate> bestGoodput(
            List<Candidate> candidates, Measure measure, @Nullable Boolean meets) {
        return candidates.stream()
                .filter(candidate -> Objects.equals(meets, candidate.row.get(Rows.MEETS_TARGET)))
                .max(Comparator.<Candidate>comparingDouble(candidate -> (float) candidate.score())
                        .thenComparingInt(candidate -> -candidate.point.link().interleave())
                        .thenComparingDouble(candidate -> -candidate.row.best(measure)));
    }

    private static String figure(String lead, double value) {
        return Double.isNaN(value) ? "" : " (" + lead + Numbers.scientific(value) + ")";
    }

    private static String describe(Point point, Map<String, Function<Row, String>> columns) {
        return new Row(point.givenSettings()).describe(columns);
    }
}
