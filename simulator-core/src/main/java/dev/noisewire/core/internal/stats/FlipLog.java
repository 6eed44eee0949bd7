package dev.noisewire.core.internal.stats;

import dev.noisewire.core.Noise;

/** Counts the flips in each piece of each frame, as {@link Batching} cuts them. */
final class FlipLog {
    private final int exposedBits;
    private final int[] firstPiece;
    private final long[] flips;
    private int frame;
    private int piece;
    private int bitsSeen;

    FlipLog(Batching batching, int frames, int exposedBits) {
        this.exposedBits = exposedBits;
        firstPiece = new int[frames + 1];
        for (int i = 0; i < frames; i++) {
            firstPiece[i + 1] = firstPiece[i] + batching.pieces(i);
        }
        flips = new long[firstPiece[frames]];
    }

    /** Returns the same noise, with its flips counted here. */
    Noise watch(Noise noise) {
        return (data, fromBit, toBit) -> {
            long total = 0;
            for (long from = fromBit; from < toBit; ) {
                int pieceEnd = start(frame, piece + 1);
                int bits = (int) Math.min(toBit - from, pieceEnd - bitsSeen);
                long count = noise.corrupt(data, from, from + bits);
                flips[firstPiece[frame] + piece] += count;
                total += count;
                from += bits;
                bitsSeen += bits;
                if (bitsSeen == exposedBits) {
                    frame++;
                    piece = 0;
                    bitsSeen = 0;
                } else if (bitsSeen == pieceEnd) {
                    piece++;
                }
            }
            return total;
        };
    }

    /** Returns how many frames have met the noise in full. */
    int framesExposed() {
        return frame;
    }

    int pieces(int ofFrame) {
        return firstPiece[ofFrame + 1] - firstPiece[ofFrame];
    }

    void addTo(Tally tally, int ofFrame, int ofPiece) {
        tally.add(Count.CHANNEL_BITS, (long) start(ofFrame, ofPiece + 1) - start(ofFrame, ofPiece));
        tally.add(Count.CHANNEL_FLIPS, flips[firstPiece[ofFrame] + ofPiece]);
    }

    private int start(int ofFrame, int ofPiece) {
        int pieces = pieces(ofFrame);
        return pieces == 1 ? ofPiece * exposedBits : (int) ((long) exposedBits * ofPiece / pieces);
    }
}
