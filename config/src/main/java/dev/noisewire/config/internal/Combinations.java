package dev.noisewire.config.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.NoiseSetting;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Sampling;
import dev.noisewire.config.internal.settings.Transport;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Words;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.arq.Timing;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.stage.Codecs;
import dev.noisewire.core.internal.stage.Stage;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The one place that says which settings go together at a point. */
public final class Combinations {
    private static final long MOST_IN_FLIGHT = 100_000;
    private static final double LONGEST_ROUND_TRIP = 1e12;

    private Combinations() {}

    /** Throws at the key that does not fit the rest. */
    static void check(Point point, Definition definition) {
        Map<Key, Optional<String>> problems = new EnumMap<>(Key.class);
        problems.put(Key.DECODER, againstDecoder(point).map(why -> Codecs.decoderName(point.link()) + " needs " + why));
        point.arq().ifPresent(arq -> {
            problems.put(Key.ARQ, against(arq));
            problems.put(Key.ARQ_WINDOW, againstWindow(arq));
            problems.put(Key.ACK_BYTES, againstAnswers(arq));
            problems.put(Key.ACK_TIMEOUT, againstTimeout(arq).filter(why -> definition.has(Key.ACK_TIMEOUT)));
        });
        if (point.sampling() == Sampling.IMPORTANCE) {
            problems.put(
                    Key.SAMPLING,
                    againstImportance(point).map(why -> "importance " + why + "; measure that with sampling: plain"));
        }
        if (definition.has(Key.STOP_PRECISION) && point.noise().model().memory().isEmpty()) {
            problems.put(
                    Key.STOP_PRECISION,
                    Optional.of("needs an interval, and "
                            + (point.noise().model().recording().isPresent()
                                    ? "a trace"
                                    : point.noise().name()) + " has none; stop by bits instead"));
        }
        problems.forEach((key, problem) -> problem.ifPresent(why -> {
            throw requireNonNull(definition.get(key)).error(why);
        }));
    }

    private static Optional<String> againstDecoder(Point point) {
        if (!Stage.of(point.link()).needsReliabilities()) {
            return Optional.empty();
        }
        return point.noise().model().soft().isEmpty()
                ? Optional.of("awgn or rayleigh noise, since " + point.noise().name() + " gives no reliabilities")
                : Optional.of("transport: memory, since tcp carries no reliabilities")
                        .filter(why -> point.transport() == Transport.TCP);
    }

    private static Optional<String> against(Arq arq) {
        if (arq.timing().roundTrip() > LONGEST_ROUND_TRIP) {
            return Optional.of(
                    "a round trip holds " + Numbers.rounded(arq.timing().roundTrip(), 3) + " bits, and the limit is "
                            + Numbers.exact(LONGEST_ROUND_TRIP));
        }
        return Optional.of(arq.inFlight())
                .filter(frames -> frames > MOST_IN_FLIGHT)
                .map(frames -> frames + " frames would be in flight, and the limit is " + MOST_IN_FLIGHT
                        + "; use a smaller window, or longer frames");
    }

    private static Optional<String> againstWindow(Arq arq) {
        if (arq.isSafe()) {
            return Optional.empty();
        }
        int needed = arq.sequenceBits();
        while (Arq.largestWindow(arq.scheme(), needed) < arq.window()) {
            needed++;
        }
        return Optional.of("with " + Words.count(arq.sequenceBits(), "sequence bit")
                + ", the largest window that works for "
                + Names.of(arq.scheme()) + " is " + Arq.largestWindow(arq.scheme(), arq.sequenceBits())
                + "; in one of " + arq.window() + ", an old frame could pass for a new one, unless sequence-bits is "
                + needed);
    }

    /** An answer leaves at once, so the one before it must have left the return line. */
    private static Optional<String> againstAnswers(Arq arq) {
        Timing timing = arq.timing();
        return timing.answerTime() > timing.frameTime() && (arq.window() > 1 || timing.isHasty())
                ? Optional.of(
                        "answers that are longer than the frames would pile up on the return line; the limit here is "
                                + Numbers.exact(timing.frameTime() / Byte.SIZE) + " bytes")
                : Optional.empty();
    }

    private static Optional<String> againstTimeout(Arq arq) {
        Timing timing = arq.timing();
        if (timing.timeout() > LONGEST_ROUND_TRIP) {
            return Optional.of("lasts " + Numbers.rounded(timing.timeout(), 3) + " bits, and the limit is "
                    + Numbers.exact(LONGEST_ROUND_TRIP));
        }
        // Noise on headers can lose frames too, where the protocol itself expects no loss.
        long frames = Math.max(arq.span(), Math.min(arq.window(), timing.framesWithin(timing.timeout())));
        return Optional.of(frames + " frames would go out during one wait, and the limit is " + MOST_IN_FLIGHT
                        + "; use a timeout nearer the round trip, or a smaller window")
                .filter(why -> frames > MOST_IN_FLIGHT);
    }

    /** Returns why importance sampling cannot measure a point, if it cannot. */
    public static Optional<String> againstImportance(Point point) {
        if (point.noise().model().markov().isEmpty()) {
            return Optional.of("covers bsc, awgn, rayleigh, gilbert-elliott and markov noise, but not "
                    + point.noise().name());
        }
        if (!Codes.isBlock(point.link().code())) {
            return Optional.of("covers block codes on their own, but " + point.codeName() + " is "
                    + (Codes.chain(point.link().code()).isPresent() ? "a chain" : "a convolutional code"));
        }
        if (Stage.of(point.link()).needsReliabilities()) {
            return Optional.of("needs hard decisions, but the decoder is " + Codecs.decoderName(point.link()));
        }
        if (Codes.isUsers(point.link().code())) {
            return Optional.of("needs a code whose distance is known, but that of " + point.codeName() + " is not");
        }
        if (point.arq().isPresent()) {
            return Optional.of("draws each frame on its own, so it cannot drive arq");
        }
        if (point.line().loss() > 0) {
            return Optional.of(
                    "draws only flips, so it cannot follow link.loss, which changes no rate of bits or codewords");
        }
        if (point.noise().hits() == NoiseSetting.Hits.WIRE) {
            return Optional.of("covers noise on the codewords only, but noise.hits is wire");
        }
        return Optional.of(
                        "needs a chance of a flip that a double can hold, which awgn has only up to an Es/N0 of 28 dB")
                .filter(why -> point.noise().underflows());
    }
}
