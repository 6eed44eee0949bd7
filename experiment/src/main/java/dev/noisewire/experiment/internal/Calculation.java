package dev.noisewire.experiment.internal;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.crc.FrameCheck;
import dev.noisewire.core.internal.theory.ExactRates;
import dev.noisewire.experiment.internal.result.PointResult;
import dev.noisewire.experiment.internal.result.PointTheory;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.result.ResultsBuilder;
import dev.noisewire.experiment.internal.result.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The exact rates of an experiment's points, with nothing measured. */
public final class Calculation {
    /** Points this quick are shared between cores. Slower ones share the cores themselves, or need much memory. */
    private static final double LIGHT_SECONDS = 0.02;

    /** Each payload size costs the default checksum a count of its own, which a long sweep should not wait for unasked. */
    private static final double UNASKED_SECONDS = 20;

    private static final double UNNOTICED_SECONDS = 0.2;

    private final Experiment experiment;
    private final boolean followsCrc;
    private final double seconds;
    private final boolean light;
    private final Map<List<Object>, ExactRates> slow = new HashMap<>();
    private volatile boolean cancelled;
    private volatile double pointsDone;

    /** Computes every column that can be had in reasonable time. */
    public Calculation(Experiment experiment) {
        this(experiment, true);
    }

    /** Takes whether every column will be seen, or only those of the terminal's table. */
    public Calculation(Experiment experiment, boolean everyColumn) {
        this.experiment = experiment;
        Map<Object, Double> crcWork = new HashMap<>();
        double sum = 0;
        boolean allLight = true;
        for (Point point : experiment.points()) {
            PointTheory theory = new PointTheory(point);
            sum += theory.seconds();
            crcWork.put(theory.crcWork(), theory.crcSeconds());
            allLight &= theory.seconds() <= PointTheory.QUICK_SECONDS && theory.crcSeconds() <= LIGHT_SECONDS;
        }
        double crcSeconds =
                crcWork.values().stream().mapToDouble(Double::doubleValue).sum();
        followsCrc = everyColumn
                ? crcSeconds <= UNASKED_SECONDS || experiment.asksAboutChecksum() || hasOwnCrc(experiment)
                : showsCrc(experiment, crcSeconds);
        seconds = sum + (followsCrc ? crcSeconds : 0);
        light = allLight;
    }

    private static boolean hasOwnCrc(Experiment experiment) {
        return experiment.points().stream()
                .flatMap(point -> point.link().crc().stream())
                .anyMatch(crc -> !FrameCheck.isCrc32c(crc));
    }

    /** A single point's story has a line for corrupt frames, and a protocol does not repeat them. */
    private static boolean showsCrc(Experiment experiment, double crcSeconds) {
        boolean single = experiment.points().size() == 1;
        return experiment.question().concernsChecksum()
                || (single && (crcSeconds <= UNNOTICED_SECONDS || experiment.asksAboutChecksum()))
                || (experiment.usesArq() && hasOwnCrc(experiment));
    }

    /** Returns roughly how long all the points take on one core. */
    public double seconds() {
        return seconds;
    }

    /** Returns the share that is done. Any thread may call this. */
    public double progress() {
        return pointsDone / experiment.points().size();
    }

    /** Makes {@link #execute} return soon. Any thread may call this. */
    public void cancel() {
        cancelled = true;
    }

    /** The listener hears of the rows in order. */
    public Results execute(BiConsumer<Point, Row> listener) {
        ResultsBuilder results = new ResultsBuilder(experiment);
        (light ? experiment.points().parallelStream() : experiment.points().stream())
                .flatMap(point -> rates(point).map(rates -> Map.entry(point, rates)).stream())
                .forEachOrdered(entry -> {
                    if (cancelled) {
                        return;
                    }
                    Row row = results.add(new PointResult(entry.getKey(), entry.getValue()));
                    pointsDone = Math.floor(pointsDone) + 1;
                    listener.accept(entry.getKey(), row);
                });
        return results.build();
    }

    private Optional<ExactRates> rates(Point point) {
        List<Object> subject = PointTheory.subject(point);
        Optional<ExactRates> rates = Optional.ofNullable(slow.get(subject)).or(() -> compute(point));
        rates.filter(any -> !light).ifPresent(known -> slow.put(subject, known));
        return rates;
    }

    private Optional<ExactRates> compute(Point point) {
        double before = pointsDone;
        return Cancellation.unless(() -> cancelled, () -> {
            Cancellation.check();
            PointTheory theory = new PointTheory(point);
            return followsCrc
                    ? theory.rates(done -> {
                        if (!light) {
                            pointsDone = before + Math.min(0.999, done);
                        }
                    })
                    : theory.withoutCrc("it takes long, and was not asked for; --plot corrupt_frame_rate asks for it");
        });
    }
}
