package dev.noisewire.core.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.arq.Losses;
import dev.noisewire.core.internal.arq.Scheme;
import dev.noisewire.core.internal.arq.SlidingWindow;
import dev.noisewire.core.internal.arq.SlidingWindow.Arrival;
import dev.noisewire.core.internal.arq.Timing;
import dev.noisewire.core.internal.arq.Transmission;
import dev.noisewire.core.internal.stats.Interval;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ArqTheoryTest {
    private static final int BATCHES = 40;

    /**
     * Theory is algebra, and the window a simulation that shares none of it. Six standard errors of 40 batches give a false alarm in
     * about one of 5,000 runs of this test.
     */
    @Property(tries = 400, seed = "1")
    void agreesWithTheSlidingWindow(@ForAll long seed) {
        Random random = new Random(seed);
        DoubleSupplier chance = () -> random.nextBoolean() ? 0 : random.nextDouble(0.02, 0.4);
        double rejected = chance.getAsDouble();
        Losses losses = new Losses(chance.getAsDouble(), chance.getAsDouble());
        Optional<Double> timeout = random.nextInt(4) == 0 ? Optional.empty() : Optional.of(random.nextInt(120) + 0.0);
        Arq arq = Arq.of(
                Scheme.values()[1 + random.nextInt(3)],
                random.nextBoolean() ? Optional.empty() : Optional.of(1 + random.nextLong(14)),
                Arq.UNLIMITED,
                Timing.of(10, random.nextInt(40), random.nextInt(10), timeout),
                losses);
        ArqTheory theory = ArqTheory.of(arq, Optional.of(new Interval(rejected, rejected)));

        SlidingWindow line = new SlidingWindow(arq, (frame, latency) -> {});
        double[] ofSent = new double[BATCHES];
        double[] ofTime = new double[BATCHES];
        double[] times = new double[BATCHES];
        for (int batch = 0; batch < BATCHES; batch++) {
            for (int i = 0; i < 1000; i++) {
                Arrival arrival = random.nextDouble() < losses.frames()
                        ? Arrival.LOST
                        : random.nextDouble() < rejected ? Arrival.REJECTED : Arrival.ACCEPTED;
                Transmission sent = line.sent(arrival, random.nextDouble() < losses.answers());
                ofSent[batch] += sent.awaited() ? 1e-3 : 0;
                times[batch] += (sent.end() - sent.start()) / arq.frameTime() / 1000;
            }
            ofTime[batch] = ofSent[batch] / times[batch];
        }
        assertWithin(theory.wanted(), ofSent, arq);
        assertWithin(theory.used(), ofTime, arq);
    }

    private static void assertWithin(Exact theory, double[] batches, Arq arq) {
        double mean = DoubleStream.of(batches).average().orElseThrow();
        double squares =
                DoubleStream.of(batches).map(x -> (x - mean) * (x - mean)).sum();
        // A line that loses nothing has no scatter, but its last cycle is cut short.
        double margin = 6 * Math.sqrt(squares / (BATCHES - 1) / BATCHES) + 1e-3 * mean;
        assertThat(mean)
                .as("%s on %s", theory, arq)
                .isBetween(theory.bounds().low() - margin, theory.bounds().high() + margin);
    }
}
