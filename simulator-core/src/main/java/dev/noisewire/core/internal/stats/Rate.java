package dev.noisewire.core.internal.stats;

import static dev.noisewire.core.internal.stats.Count.CHANNEL_BITS;
import static dev.noisewire.core.internal.stats.Count.CHANNEL_FLIPS;
import static dev.noisewire.core.internal.stats.Count.CODEWORDS;
import static dev.noisewire.core.internal.stats.Count.CORRECTED;
import static dev.noisewire.core.internal.stats.Count.FRAMES;
import static dev.noisewire.core.internal.stats.Count.FRAMES_CORRUPT;
import static dev.noisewire.core.internal.stats.Count.FRAMES_LOST;
import static dev.noisewire.core.internal.stats.Count.FRAMES_REJECTED;
import static dev.noisewire.core.internal.stats.Count.MISCORRECTED;
import static dev.noisewire.core.internal.stats.Count.PAYLOAD_BITS;
import static dev.noisewire.core.internal.stats.Count.RESIDUAL_BIT_ERRORS;
import static dev.noisewire.core.internal.stats.Count.UNCORRECTABLE;
import static dev.noisewire.core.internal.stats.Count.UNDETECTED;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.stage.Stage;
import java.util.EnumSet;
import java.util.Set;

/** The rates that results report: each is a sum of event counts over a count of trials. */
public enum Rate {
    CHANNEL_BER(CHANNEL_BITS, bit(CHANNEL_FLIPS)),
    RESIDUAL_BER(PAYLOAD_BITS, bit(RESIDUAL_BIT_ERRORS)),
    CORRECTED_RATE(CODEWORDS, bit(CORRECTED)),
    UNCORRECTABLE_RATE(CODEWORDS, bit(UNCORRECTABLE)),
    MISCORRECTED_RATE(CODEWORDS, bit(MISCORRECTED)),
    UNDETECTED_RATE(CODEWORDS, bit(UNDETECTED)),
    WORD_ERROR_RATE(CODEWORDS, bit(UNCORRECTABLE) | bit(MISCORRECTED) | bit(UNDETECTED)),
    FRAME_ERROR_RATE(FRAMES, bit(FRAMES_REJECTED) | bit(FRAMES_CORRUPT) | bit(FRAMES_LOST)),
    CORRUPT_FRAME_RATE(FRAMES, bit(FRAMES_CORRUPT)),
    DELIVERED_BER(Count.DELIVERED_BITS, bit(Count.DELIVERED_BIT_ERRORS)),
    INNER_BER(Count.INNER_BITS, bit(Count.INNER_BIT_ERRORS));

    private final Count trials;
    private final int events;

    Rate(Count trials, int events) {
        this.trials = trials;
        this.events = events;
    }

    /** Returns a new set of the rates that every link has. */
    public static Set<Rate> common() {
        return EnumSet.range(CHANNEL_BER, DELIVERED_BER);
    }

    /** Returns a new set of the rates that mean anything on a link. */
    public static Set<Rate> of(LinkSettings link) {
        return Stage.of(link).outer().isPresent() ? EnumSet.allOf(Rate.class) : common();
    }

    private static int bit(Count count) {
        return 1 << count.ordinal();
    }

    long trials(long[] counts) {
        return counts[trials.ordinal()];
    }

    long events(long[] counts) {
        long sum = 0;
        for (int rest = events; rest != 0; rest &= rest - 1) {
            sum += counts[Integer.numberOfTrailingZeros(rest)];
        }
        return sum;
    }
}
