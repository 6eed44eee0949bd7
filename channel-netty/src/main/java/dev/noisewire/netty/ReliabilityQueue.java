package dev.noisewire.netty;

import dev.noisewire.core.internal.codec.Reliabilities;

/** The reliabilities of the bytes that a decoder holds, by their place in its input. */
final class ReliabilityQueue {
    private float[] held = {};

    /** The position in the input of the byte that the array starts with. */
    private long start;

    private int length;

    /** Appends the reliabilities of new bytes, and drops those of the bytes before {@code firstUnread}. */
    void add(SoftBytes more, long firstUnread) {
        int dropped = (int) (firstUnread - start) * Byte.SIZE;
        int kept = length - dropped;
        start = firstUnread;
        length = kept + more.bits();
        // A long frame may come in many small pieces, so the room doubles.
        float[] room = length <= held.length ? held : new float[Math.max(length, 2 * kept)];
        if (room != held || dropped > 0) {
            System.arraycopy(held, dropped, room, 0, kept);
        }
        more.moveReliabilities(room, kept);
        held = room;
    }

    Reliabilities from(long inputByte) {
        return Reliabilities.in(held, (int) (inputByte - start) * Byte.SIZE);
    }
}
