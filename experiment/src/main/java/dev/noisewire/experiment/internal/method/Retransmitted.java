package dev.noisewire.experiment.internal.method;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.crc.Catalogue;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.Memory;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.Estimate;
import dev.noisewire.core.internal.stats.Interval;
import dev.noisewire.core.internal.stats.Intervals;
import dev.noisewire.core.internal.stats.Moments;
import dev.noisewire.core.internal.stats.Rate;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.core.internal.stats.Traffic;
import dev.noisewire.core.internal.theory.ArqTheory;
import dev.noisewire.core.internal.theory.Exact;
import dev.noisewire.core.internal.theory.ExactRates;
import java.util.Optional;

/** Runs a protocol that repeats lost and rejected frames. Error rates are counted over the transmissions, and the rest over what the receiver keeps. */
record Retransmitted(Point point, Arq arq) implements Method {
    // A unit is long beside its warm-up, the frames in flight and the noise's memory.
    private static final int STRETCHES = 16;
    private static final int ROUND_TRIPS = 32;
    private static final int MEMORIES = 128;
    private static final int MOST_FOR_MEMORY = 1 << 20;

    /** Among the catalogue's CRCs from this width up, so few spoilt frames pass that a throughput keeps five digits without them. */
    private static final int WIDE_CRC = 24;

    @Override
    public Units units() {
        int inFlight = (int) arq.inFlight();
        double memory =
                MEMORIES * point.noise().model().memory().orElse(Memory.NONE).bits() / arq.pace();
        long least = Math.max((long) STRETCHES * Units.stretch(point), (long) Math.min(MOST_FOR_MEMORY, memory));
        return new Units(
                inFlight * (int) Bits.ceilDiv(Math.max(ROUND_TRIPS * arq.span(), least), inFlight),
                point.payloadBits(),
                inFlight,
                point.exposedBits() + arq.pace() - arq.frameTime());
    }

    @Override
    public Unit start(Testbench bench, long noiseBits) {
        return new ArqUnit(point, arq, bench, noiseBits);
    }

    @Override
    public Optional<Estimate> estimate(Measure measure, Tally tally) {
        boolean ofKept = measure == Measure.GOODPUT
                ? arq.discards() || arq.duplicates()
                : measure == Measure.EFFICIENCY || measure.needsLinkRate();
        if (!ofKept) {
            return new Counted(point).estimate(measure, tally);
        }
        return tally.traffic().map(traffic -> switch (measure) {
            case GOODPUT -> delivered(tally, traffic.bySent());
            case EFFICIENCY, THROUGHPUT ->
                delivered(tally, traffic.byTime(arq.pace())).times(utilisation());
            default ->
                new Counted(point)
                        .estimate(
                                tally,
                                measure.rate(),
                                tally.moments(measure.rate()).part(traffic.keptWrong()))
                        .times(utilisation()
                                * traffic.bySent().trials()
                                / traffic.byTime(arq.pace()).trials());
        });
    }

    private Estimate delivered(Tally tally, Moments moments) {
        return Estimate.of(
                moments,
                new Counted(point).clusters().map(sizes -> new Intervals(sizes).ofDelivered(tally, arq, moments)));
    }

    @Override
    public void addNotes(Measurement measurement, Experiment experiment, Notes notes) {
        Tally tally = measurement.tally();
        if (tally.traffic().isEmpty()) {
            int frames = units().framesEach();
            notes.add(
                    "no traffic",
                    frames,
                    at -> "warning: " + at + ", stop.time came before one unit of work, of up to " + frames
                            + " frames, was done, so throughput and latency are unknown; allow more time");
        } else if (isStuck(tally)) {
            notes.add(
                    "dead",
                    at -> "warning: " + at
                            + ", nothing gets through: "
                            + (tally.get(Count.DELIVERED_BITS) > 0
                                    ? "no ACK came back"
                                    : tally.get(Count.FRAMES_REJECTED) == 0
                                            ? "every frame was lost"
                                            : "the receiver rejected every frame; try a stronger code or shorter frames"));
        } else if (!tally.traffic().get().isSettled()) {
            notes.press(
                    "unsettled",
                    experiment.points().size() == 1
                            || experiment.question().shown().stream()
                                    .anyMatch(column -> column.needsLinkRate()
                                            && column.measure().isEmpty()));
            notes.add(
                    "unsettled",
                    at -> "note: latency is left empty " + at
                            + ": frames wait for so many round trips that it had not settled");
        }
        new Counted(point).addNotes(measurement, experiment, notes);
    }

    @Override
    public boolean isStuck(Tally tally) {
        return tally.get(Count.DELIVERED_BITS) == 0 || arq.losses().answers() == 1;
    }

    /** A Markov chain looks the same at any times that do not depend on it. Fixed noise needs its windows in step with the frames. */
    @Override
    public Optional<String> theoryObstacle() {
        ChannelModel model = point.noise().model();
        boolean matters = model.fixedFlips().isPresent()
                ? !arq.keepsItsPace() || utilisation() < 1
                : model.markov().filter(chain -> chain.states() > 1).isPresent() && !arq.keepsItsPace();
        return Optional.of("this noise has memory, and the protocol's pauses change where frames meet it")
                .filter(why -> matters);
    }

    @Override
    public ArqTheory protocol(ExactRates rates) {
        return ArqTheory.of(
                arq,
                point.noise()
                        .model()
                        .markov()
                        .filter(chain -> chain.states() == 1)
                        .map(memoryless -> rejected(rates)));
    }

    /** A spoilt frame is repeated unless it passes the checksum. */
    private Interval rejected(ExactRates rates) {
        Interval spoilt = rates.get(Rate.FRAME_ERROR_RATE).bounds();
        Exact corrupt = rates.get(Rate.CORRUPT_FRAME_RATE);
        return corrupt instanceof Exact.Unknown && hasProvenCrc()
                ? spoilt
                : Interval.ofShare(
                        spoilt.low() - corrupt.bounds().high(),
                        spoilt.high() - corrupt.bounds().low());
    }

    /** Width alone proves nothing: x^32 + 1 lets one pair of flips in 32 pass. */
    private boolean hasProvenCrc() {
        return point.link()
                        .crc()
                        .filter(crc -> crc.width() >= WIDE_CRC
                                && !Catalogue.namesOf(crc.generator()).isEmpty())
                        .isPresent()
                && Advice.onReach(point.link()).isEmpty();
    }

    @Override
    public double utilisation() {
        return arq.utilisation();
    }

    @Override
    public Delivery delivery(Tally tally) {
        double rate = requireNonNull(point.line().rate());
        Optional<Traffic> traffic = tally.traffic();
        return new Delivery(
                traffic.flatMap(Traffic::transmissionsPerFrame),
                traffic.flatMap(Traffic::meanLatency).map(bits -> bits / rate),
                traffic.flatMap(kept -> kept.latencyQuantile(0.99)).map(bits -> bits / rate));
    }
}
