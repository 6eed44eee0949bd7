package dev.noisewire.core.internal.noise;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/** Replays recorded flips, once. It declares no memory, since one recording cannot tell how long a burst the line may bring next. */
public final class Trace implements ChannelModel {
    /** So many packets in a row, each of so many bits. */
    public record Packets(long count, long bits) {}

    private final long[] offsets;
    private final List<Packets> packets;
    private final long lost;
    private final OptionalLong length;

    /** Keeps the array, and sorts it. The length is that of the recording in bits, if it is known. */
    public Trace(long[] offsets, OptionalLong length) {
        this(offsets, length, List.of(), 0);
    }

    /** Also takes the packets that lie end to end in the recording, if it is made of any, and how many more were lost. */
    public Trace(long[] offsets, OptionalLong length, List<Packets> packets, long lost) {
        this.packets = packets;
        this.lost = lost;
        this.length = length;
        this.offsets = offsets;
        Arrays.sort(offsets);
        for (int i = 0; i < offsets.length; i++) {
            if (offsets[i] < 0 || (i > 0 && offsets[i] == offsets[i - 1])) {
                throw new IllegalArgumentException(
                        "the bit offset " + offsets[i] + (offsets[i] < 0 ? " is negative" : " is listed twice"));
            }
        }
    }

    public OptionalLong length() {
        return length;
    }

    /** Returns how many bits are known to have been recorded: its length, or else those up to and with the last flip. */
    public long extent() {
        return length.orElse(offsets.length == 0 ? 0 : offsets[offsets.length - 1] + 1);
    }

    public List<Packets> packets() {
        return packets;
    }

    public int flips() {
        return offsets.length;
    }

    /** Returns where a flip lies. They are numbered in order. */
    public long offset(int flip) {
        return offsets[flip];
    }

    public Recording size() {
        return new Recording(
                extent(),
                offsets.length,
                packets.stream().mapToLong(Packets::count).sum(),
                lost,
                packets.stream().mapToLong(Packets::bits).max().orElse(0));
    }

    /** Returns a hash of the flips. */
    public long digest() {
        return LongStream.of(offsets).reduce(0, Seeds::derive);
    }

    @Override
    public Optional<Trace> recording() {
        return Optional.of(this);
    }

    @Override
    public Noise start(long seed, long offset) {
        return new PositionedNoise(offset) {
            @Override
            long flip(byte[] data, long shift, long from, long to) {
                return flipListed(offsets, data, shift, from, to);
            }
        };
    }
}
