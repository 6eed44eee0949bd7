package dev.noisewire.core.internal.stats;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.stage.Stage;

/** Counts the wrong bits that reach a stage's outer decoder, by making again what its outer encoder gave. */
final class InnerErrors {
    private final Stage.Coder encoder;
    private final Stage.Size size;
    private final byte[] truth;

    InnerErrors(Stage outer, FrameSize frame) {
        encoder = outer.start();
        size = outer.size(frame.checkedBits());
        truth = Bits.withRoom(Bits.EMPTY, Bits.bytesFor(size.codedBits()));
    }

    /** Counts one of a frame's equal pieces, which must come in order. */
    void count(byte[] sent, byte[] between, int piece, int pieces, Tally tally) {
        if (piece == 0) {
            encoder.encode(sent, size, truth, 0);
        }
        int from = (int) ((long) size.codedBits() * piece / pieces);
        int to = (int) (size.codedBits() * (piece + 1L) / pieces);
        tally.add(Count.INNER_BITS, (long) to - from);
        tally.add(Count.INNER_BIT_ERRORS, Bits.distance(truth, between, from, to));
    }
}
