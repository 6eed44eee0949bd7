package dev.noisewire.experiment.internal.result;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.experiment.internal.method.Notes;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Gathers an experiment's points into rows, notes and a conclusion. Not thread-safe. */
public final class ResultsBuilder {
    private final Experiment experiment;
    private final Notes notes = new Notes();
    private final Optional<Conclusion> conclusion;
    private final List<Row> rows = new ArrayList<>();
    private final IdentityHashMap<Point, Integer> rowOf = new IdentityHashMap<>();

    public ResultsBuilder(Experiment experiment) {
        this.experiment = experiment;

        conclusion = experiment.question().target().map(target -> new Conclusion(experiment, target));
    }

    /** Returns the point's row, with {@code chosen} still empty. */
    public Row add(PointResult result) {
        Row row = Rows.of(experiment, result);
        Caveats.add(result, experiment, notes);
        conclusion.ifPresent(open -> open.add(result));
        rowOf.put(result.point(), rows.size());
        rows.add(row);
        return row;
    }

    public Results build() {
        List<String> sentences = conclusion
                .filter(any -> !rows.isEmpty())
                .map(all -> all.draw((point, chosen) -> {
                    Integer index = rowOf.get(point);
                    if (index != null) {
                        rows.set(index, rows.get(index).with(Rows.CHOSEN, chosen));
                    }
                }))
                .orElse(List.of());
        return Results.of(experiment, List.copyOf(rows), notes.lines(), sentences);
    }
}
