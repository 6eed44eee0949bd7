package dev.noisewire.netty;

import dev.noisewire.core.internal.codec.Reliabilities;

/** The reliabilities of the bytes that a decoder holds, by their place in its input. */
final class ReliabilityQueue {
    private float[] held = {};

    /** The byte of the input whose first bit's reliability is first in the array. */
    private long start;

    private int length;

    /** Adds those of the next bytes, and forgets those before a byte that has been read. */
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
