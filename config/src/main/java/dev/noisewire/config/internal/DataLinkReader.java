package dev.noisewire.config.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.settings.DataLink;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Retransmission;
import dev.noisewire.config.internal.syntax.Quantity;
import dev.noisewire.config.internal.syntax.Ranges;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.arq.Scheme;
import dev.noisewire.core.internal.frame.FrameHeader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Expands the header, the rate, the delay, the loss and the protocol into every combination. */
final class DataLinkReader {
    static final String NEEDS_RATE = " needs link.rate; add 'link: {rate: 115200}', or pass --link-rate 115200";

    private static final int LONGEST_HEADER = 1 << 16;
    private static final double SLOWEST = 1e-3;
    private static final double FASTEST = 1e18;
    private static final double LONGEST_DELAY = 1e6;
    private static final long WIDEST_WINDOW = 1_000_000_000;

    private static final int MOST_SEQUENCE_BITS = 32;
    private static final List<Key> OF_PROTOCOL =
            List.of(Key.SEQUENCE_BITS, Key.ACK_BYTES, Key.ACK_LOSS, Key.ACK_TIMEOUT);

    private DataLinkReader() {}

    static List<DataLink> read(Definition definition) {
        List<Long> headers =
                Sweep.wholes(definition.get(Key.FRAME_HEADER), Quantity.BYTES, FrameHeader.BYTES, 0, LONGEST_HEADER);
        List<Double> rates =
                reals(definition.get(Key.LINK_RATE), Quantity.BIT_RATE, Double.NaN, SLOWEST, FASTEST, " bit/s");
        List<Double> delays = reals(definition.get(Key.LINK_DELAY), Quantity.SECONDS, 0, 0, LONGEST_DELAY, " s");
        List<Double> losses = chances(definition.get(Key.LINK_LOSS));
        List<Retransmission> protocols = protocols(definition);
        Ranges.checkSize(
                definition.origin(),
                (double) headers.size() * rates.size() * delays.size() * losses.size() * protocols.size());
        List<DataLink> lines = new ArrayList<>();
        protocols.forEach(protocol -> headers.forEach(header ->
                rates.forEach(rate -> delays.forEach(delay -> losses.forEach(loss -> lines.add(
                        new DataLink(header.intValue(), rate.isNaN() ? null : rate, delay, loss, protocol)))))));
        return lines;
    }

    private static List<Retransmission> protocols(Definition definition) {
        List<Scheme> schemes = Sweep.choices(definition.get(Key.ARQ), Scheme.class);
        List<Optional<Long>> windows = windows(definition.get(Key.ARQ_WINDOW), schemes);
        if (schemes.equals(List.of(Scheme.NONE))) {
            OF_PROTOCOL.stream().filter(definition::has).forEach(key -> {
                throw requireNonNull(definition.get(key))
                        .error("goes with arq: stop-and-wait, go-back-n or selective-repeat");
            });
        } else if (!definition.has(Key.LINK_RATE)) {
            throw requireNonNull(definition.get(Key.ARQ)).error("retransmission" + NEEDS_RATE);
        }
        List<Long> numberings =
                Sweep.wholes(definition.get(Key.SEQUENCE_BITS), Quantity.BITS, Arq.UNLIMITED, 1, MOST_SEQUENCE_BITS);
        List<Long> sizes = Sweep.wholes(definition.get(Key.ACK_BYTES), Quantity.BYTES, 0, 0, Limits.PAYLOAD);
        List<Double> losses = chances(definition.get(Key.ACK_LOSS));
        List<Optional<Double>> timeouts =
                reals(definition.get(Key.ACK_TIMEOUT), Quantity.SECONDS, Double.NaN, 0, 2 * LONGEST_DELAY, " s")
                        .stream()
                        .map(seconds -> Optional.of(seconds).filter(Double::isFinite))
                        .toList();
        Ranges.checkSize(
                definition.origin(),
                (double) windows.size() * numberings.size() * sizes.size() * losses.size() * timeouts.size());
        List<Retransmission> protocols = new ArrayList<>();
        for (Scheme scheme : schemes) {
            if (scheme == Scheme.NONE) {
                losses.forEach(loss -> protocols.add(Retransmission.none(loss)));
                continue;
            }
            for (Optional<Long> window : scheme.hasWindow() ? windows : List.of(Optional.<Long>empty())) {
                numberings.forEach(bits -> sizes.forEach(bytes ->
                        losses.forEach(loss -> timeouts.forEach(timeout -> protocols.add(new Retransmission(
                                scheme, window, bits.intValue(), bytes.intValue(), loss, timeout))))));
            }
        }
        return protocols;
    }

    private static List<Double> chances(@Nullable Value given) {
        return reals(given, Quantity.PROBABILITY, 0, 0, 1, "");
    }

    private static List<Double> reals(
            @Nullable Value given, Quantity quantity, double fallback, double min, double max, String unit) {
        if (given == null) {
            return List.of(fallback);
        }
        List<Double> values = Ranges.reals(given, quantity);
        for (double value : values) {
            if (value < min || value > max) {
                throw given.error("must be from " + Numbers.exact(min) + " to " + Numbers.exact(max) + unit
                        + ", but is " + Numbers.exact(value));
            }
        }
        return values;
    }

    private static List<Optional<Long>> windows(@Nullable Value given, List<Scheme> schemes) {
        if (given == null) {
            return List.of(Optional.empty());
        }
        if (schemes.stream().noneMatch(Scheme::hasWindow)) {
            throw given.error(
                    "goes with arq: go-back-n or selective-repeat; the window of fixed noise is noise.window");
        }
        return Ranges.wholes(given, Quantity.NUMBER, 1, WIDEST_WINDOW).stream()
                .map(Optional::of)
                .toList();
    }
}
