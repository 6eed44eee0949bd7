package dev.noisewire.web.internal.report;

import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An axis: where a value lies on it, from 0 to 1, and where its ticks are.
 *
 * @param place maps a value to the axis
 */
record Scale(DoubleUnaryOperator place, List<Tick> ticks) {
    /** A tick with no label is minor. An exponent is written raised. */
    record Tick(double place, String label, String exponent) {}

    private static final int MOST_LABELS = 12;
    private static final double MARGIN = 0.04;

    /** Runs over whole decades. */
    static Scale decades(double min, double max) {
        int low = (int) Math.floor(Math.log10(min) + 1e-9);
        int high = Math.max(low + 1, (int) Math.ceil(Math.log10(max) - 1e-9));
        return logarithmic(low, high);
    }

    private static Scale logarithmic(double low, double high) {
        DoubleUnaryOperator place = value -> (Math.log10(value) - low) / (high - low);
        int stride = (int) Math.ceil((high - low) / MOST_LABELS);
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(low); exponent <= high; exponent++) {
            double decade = Math.pow(10, exponent);
            if (exponent % stride == 0) {
                ticks.add(new Tick(
                        place.applyAsDouble(decade),
                        "10",
                        Integer.toString(exponent).replace('-', '\u2212')));
            }
            for (int digit = 2; high - low <= 8 && digit < 10; digit++) {
                ticks.add(new Tick(place.applyAsDouble(digit * decade), "", ""));
            }
        }
        ticks.removeIf(tick -> tick.place < -1e-9 || tick.place > 1 + 1e-9);
        return new Scale(place, ticks);
    }

    static Scale linear(double low, double high, double leastStep) {
        DoubleUnaryOperator place = value -> (value - low) / (high - low);
        double rough = Math.max(leastStep, (high - low) / MOST_LABELS);
        double unit = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = unit
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * unit >= rough)
                        .findFirst()
                        .orElse(10);
        double first = Math.ceil(low / step);
        List<Tick> ticks = IntStream.rangeClosed(0, MOST_LABELS)
                .mapToDouble(i -> (first + i) * step)
                .filter(value -> value <= high + step / 1e6)
                .mapToObj(value -> tick(place, value))
                .toList();
        return new Scale(place, ticks);
    }

    /** Runs from 0 to a little past a value, with labels such as 20% and 1.5 Mbit/s. */
    static Scale upTo(double max, Unit unit) {
        double end = max > 0 ? max * (1 + MARGIN) : 1;
        Scale plain = linear(0, end, 0);
        Unit said = unit == Unit.RATE ? Unit.SHARE : unit;
        // Such labels are too wide for every tick to have one.
        int stride = said != Unit.SHARE && plain.ticks.size() > MOST_LABELS / 2 ? 2 : 1;
        return new Scale(
                plain.place,
                IntStream.range(0, plain.ticks.size())
                        .mapToObj(i -> new Tick(
                                plain.ticks.get(i).place,
                                i == 0
                                        ? "0"
                                        : i % stride == 0
                                                ? said.say(Numbers.portable(end * plain.ticks.get(i).place), 3)
                                                : "",
                                ""))
                        .toList());
    }

    /** Fits at least two distinct, rising values of a setting. A wide range that grows by factors is logarithmic. */
    static Scale over(double[] values, boolean mayBeLogarithmic) {
        double max = values[values.length - 1];
        double least = values[0] == 0 ? values[1] : values[0];
        boolean whole = DoubleStream.of(values).allMatch(value -> value == Math.rint(value));
        boolean crowdsLeft = values.length == 2 || values[(values.length - 1) / 2] < max / 4;
        if (!mayBeLogarithmic || least < 0 || max < 9 * least || !crowdsLeft) {
            double margin = MARGIN * (max - values[0]);
            return linear(values[0] - margin, max + margin, whole ? 1 : 0);
        }
        // Zero has no logarithm, so it gets a place of its own, left of the rest.
        double span = Math.log10(max / least);
        Scale log = logarithmic(
                Math.log10(least) - span * (values[0] == 0 ? 4 * MARGIN : MARGIN), Math.log10(max) + span * MARGIN);
        DoubleUnaryOperator place = value -> value == 0 ? MARGIN : log.place.applyAsDouble(value);
        if (whole && values.length <= MOST_LABELS) {
            return new Scale(
                    place,
                    DoubleStream.of(values)
                            .mapToObj(value -> tick(place, value))
                            .toList());
        }
        Stream<Tick> zero = values[0] == 0 ? Stream.of(tick(place, 0)) : Stream.empty();
        return new Scale(
                place,
                Stream.concat(zero, log.ticks.stream().filter(tick -> values[0] > 0 || tick.place > 3 * MARGIN))
                        .toList());
    }

    private static Tick tick(DoubleUnaryOperator place, double value) {
        return new Tick(place.applyAsDouble(value), Numbers.rounded(value, 7).replace('-', '\u2212'), "");
    }

    double of(double value) {
        return place.applyAsDouble(value);
    }
}
