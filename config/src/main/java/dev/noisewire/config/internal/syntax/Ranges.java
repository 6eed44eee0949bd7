package dev.noisewire.config.internal.syntax;

import dev.noisewire.core.internal.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Expands a number, a range, or a list of either into the numbers that it stands for. */
public final class Ranges {
    private static final int MAX_POINTS = 100_000;
    private static final List<String> KEYS = List.of("from", "to", "step", "points", "scale");
    private static final String EXAMPLE = "{from: 1e-4, to: 1e-1, points: 7, scale: log}";

    /** Enough to space points evenly, and few enough that 0.001 comes out as 0.001. */
    private static final MathContext DIGITS = new MathContext(12);

    private static final Pattern VAGUE_RANGE = Pattern.compile(
            "(-?[\\d.]{0,20}\\d(?:[eE][-+]?\\d{1,3})?) ?(?:\\.{2,3}|…|to|-|–) ?(-?[\\d.]{0,20}\\d(?:[eE][-+]?\\d{1,3})?)");

    private enum Scale {
        LINEAR,
        LOG
    }

    private Ranges() {}

    public static List<Double> reals(Value value, Quantity quantity) {
        return expand(value, quantity, false, Scalars::real);
    }

    public static List<Long> wholes(Value value, Quantity quantity, long min, long max) {
        return expand(value, quantity, true, (item, number) -> Scalars.whole(item, number, min, max));
    }

    private static <T> List<T> expand(
            Value value, Quantity quantity, boolean whole, BiFunction<Value, BigDecimal, T> convert) {
        Set<T> numbers = new LinkedHashSet<>();
        long written = 0;
        for (Value item : value.alternatives()) {
            List<BigDecimal> listed =
                    item instanceof Value.Mapping range ? range(range, quantity, whole) : shortForm(item, quantity);
            listed.forEach(number -> numbers.add(convert.apply(item, number)));
            // Duplicates do not count as points, but are limited too, so that a repeated range cannot take forever.
            written += listed.size();
            checkSize(value.origin(), written > 2L * MAX_POINTS ? (double) written : numbers.size());
        }
        return List.copyOf(numbers);
    }

    /** Reads a number, or a range as MATLAB writes it. */
    private static List<BigDecimal> shortForm(Value item, Quantity quantity) {
        String[] parts = item.text().split(":", 4);
        if (parts.length == 1 || parts.length > 3) {
            Matcher vague = VAGUE_RANGE.matcher(item.text());
            if (vague.matches() || item.text().matches("(np\\.)?(logspace|linspace|a?range)\\(.*")) {
                throw item.error(
                        "'" + Scalars.excerpt(item.text()) + "' does not say how many points; write a range as "
                                + (vague.matches()
                                        ? "{from: " + vague.group(1) + ", to: " + vague.group(2) + ", points: 7"
                                                + (quantity == Quantity.PROBABILITY ? ", scale: log}" : "}")
                                        : EXAMPLE)
                                + ", or as FROM:STEP:TO");
            }
            return List.of(Scalars.number(item, quantity));
        }
        List<BigDecimal> numbers = Stream.of(parts)
                .map(part -> Scalars.number(new Value.Scalar(part.strip(), item.origin()), quantity))
                .toList();
        BigDecimal from = numbers.get(0);
        BigDecimal to = numbers.get(parts.length - 1);
        BigDecimal step = parts.length == 3 ? numbers.get(1) : BigDecimal.ONE;
        // 1:1:1 is one value, but 1:10:1 is likelier Python's FROM:TO:STEP.
        boolean single =
                from.compareTo(to) == 0 && (parts.length == 2 || from.signum() == 0 || step.compareTo(from) <= 0);
        if (!single && step.abs().compareTo(to.subtract(from).abs()) > 0) {
            throw item.error("'" + item.text()
                    + "' steps past its end at once; the short form is FROM:STEP:TO, and the long one " + EXAMPLE);
        }
        return stepped(item, from, to, step);
    }

    private static List<BigDecimal> range(Value.Mapping range, Quantity quantity, boolean whole) {
        range.allowOnly(KEYS);
        BigDecimal from = Scalars.number(range.required("from", EXAMPLE), quantity);
        BigDecimal to = Scalars.number(range.required("to", EXAMPLE), quantity);
        Value step = range.entries().get("step");
        Value points = range.entries().get("points");
        Value scaleValue = range.entries().get("scale");
        Scale scale = scaleValue == null ? Scale.LINEAR : Scalars.choice(scaleValue, Scale.class);
        if (step != null && points == null) {
            if (scale == Scale.LOG) {
                throw step.error("a log scale takes 'points', not 'step'");
            }
            return stepped(step, from, to, Scalars.number(step, quantity));
        }
        if (points == null || step != null) {
            throw range.error("a range needs either 'step' or 'points', as in " + EXAMPLE);
        }
        int count = (int) Scalars.whole(
                points, Scalars.number(points, Quantity.NUMBER), from.compareTo(to) == 0 ? 1 : 2, MAX_POINTS);
        if (scale == Scale.LOG && (Scalars.real(range, from) <= 0 || Scalars.real(range, to) <= 0)) {
            throw range.error("a log scale needs 'from' and 'to' above 0; list 0 beside the range");
        }
        List<BigDecimal> numbers = new ArrayList<>(List.of(from));
        for (int i = 1; i < count - 1; i++) {
            BigDecimal between = between(from, to, i, count - 1, scale);
            numbers.add(whole ? between.setScale(0, RoundingMode.HALF_UP) : between);
        }
        numbers.add(to);
        return numbers;
    }

    private static BigDecimal between(BigDecimal from, BigDecimal to, int index, int steps, Scale scale) {
        if (scale == Scale.LINEAR) {
            return from.multiply(BigDecimal.valueOf(steps - index))
                    .add(to.multiply(BigDecimal.valueOf(index)))
                    .divide(BigDecimal.valueOf(steps), DIGITS);
        }
        double exponent =
                (StrictMath.log10(from.doubleValue()) * (steps - index) + StrictMath.log10(to.doubleValue()) * index)
                        / steps;
        return new BigDecimal(StrictMath.pow(10, exponent), DIGITS);
    }

    private static List<BigDecimal> stepped(Value stepValue, BigDecimal from, BigDecimal to, BigDecimal step) {
        BigDecimal span = to.subtract(from);
        if (step.signum() == 0 || step.signum() * span.signum() < 0) {
            throw stepValue.error("a step of " + step + " never gets from " + from + " to " + to);
        }
        BigDecimal steps = span.divide(step, 0, RoundingMode.DOWN);
        checkSize(stepValue.origin(), steps.doubleValue() + 1);
        return Stream.iterate(from, step::add).limit(steps.longValue() + 1).toList();
    }

    public static void checkSize(Origin origin, double points) {
        if (points > MAX_POINTS) {
            throw origin.error(
                    "the sweep has at least " + (Double.isFinite(points) ? Numbers.rounded(points, 7) : "countless")
                            + " points, but the limit is " + MAX_POINTS + "; use fewer values, or several files");
        }
    }
}
