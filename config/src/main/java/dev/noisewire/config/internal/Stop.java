package dev.noisewire.config.internal;

import dev.noisewire.config.internal.keys.Key;
import dev.noisewire.config.internal.syntax.Quantity;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.Numbers;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * When a point has been measured enough: at the first limit that it reaches.
 *
 * @param errors frames that did not arrive intact
 * @param bits payload bits sent
 */
public record Stop(long errors, long bits, double seconds) {
    /** Stands for a limit that was not set. */
    public static final long NEVER = Long.MAX_VALUE;

    /** Small enough that the wire bits of any link but the most wasteful still fit in a long. */
    private static final long MAX = 100_000_000_000_000_000L;

    static Stop read(Definition definition) {
        Value errors = definition.get(Key.STOP_ERRORS);
        Value bits = definition.get(Key.STOP_BITS);
        Value time = definition.get(Key.STOP_TIME);
        if (bits == null && time == null) {
            // A clean enough channel never reaches an error limit.
            return errors == null
                    ? new Stop(1000, 10_000_000_000L, Double.POSITIVE_INFINITY)
                    : new Stop(count(errors, Quantity.NUMBER), 100_000_000_000L, Double.POSITIVE_INFINITY);
        }
        return new Stop(
                count(errors, Quantity.NUMBER),
                count(bits, Quantity.BITS),
                time == null ? Double.POSITIVE_INFINITY : Scalars.seconds(time));
    }

    private static long count(@Nullable Value value, Quantity quantity) {
        return value == null ? NEVER : Scalars.whole(value, Scalars.number(value, quantity), 1, MAX);
    }

    /** Says the rule in words: {@code 1000 damaged frames or 1e10 payload bits}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" or ");
        if (errors != NEVER) {
            text.add(Numbers.exact((double) errors) + " damaged frame" + (errors == 1 ? "" : "s"));
        }
        if (bits != NEVER) {
            text.add(Numbers.exact((double) bits) + " payload bits");
        }
        if (Double.isFinite(seconds)) {
            text.add(Numbers.exact(seconds) + " s");
        }
        return text.toString();
    }
}
