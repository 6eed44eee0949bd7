package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.Point;
import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.sampling.Mixture;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;

/** Measures a batch, unit by unit. One thread makes, uses and closes it. */
final class BatchRunner implements AutoCloseable {
    /** Measures the unit that starts at a frame. */
    interface Unit {
        Tally run(long firstFrame, int frames) throws IOException;

        /** Returns what a unit that was cancelled has counted. */
        default Tally fragment() {
            return new Tally();
        }

        /** Returns how far the unit under way has come, from 0 to 1. Any thread may call this. */
        default double progress() {
            return 0;
        }
    }

    private final Carrier carrier = new Carrier();
    private final BooleanSupplier abandoned;
    private byte[] payloads = {};
    private volatile IntToDoubleFunction progress = point -> 0;

    /** A batch asks now and then whether it is still wanted. */
    BatchRunner(BooleanSupplier abandoned) {
        this.abandoned = abandoned;
    }

    Batch.Result run(Point point, Batch batch) throws IOException {
        long start = System.nanoTime();
        DoubleSupplier seconds = () -> (System.nanoTime() - start) / 1e9;
        int framesEach = Units.of(point).framesEach();
        Unit unit = point.arq().isPresent()
                ? new ArqUnit(point, carrier, batch.noiseBits())
                : backToBack(point, framesEach);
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

    private Batch.Result run(Unit unit, int framesEach, Batch batch, DoubleSupplier seconds) throws IOException {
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

    private Unit backToBack(Point point, int framesEach) {
        long payloadSeed = point.seedFor("payload");
        long noiseSeed = point.seedFor("noise");
        int payload = point.link().payload();

        return (firstFrame, frames) -> {
            payloads = Bits.withRoom(payloads, frames * payload);
            point.source().fill(payloads, frames * payload, firstFrame * payload, payloadSeed);
            Noise noise = point.isWeighted()
                    ? Mixture.of(point.link(), point.noise().model()).start(noiseSeed, firstFrame, framesEach)
                    : point.channel().start(noiseSeed, firstFrame * point.exposedBits());
            return carrier.carry(point, new Carrier.Stretch(payloads, firstFrame, frames), noise, frame -> {});
        };
    }

    @Override
    public void close() {
        carrier.close();
    }
}
