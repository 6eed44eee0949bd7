package dev.noisewire.experiment.internal;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.Point;
import dev.noisewire.experiment.internal.result.Caveats;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.result.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/** The exact rates of an experiment's points, with nothing measured. */
public final class Calculation {
    private Calculation() {}

    /** The listener hears of the rows in order. Once {@code cancelled} is true, no further point is begun. */
    public static Results of(Experiment experiment, BiConsumer<Point, Row> listener, BooleanSupplier cancelled) {
        List<Point> points = experiment.points();
        Caveats caveats = new Caveats(experiment.stop());
        List<Row> rows = new ArrayList<>();
        // Large trellises take turns, since each needs much memory.
        (points.stream().allMatch(PointTheory::isQuick) ? points.parallelStream() : points.stream())
                .filter(point -> !cancelled.getAsBoolean())
                .map(point -> Map.entry(point, PointTheory.answer(point)))
                .forEachOrdered(entry -> {
                    Row row = Rows.theory(
                            experiment, entry.getKey(), entry.getValue().rates());
                    caveats.add(entry.getValue());
                    rows.add(row);
                    listener.accept(entry.getKey(), row);
                });
        return Results.of(experiment, rows, caveats.lines());
    }
}
