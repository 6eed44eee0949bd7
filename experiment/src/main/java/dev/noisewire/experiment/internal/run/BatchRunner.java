package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.Point;
import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.sampling.Mixture;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/** Measures a batch, unit by unit. One thread makes, uses and closes it. */
final class BatchRunner implements AutoCloseable {
    /** Measures the unit that starts at a frame. */
    interface Unit {
        Tally run(long firstFrame, int frames) throws IOException;
    }

    private final Carrier carrier = new Carrier();
    private final BooleanSupplier abandoned;
    private byte[] payloads = {};

    /** A long unit asks now and then whether it is still wanted. */
    BatchRunner(BooleanSupplier abandoned) {
        this.abandoned = abandoned;
    }

    Batch.Result run(Point point, Batch batch) throws IOException {
        long start = System.nanoTime();
        int framesEach = Units.of(point).framesEach();
        Unit unit = point.arq().isPresent() ? new ArqUnit(point, carrier, abandoned) : backToBack(point, framesEach);
        Tally tally = new Tally();
        for (long done = 0;
                done < batch.frames() && tally.events(Rate.FRAME_ERROR_RATE) < batch.errorLimit();
                done += framesEach) {
            tally.add(unit.run(batch.firstFrame() + done, (int) Math.min(framesEach, batch.frames() - done)));
        }
        return new Batch.Result(tally, (System.nanoTime() - start) / 1e9);
    }

    private Unit backToBack(Point point, int framesEach) {
        long payloadSeed = point.seedFor("payload");
        long noiseSeed = point.seedFor("noise");
        int payload = point.link().payload();
        Mixture mixture =
                point.isWeighted() ? Mixture.of(point.link(), point.noise().model()) : null;
        return (firstFrame, frames) -> {
            payloads = Bits.withRoom(payloads, frames * payload);
            point.source().fill(payloads, frames * payload, firstFrame * payload, payloadSeed);
            Noise noise = mixture != null
                    ? mixture.start(noiseSeed, firstFrame, framesEach)
                    : point.channel().start(noiseSeed, firstFrame * point.exposedBits());
            return carrier.carry(point, new Carrier.Stretch(payloads, firstFrame, frames), noise, frame -> {});
        };
    }

    @Override
    public void close() {
        carrier.close();
    }
}
