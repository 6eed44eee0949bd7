package dev.noisewire.config.internal;

import dev.noisewire.config.internal.keys.Key;
import dev.noisewire.config.internal.syntax.Quantity;
import dev.noisewire.config.internal.syntax.Ranges;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.frame.FrameHeader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's own link, on which goodput and times are reckoned. It changes no count.
 *
 * @param header the bytes that each frame is charged beside its body
 * @param rate bits a second, or null if not given
 */
public record Line(int header, @Nullable Double rate) {
    private static final int LONGEST_HEADER = 1 << 16;
    private static final double SLOWEST = 1e-3;
    private static final double FASTEST = 1e18;

    static List<Line> read(Definition definition) {
        Value headers = definition.get(Key.FRAME_HEADER);
        Value given = definition.get(Key.LINK_RATE);
        List<Long> sizes = headers == null
                ? List.of((long) FrameHeader.BYTES)
                : Ranges.wholes(headers, Quantity.BYTES, 0, LONGEST_HEADER);
        if (given == null) {
            return sizes.stream().map(size -> new Line(size.intValue(), null)).toList();
        }
        List<Double> rates = Ranges.reals(given, Quantity.BIT_RATE);
        for (double rate : rates) {
            if (rate < SLOWEST || rate > FASTEST) {
                throw given.error("must be from " + Numbers.exact(SLOWEST) + " to " + Numbers.exact(FASTEST)
                        + " bit/s, but is " + Numbers.exact(rate));
            }
        }
        Ranges.checkSize(given.origin(), (double) sizes.size() * rates.size());
        return sizes.stream()
                .flatMap(size -> rates.stream().map(rate -> new Line(size.intValue(), rate)))
                .toList();
    }
}
