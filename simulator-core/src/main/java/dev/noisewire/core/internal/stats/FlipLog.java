package dev.noisewire.core.internal.stats;

import dev.noisewire.core.Noise;

/** Applies a stretch's noise, and counts the flips in each piece of each frame, as {@link Batching} cuts them. */
final class FlipLog implements Noise {
    private final int exposedBits;
    private Noise line = (data, fromBit, toBit) -> 0;
    private int[] firstPiece = {0};
    private long[] flips = {};
    private int frame;
    private int piece;
    private int bitsSeen;

    FlipLog(int exposedBits) {
        this.exposedBits = exposedBits;
    }

    void start(Noise noise, Batching batching, int frames) {
        line = noise;
        firstPiece = firstPiece.length > frames ? firstPiece : new int[frames + 1];
        for (int i = 0; i < frames; i++) {
            firstPiece[i + 1] = firstPiece[i] + batching.pieces(i);
        }
        flips = new long[firstPiece[frames]];
        frame = 0;
        piece = 0;
        bitsSeen = 0;
    }

    @Override
    public long corrupt(byte[] data, long fromBit, long toBit) {
        if (bitsSeen == 0 && toBit - fromBit == exposedBits && pieces(frame) == 1) {
            long count = line.corrupt(data, fromBit, toBit);
            flips[firstPiece[frame++]] = count;
            return count;
        }
        long total = 0;
        for (long from = fromBit; from < toBit; ) {
            int pieceEnd = start(frame, piece + 1);
            int bits = (int) Math.min(toBit - from, pieceEnd - bitsSeen);
            long count = line.corrupt(data, from, from + bits);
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
    }

    /** Returns how many frames have met the noise in full. */
    int framesExposed() {
        return frame;
    }

    int pieces(int ofFrame) {
        return firstPiece[ofFrame + 1] - firstPiece[ofFrame];
    }

    long flips(int ofFrame, int ofPiece) {
        return flips[firstPiece[ofFrame] + ofPiece];
    }

    void addTo(Tally tally, int ofFrame, int ofPiece) {
        tally.add(Count.CHANNEL_BITS, (long) start(ofFrame, ofPiece + 1) - start(ofFrame, ofPiece));
        tally.add(Count.CHANNEL_FLIPS, flips(ofFrame, ofPiece));
    }

    private int start(int ofFrame, int ofPiece) {
        int pieces = pieces(ofFrame);
        return pieces == 1 ? ofPiece * exposedBits : (int) ((long) exposedBits * ofPiece / pieces);
    }
}
