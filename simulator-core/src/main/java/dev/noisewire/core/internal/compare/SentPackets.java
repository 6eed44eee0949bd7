package dev.noisewire.core.internal.compare;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The packets that were sent, in order, with an index by which a damaged one can be found from any piece that is whole. */
public final class SentPackets {
    public static final int MOST = 1 << 22;

    private static final int PIECES = 4;
    private static final long PLACE = MOST - 1;

    private final List<byte[]> packets;

    /** Each entry is a hash in the high bits, and a packet's number in the low ones. */
    private final long[] index;

    public SentPackets(List<byte[]> packets) {
        this.packets = packets;
        index = new long[packets.size() * (PIECES + 1)];
        Arrays.setAll(index, i -> key(packets.get(i / (PIECES + 1)), i % (PIECES + 1)) | i / (PIECES + 1));
        Arrays.sort(index);
    }

    /** Hashes the start of one quarter, or else the whole packet. */
    private static long key(byte[] packet, int piece) {
        int from = piece == PIECES ? 0 : packet.length * piece / PIECES;
        int to = piece == PIECES ? packet.length : Math.min(from + Long.BYTES, packet.length * (piece + 1) / PIECES);
        long hash = piece;
        for (int i = from; i < to; i++) {
            hash = hash * 257 + packet[i];
        }
        return Seeds.derive(hash, packet.length) & ~PLACE;
    }

    public int size() {
        return packets.size();
    }

    byte[] get(int number) {
        return packets.get(number);
    }

    /** Returns, for each piece of a packet, the first packet after a given one that has the same piece. */
    IntStream sharingAPiece(byte[] packet, int after) {
        return IntStream.rangeClosed(0, after + 1 < size() ? PIECES : -1)
                .map(piece -> next(key(packet, piece), after))
                .filter(number -> number >= 0);
    }

    /** Tells whether this very packet was sent at any time. */
    boolean holds(byte[] packet) {
        int number = next(key(packet, PIECES), -1);
        return number >= 0 && Arrays.equals(packets.get(number), packet);
    }

    private int next(long key, int after) {
        int found = Arrays.binarySearch(index, key | after + 1);
        int next = found < 0 ? -found - 1 : found;
        return next < index.length && (index[next] & ~PLACE) == key ? (int) (index[next] & PLACE) : -1;
    }

    /** Whether over a quarter of a packet's bits are wrong, and chance would do as well within three standard deviations. */
    boolean isUnlike(int number, byte[] arrived) {
        double bits = arrived.length * Byte.SIZE;
        return flips(number, arrived) > Math.max(bits / 4, bits / 2 - 1.5 * Math.sqrt(bits));
    }

    /** Returns the flips that turn a packet into this one, which has the same length. */
    int flips(int number, byte[] arrived) {
        byte[] packet = packets.get(number);
        int flips = 0;
        int at = 0;
        for (; at + Long.BYTES <= packet.length; at += Long.BYTES) {
            flips += Long.bitCount(Bits.getLong(packet, at) ^ Bits.getLong(arrived, at));
        }
        for (; at < packet.length; at++) {
            flips += Integer.bitCount((packet[at] ^ arrived[at]) & 0xFF);
        }
        return flips;
    }
}
