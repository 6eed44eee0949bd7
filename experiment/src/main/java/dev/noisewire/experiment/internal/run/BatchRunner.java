package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.stage.Stage;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.experiment.internal.method.Method;
import dev.noisewire.experiment.internal.method.StopReason;
import dev.noisewire.experiment.internal.method.Testbench;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;

/** Measures a batch, unit by unit. One thread makes, uses and closes it. */
final class BatchRunner implements AutoCloseable {

    private final Testbench bench = new Testbench();
    private final BooleanSupplier abandoned;

    private volatile IntToDoubleFunction progress = point -> 0;

    /** A batch asks now and then whether it is still wanted. */
    BatchRunner(BooleanSupplier abandoned) {
        this.abandoned = abandoned;
    }

    Batch.Result run(Point point, Batch batch) throws IOException {
        long start = System.nanoTime();
        DoubleSupplier seconds = () -> (System.nanoTime() - start) / 1e9;
        Stage.of(point.link()).expect(FrameSize.of(point.link()).coded(), batch.framesAhead());
        Method method = Method.of(point);
        int framesEach = method.units().framesEach();
        Method.Unit unit = method.start(bench, batch.noiseBits());
        progress =
                index -> index == batch.point() ? unit.progress() * (double) Math.min(framesEach, batch.frames()) : 0;
        try {
            return Cancellation.unless(
                            () -> abandoned.getAsBoolean() || seconds.getAsDouble() > batch.seconds(),
                            () -> run(unit, framesEach, batch, seconds))
                    .orElseGet(() -> new Batch.Result(unit.fragment(), seconds.getAsDouble(), StopReason.TIME));
        } finally {
            progress = index -> 0;
        }
    }

    private Batch.Result run(Method.Unit unit, int framesEach, Batch batch, DoubleSupplier seconds) throws IOException {
        Tally tally = new Tally();
        for (long done = 0;
                done < batch.frames() && tally.events(Rate.FRAME_ERROR_RATE) < batch.errorLimit();
                done += framesEach) {
            Cancellation.check();
            int frames = (int) Math.min(framesEach, batch.frames() - done);
            tally.add(unit.run(batch.firstFrame() + done, frames));
            if (tally.get(Count.FRAMES) < done + frames) {
                return new Batch.Result(tally, seconds.getAsDouble(), StopReason.TRACE);
            }
        }
        return new Batch.Result(tally, seconds.getAsDouble(), null);
    }

    /** Returns how many frames' worth of a point's work the unit under way has done. Any thread may call this. */
    double framesUnderWay(int point) {
        return progress.applyAsDouble(point);
    }

    @Override
    public void close() {
        bench.close();
    }
}
