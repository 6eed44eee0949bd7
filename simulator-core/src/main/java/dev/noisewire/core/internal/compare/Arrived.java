package dev.noisewire.core.internal.compare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Counts the packets whose place is settled, and the sent ones that never came. */
public final class Arrived {
    /** A packet may come so many places late, and still be compared. */
    static final int LATEST = 16;

    /** Fewer packets cannot show that one byte is wrong more often than the others. */
    private static final int FEW = 20;

    private final SentPackets sent;
    private final Differences differences;
    private final BitSet seen = new BitSet();
    private long[] wrongByPlace = new long[0];

    /** Each packet before this one has come, or is counted as lost. */
    private int awaited;

    private long lostAtTheEnds;
    private long repeats;
    private long unmatched;
    private long unmatchedBits;
    private long ruined;
    private long ruinedFlips;

    Arrived(SentPackets sent, Differences differences) {
        this.sent = sent;
        this.differences = differences;
    }

    void compare(int number, byte[] arrived) {
        if (seen.get(number)) {
            repeats++;
            return;
        }
        seen.set(number);
        giveUpBefore(number - LATEST);
        byte[] packet = sent.get(number);
        if (packet.length > wrongByPlace.length) {
            wrongByPlace = Arrays.copyOf(wrongByPlace, packet.length);
        }
        for (int i = 0; i < packet.length; i++) {
            differences.add((long) (packet[i] ^ arrived[i]) << 56, Byte.SIZE);
            wrongByPlace[i] += packet[i] == arrived[i] ? 0 : 1;
        }
        differences.endPacket();
        if (sent.isUnlike(number, arrived)) {
            ruined++;
            ruinedFlips += sent.flips(number, arrived);
        }
    }

    void leaveOut(byte[] arrived) {
        unmatched++;
        unmatchedBits += (long) arrived.length * Byte.SIZE;
    }

    private void giveUpBefore(int end) {
        for (; awaited < end; awaited++) {
            differences.lose(seen.get(awaited) ? 0 : 1);
        }
    }

    /** If the log is whole, the packets that were sent after its last one are lost too. */
    void finish(boolean whole) {
        giveUpBefore(whole ? sent.size() : seen.length());
        lostAtTheEnds = Math.max(0, seen.nextSetBit(0)) + (whole ? sent.size() - seen.length() : 0L);
    }

    /** Returns the lost packets that come before the first one that arrived, or after the last. */
    public long lostAtTheEnds() {
        return lostAtTheEnds;
    }

    public long repeats() {
        return repeats;
    }

    /** Returns the packets that have no place in the order. */
    public long unmatched() {
        return unmatched;
    }

    public long unmatchedBits() {
        return unmatchedBits;
    }

    /** Returns the packets that were compared for their place alone, since they are no more like what was sent than chance. */
    public long ruined() {
        return ruined;
    }

    public long ruinedFlips() {
        return ruinedFlips;
    }

    /** Returns a byte, from 0, that is wrong in most packets while most bytes are not. */
    public OptionalInt oddByte() {
        long[] sorted = Arrays.stream(wrongByPlace).sorted().toArray();
        return IntStream.range(0, differences.packets() < FEW ? 0 : sorted.length)
                .filter(i -> 2 * wrongByPlace[i] > differences.packets()
                        && wrongByPlace[i] > 4 * sorted[(sorted.length - 1) / 2])
                .findFirst();
    }
}
