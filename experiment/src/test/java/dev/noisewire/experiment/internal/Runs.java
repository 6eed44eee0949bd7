package dev.noisewire.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.run.LocalWorkers;
import dev.noisewire.experiment.internal.run.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs experiments that are written inline. */
final class Runs {
    private Runs() {}

    static Experiment experiment(String yaml) {
        return Definition.parse("{" + yaml + "}", "test", Map.of()).experiment();
    }

    static List<Row> rows(String yaml) {
        return run(experiment(yaml), 2).results().points();
    }

    static Results theory(String yaml) {
        return new Calculation(experiment(yaml)).execute((point, row) -> {});
    }

    static Results thresholds(String yaml) {
        return new Thresholds(Definition.parse("{" + yaml + "}").experimentWithoutStrength())
                .execute((point, row) -> {});
    }

    static Experiment only(Experiment all, int point) {
        return new Experiment(
                all.name(),
                List.of(all.points().get(point)),
                all.stop(),
                all.question(),
                all.definition(),
                all.files(),
                all.warnings());
    }

    static Run run(Experiment experiment, int threads) {
        return execute(new Run(experiment), experiment, threads);
    }

    static Run execute(Run run, Experiment experiment, int threads) {
        try (Workers workers = new LocalWorkers(experiment.points(), threads)) {
            run.execute(workers, (point, row) -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return run;
    }

    static List<List<Object>> counts(List<Row> rows) {
        return rows.stream()
                .map(row -> EnumSet.range(Count.PAYLOAD_BITS, Count.FRAMES_LOST).stream()
                        .map(count -> row.get(Names.column(count)))
                        .toList())
                .toList();
    }

    static List<Map<String, Object>> without(List<Row> rows, String... columns) {
        List<Map<String, Object>> maps = new ArrayList<>();
        rows.forEach(row -> maps.add(new HashMap<>(row.values())));
        maps.forEach(map -> map.keySet().removeAll(Set.of(columns)));
        return maps;
    }

    /** Allows 2.5 times the 95% interval's reach, some five standard deviations: one false alarm in a million. */
    static void assertAgrees(Row row, Measure measure, double exact) {
        double value = row.number(measure, "");
        assertThat(exact)
                .as("%s of %s", measure, row)
                .isBetween(
                        value - 2.5 * (value - row.number(measure, Row.LOW)) - 1e-12 * value,
                        value + 2.5 * (row.number(measure, Row.HIGH) - value) + 1e-12 * value);
    }

    static void assertAgrees(Row row, Rate rate, double exact) {
        assertAgrees(row, Measure.valueOf(rate.name()), exact);
    }
}
