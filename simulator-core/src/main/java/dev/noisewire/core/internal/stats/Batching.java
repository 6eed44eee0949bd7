package dev.noisewire.core.internal.stats;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.Memory;

/**
 * Cuts a stretch of frames into nearly independent batches, from which a variance is estimated. Short frames are
 * grouped. Long frames at the start of a run are split, since a run may end after a frame or two, and a variance needs
 * many batches.
 */
public final class Batching {
    /** A batch is this many times as long as the noise's memory. */
    private static final int MEMORIES_PER_BATCH = 20;

    private static final int ENOUGH_BATCHES = 32;

    private final long firstFrame;
    private final int codewords;
    private final int framesPerBatch;

    /** Frames are cut only after a multiple of this many codewords. */
    private final int cutEvery;

    /** {@code firstFrame} is the number, within the run, of the stretch's first frame. */
    public Batching(LinkSettings link, Memory memory, long firstFrame) {
        this.firstFrame = firstFrame;
        FrameSize size = FrameSize.of(link);
        codewords = size.codewords();
        int codewordBits = size.bodyBits() / size.coded().sentCodewords();
        framesPerBatch = (int) Math.ceil(Math.max(1, MEMORIES_PER_BATCH * memory.bits()) / size.bodyBits());
        // An inner decoder's errors have a memory of their own, though only within a frame.
        double own = Codes.chain(link.code())
                .map(chain -> ErrorEvents.of(chain.inner(), link.decoder()).span())
                .orElse(0.0);
        double bits = Math.max(1, MEMORIES_PER_BATCH * Math.max(own, memory.bits()));
        // In a deep interleaver a burst hits only neighbouring codewords. In a shallow one, it hits whole blocks.
        int depth = link.interleave();
        cutEvery = (int) (depth >= bits ? Math.ceil(bits) : depth * Math.ceil(bits / depth / codewordBits));
    }

    /** Returns the batching for frames whose noise is drawn independently, where each frame is one batch. */
    public static Batching byFrame(LinkSettings link) {
        return new Batching(link, Memory.NONE, ENOUGH_BATCHES);
    }

    /** Returns how many batches one of the stretch's frames is cut into. */
    int pieces(int frame) {
        long number = firstFrame + frame;
        return number >= ENOUGH_BATCHES
                ? 1
                : (int) Math.max(1, Math.min(codewords / cutEvery, Bits.ceilDiv(ENOUGH_BATCHES, number + 1)));
    }

    /** Returns the codeword at which a piece starts or, past the last piece, the number of codewords. */
    int start(int piece, int pieces) {
        return piece == 0 ? 0 : piece == pieces ? codewords : codewords / cutEvery * piece / pieces * cutEvery;
    }

    /** Whether no batch holds more than one frame. */
    boolean keepsFramesApart() {
        return framesPerBatch == 1;
    }

    boolean endsBatch(int frame) {
        return framesPerBatch == 1 || (frame + 1) % framesPerBatch == 0;
    }
}
