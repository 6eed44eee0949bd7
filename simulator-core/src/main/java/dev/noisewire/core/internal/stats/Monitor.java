package dev.noisewire.core.internal.stats;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Noise;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.frame.FrameData;
import dev.noisewire.core.internal.frame.FrameSize;
import java.util.Arrays;

/**
 * Judges a stretch of frames against what was sent, and tallies the outcomes. It is the only part of
 * a link that knows the truth. Not thread-safe.
 */
public final class Monitor {
    private final FrameSize size;
    private final WrongCodewords wrongCodewords;
    private final byte[] payloads;
    private final int exposedBits;
    private final int framesPerBatch;
    private final long[] flipsByFrame;
    private final FrameData sent;
    private final byte[] decoded;
    private final byte[] padding;
    private final Tally tally = new Tally();
    private long exposed;
    private int nextFrame;

    /**
     * Watches full frames, numbered from 0.
     *
     * @param payloads what is sent, end to end
     * @param exposedBits how many bits of each frame meet the noise
     */
    public Monitor(LinkSettings link, byte[] payloads, int frames, int exposedBits, int framesPerBatch) {
        this.payloads = payloads;
        this.exposedBits = exposedBits;
        this.framesPerBatch = framesPerBatch;
        size = FrameSize.of(link);
        wrongCodewords = new WrongCodewords(link.code().k());
        flipsByFrame = new long[frames];
        sent = new FrameData(link);
        decoded = new byte[sent.resize(size).length];
        padding = new byte[sent.length() - size.payloadBytes() - size.checksumBytes()];
    }

    /** Returns the same noise, with its flips counted frame by frame. */
    public Noise watch(Noise noise) {
        return (data, fromBit, toBit) -> {
            long total = 0;
            for (long from = fromBit; from < toBit; ) {
                int frame = (int) (exposed / exposedBits);
                long bits = Math.min(toBit - from, (frame + 1L) * exposedBits - exposed);
                long flips = noise.corrupt(data, from, from + bits);
                flipsByFrame[frame] += flips;
                total += flips;
                exposed += bits;
                from += bits;
            }
            return total;
        };
    }

    /** Whether such a frame was sent and is still awaited. Very rarely, heavy noise forges a header. */
    public boolean expects(long frame, int payloadBytes) {
        return frame >= nextFrame && frame < exposed / exposedBits && payloadBytes == size.payloadBytes();
    }

    /** What a decoder made of one frame. */
    public interface Decoded {
        boolean isAccepted();

        int count(Verdict verdict);

        /** As {@link Verdicts#mask}. */
        int mask(Verdict verdict, int first);

        /** Returns what follows the payload in its codewords: the checksum and the padding. */
        byte[] trailer();
    }

    /** Judges an expected frame, whose payload starts at an offset in an array. Those that should have come before it are lost. */
    public void judge(int frame, byte[] payload, int offset, Decoded result) {
        loseUpTo(frame);
        int corrected = result.count(Verdict.CORRECTED);
        int uncorrectable = result.count(Verdict.UNCORRECTABLE);
        tally.add(Count.PAYLOAD_BITS, size.payloadBytes() * 8L);
        tally.add(Count.CODEWORDS, size.codewords());
        tally.add(Count.CLEAN, size.codewords() - corrected - uncorrectable);
        tally.add(Count.CORRECTED, corrected);
        tally.add(Count.UNCORRECTABLE, uncorrectable);
        int length = size.payloadBytes();
        byte[] trailer = result.trailer();
        boolean accepted = result.isAccepted();
        long wrongBits = 0;
        // With the payload right, a checksum that holds is right too, and that leaves the padding.
        if (!accepted
                || !Arrays.equals(payloads, frame * length, (frame + 1) * length, payload, offset, offset + length)
                || !Arrays.equals(trailer, size.checksumBytes(), trailer.length, padding, 0, padding.length)) {
            System.arraycopy(payloads, frame * length, sent.bytes(), 0, length);
            sent.seal(frame);
            System.arraycopy(payload, offset, decoded, 0, length);
            System.arraycopy(trailer, 0, decoded, length, trailer.length);
            wrongCodewords.count(sent.bytes(), decoded, size.codewords(), result, tally);
            wrongBits = distance(sent.bytes(), decoded, length);
        }
        tally.add(Count.RESIDUAL_BIT_ERRORS, wrongBits);
        endFrame(!accepted ? Count.FRAMES_REJECTED : wrongBits == 0 ? Count.FRAMES_INTACT : Count.FRAMES_CORRUPT);
    }

    private static int distance(byte[] first, byte[] second, int length) {
        int whole = length & -Long.BYTES;
        int bits = 0;
        for (int i = 0; i < whole; i += Long.BYTES) {
            bits += Long.bitCount(Bits.getLong(first, i) ^ Bits.getLong(second, i));
        }
        long last = Bits.getLong(first, whole) ^ Bits.getLong(second, whole);
        return bits + Long.bitCount(last & Bits.first(8 * (length - whole)));
    }

    /** Returns the tally. Frames that have not come by now are lost. */
    public Tally finish() {
        loseUpTo(flipsByFrame.length);
        tally.endBatch();
        return tally;
    }

    private void loseUpTo(int frame) {
        while (nextFrame < frame) {
            endFrame(Count.FRAMES_LOST);
        }
    }

    private void endFrame(Count outcome) {
        tally.add(outcome, 1);
        tally.add(Count.FRAMES, 1);
        tally.add(Count.WIRE_BITS, size.wireBytes() * 8L);
        tally.add(Count.CHANNEL_BITS, exposedBits);
        tally.add(Count.CHANNEL_FLIPS, flipsByFrame[nextFrame]);
        if (++nextFrame % framesPerBatch == 0) {
            tally.endBatch();
        }
    }
}
