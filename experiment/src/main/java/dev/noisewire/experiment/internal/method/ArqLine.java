package dev.noisewire.experiment.internal.method;

import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.Noise;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.arq.SlidingWindow;
import dev.noisewire.core.internal.arq.SlidingWindow.Arrival;
import dev.noisewire.core.internal.arq.Transmission;
import dev.noisewire.core.internal.frame.DecodedFrame;
import dev.noisewire.core.internal.noise.IdleNoise;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.netty.internal.Link;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A protocol whose every transmission crosses the real pipeline, and which goes by the receiver's verdict. One thread uses it. */
public final class ArqLine {
    /**
     * A transmission, with what only the receiver and the monitor know of it.
     *
     * @param corrected how many codewords the decoder changed
     * @param intact whether the receiver accepted it, and its payload is right
     */
    public record Crossing(Transmission transmission, boolean accepted, int corrected, boolean intact) {}

    /** Units of work start their noise this far into the line at most, so that positions fit in a long. */
    private static final double FURTHEST = 0x1p61;

    private final Point point;
    private final Arq arq;
    private final Testbench bench;
    private final long firstFrame;
    private final long payloadSeed;
    private final SlidingWindow window;
    private final Vanishing vanishing;
    private final int length;
    private final int exposedBits;
    private final byte[] payload;
    private final byte[] payloads;
    private final double start;
    private IdleNoise noise;

    /** How far into its noise the line is. The noise runs in whole bits, and so is behind by the rest. */
    private long position;

    private double behind;

    private boolean vanishes;
    private Arrival arrival = Arrival.LOST;
    private int corrected;
    private boolean intact;

    /** Starts an empty line, at the place that it would have reached after so many frames with no losses. */
    public ArqLine(
            Point point, Testbench bench, long firstFrame, Vanishing vanishing, SlidingWindow.Listener listener) {
        this.vanishing = vanishing;
        this.point = point;
        this.bench = bench;
        this.firstFrame = firstFrame;
        arq = point.arq().orElseThrow();
        payloadSeed = point.seedFor("payload");
        window = new SlidingWindow(arq, listener);
        length = point.link().payload();
        exposedBits = point.exposedBits();
        payload = Bits.withRoom(new byte[0], length);
        payloads = Bits.withRoom(new byte[0], Units.stretch(point) * length);
        start = (double) firstFrame * Method.of(point).units().noiseBitsPerFrame() % FURTHEST;
        noise = startNoise("noise");
    }

    private IdleNoise startNoise(String label) {
        position = (long) start;
        behind = 0;
        return point.channel().startIdling(point.seedFor(label), position);
    }

    /** Takes noise that follows a pattern back to where this line began. */
    void rewindPattern() {
        if (point.noise().model().markov().isEmpty()) {
            noise = startNoise("pattern");
        }
    }

    long position() {
        return position;
    }

    public SlidingWindow window() {
        return window;
    }

    /**
     * Makes up to a {@linkplain Units#stretch stretch} of transmissions.
     *
     * @param number the first one's among those that the point counts
     * @param wrapper may add to the noise
     */
    public Tally send(long number, int count, UnaryOperator<Noise> wrapper, Consumer<Crossing> observer)
            throws IOException {
        return bench.carry(
                point,
                new Testbench.Stretch(payloads, number, count, Optional.empty()),
                wrapper.apply(noise),
                this::look,
                inlet -> {
                    for (int i = 0; i < count; i++) {
                        observer.accept(transmit(inlet, i * length));
                    }
                });
    }

    private Crossing transmit(Link.Inlet inlet, int place) throws IOException {
        // A frame's payload follows from its number, so a repeat needs no copy kept.
        point.source().fill(payload, length, (firstFrame + window.next()) * length, payloadSeed);
        System.arraycopy(payload, 0, payloads, place, length); // If the frame's header is lost, nothing sets these.
        vanishes = vanishing.frame();
        arrival = Arrival.LOST;
        corrected = 0;
        intact = false;
        inlet.send(payloads, place, length);

        Transmission sent = window.sent(arrival, vanishing.answer());
        behind += sent.end() - sent.start() - arq.frameTime();
        long idle = (long) behind;
        behind -= (double) idle;
        position += exposedBits + idle;
        if (idle > 0) {
            noise.idle(idle);
        }
        return new Crossing(sent, arrival == Arrival.ACCEPTED, corrected, intact);
    }

    private boolean look(DecodedFrame frame) {
        if (vanishes) {
            return false;
        }
        arrival = frame.isAccepted() ? Arrival.ACCEPTED : Arrival.REJECTED;
        corrected = frame.verdicts().count(Verdict.CORRECTED);
        intact = frame.isAccepted() && frame.payload().equals(ByteBuffer.wrap(payload, 0, length));
        return true;
    }
}
