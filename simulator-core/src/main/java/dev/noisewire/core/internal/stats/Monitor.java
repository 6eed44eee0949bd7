package dev.noisewire.core.internal.stats;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.Noise;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.frame.DecodedFrame;
import dev.noisewire.core.internal.frame.FrameData;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.stage.Stage;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Judges one stretch of frames after another against what was sent, and tallies the outcomes. It is the only part of
 * a link that knows the truth. Not thread-safe.
 */
public final class Monitor {

    /** Most frames arrive intact, with each of a few flips put right in a codeword of its own. Those with fewer than this are only counted at first. */
    private static final int FEW_FLIPS = 32;

    private final int[] mendedByFlips = new int[FEW_FLIPS];
    private final int exposedBits;
    private final FrameSize size;
    private final int dataBits;
    private final WrongCodewords wrongCodewords;
    private final @Nullable InnerErrors innerErrors;
    private final FlipLog flips;
    private final FrameData sent;
    private byte[] payloads = Bits.EMPTY;
    private int frames;
    private Batching batching;
    private Tally tally = new Tally();
    private WeightedSums.@Nullable Builder weighted;
    private int nextFrame;

    /** Takes how many bits of each frame meet the noise. */
    public Monitor(LinkSettings link, int exposedBits) {
        this.exposedBits = exposedBits;
        batching = Batching.byFrame(link);
        size = FrameSize.of(link);
        dataBits = size.coded().dataBitsEach();
        wrongCodewords = new WrongCodewords(dataBits);
        innerErrors = Stage.of(link)
                .outer()
                .map(outer -> new InnerErrors(outer, size))
                .orElse(null);
        flips = new FlipLog(exposedBits);
        sent = new FrameData(link);
        sent.resize(size);
    }

    /**
     * Starts a stretch of full frames, numbered from 0.
     *
     * @param payloads what is sent, end to end
     * @param weights nothing if the noise is drawn from the true channel
     */
    public void start(byte[] payloads, int frames, Noise line, Batching batching, Optional<Weights> weights) {
        this.payloads = payloads;
        this.frames = frames;
        this.batching = batching;
        weighted = weights.map(WeightedSums.Builder::new).orElse(null);
        tally = new Tally();
        nextFrame = 0;
        flips.start(line, batching, frames);
    }

    /** Returns the noise of whichever stretch is under way, with its flips counted frame by frame. */
    public Noise noise() {
        return flips;
    }

    /** Whether this frame was sent and has not arrived yet. Very rarely, heavy noise turns other bits into a valid header. */
    public boolean expects(DecodedFrame frame) {
        return frame.sequence() >= nextFrame
                && frame.sequence() < flips.framesExposed()
                && frame.data().size().payloadBytes() == size.payloadBytes();
    }

    /** Judges an expected frame. Those that should have come before it are lost. */
    public void judge(DecodedFrame result) {
        int frame = (int) result.sequence();
        loseUpTo(frame);
        int length = size.payloadBytes();
        boolean accepted = result.isAccepted();
        // If the frame was accepted and its payload is right, so is its checksum, and only the padding can be wrong.
        boolean suspect = !accepted
                || !Arrays.equals(
                        payloads,
                        frame * length,
                        (frame + 1) * length,
                        result.data().bytes(),
                        0,
                        length)
                || !result.data().hasCleanPadding();
        long hits = flips.flips(frame, 0);
        if (!suspect && isAlone(frame) && hits < FEW_FLIPS && isMended(result.verdicts(), hits)) {
            mendedByFlips[(int) hits]++;
            nextFrame++;
        } else {
            judgeInFull(frame, result, suspect);
        }
    }

    /** Whether a frame is a whole batch, of which nothing more is recorded than its counts. */
    private boolean isAlone(int frame) {
        return batching.keepsFramesApart() && flips.pieces(frame) == 1 && weighted == null && innerErrors == null;
    }

    private static boolean isMended(Verdicts verdicts, long hits) {
        return verdicts.count(Verdict.CORRECTED) == hits && verdicts.count(Verdict.UNCORRECTABLE) == 0;
    }

    private void tallyMended(int hits) {
        long payloadBits = size.payloadBytes() * 8L;
        tally.add(Count.CHANNEL_BITS, exposedBits);
        tally.add(Count.CHANNEL_FLIPS, hits);
        tally.add(Count.CODEWORDS, size.codewords());
        tally.add(Count.CLEAN, (long) size.codewords() - hits);
        tally.add(Count.CORRECTED, hits);
        tally.add(Count.PAYLOAD_BITS, payloadBits);
        deliver(payloadBits, 0);
        addFrame(Count.FRAMES_INTACT);
        tally.endBatches(mendedByFlips[hits]);
        mendedByFlips[hits] = 0;
    }

    private void judgeInFull(int frame, DecodedFrame result, boolean suspect) {
        int length = size.payloadBytes();
        boolean accepted = result.isAccepted();
        if (suspect || innerErrors != null) {
            System.arraycopy(payloads, frame * length, sent.bytes(), 0, length);
            sent.seal(frame);
        }
        int pieces = flips.pieces(frame);
        long wrongBits = 0;
        for (int piece = 0; piece < pieces; piece++) {
            if (piece > 0) {
                tally.endBatch();
            }
            wrongBits +=
                    judgeCodewords(batching.start(piece, pieces), batching.start(piece + 1, pieces), result, suspect);
            flips.addTo(tally, frame, piece);
            if (innerErrors != null) {
                innerErrors.count(sent.bytes(), result.between(), piece, pieces, tally);
            }
        }
        if (accepted && size.checksumBits() > 0) {
            deliver(length * 8L, wrongBits);
        }
        endFrame(!accepted ? Count.FRAMES_REJECTED : wrongBits == 0 ? Count.FRAMES_INTACT : Count.FRAMES_CORRUPT);
    }

    /** Returns how many payload bits are wrong in these codewords. */
    private long judgeCodewords(int from, int to, DecodedFrame result, boolean suspect) {
        int corrected = count(result.verdicts(), Verdict.CORRECTED, from, to);
        int uncorrectable = count(result.verdicts(), Verdict.UNCORRECTABLE, from, to);
        tally.add(Count.CODEWORDS, (long) to - from);
        tally.add(Count.CLEAN, (long) to - from - corrected - uncorrectable);
        tally.add(Count.CORRECTED, corrected);
        tally.add(Count.UNCORRECTABLE, uncorrectable);
        int payloadBits = size.payloadBytes() * Byte.SIZE;
        int fromBit = Math.min(payloadBits, from * dataBits);
        int toBit = Math.min(payloadBits, to * dataBits);
        tally.add(Count.PAYLOAD_BITS, (long) toBit - fromBit);
        int wrongBits = 0;
        if (suspect) {
            byte[] decoded = result.data().bytes();
            wrongCodewords.count(sent.bytes(), decoded, from, to, result.verdicts(), tally);
            wrongBits = Bits.distance(sent.bytes(), decoded, fromBit, toBit);
            tally.add(Count.RESIDUAL_BIT_ERRORS, wrongBits);
        }
        // A checksum accepts a frame as a whole, so judge() then counts the delivered bits in one batch.
        if (size.checksumBits() == 0 && result.isAccepted()) {
            deliver((long) toBit - fromBit, wrongBits);
        }
        return wrongBits;
    }

    private void deliver(long bits, long wrongBits) {
        tally.add(Count.DELIVERED_BITS, bits);
        tally.add(Count.DELIVERED_BIT_ERRORS, wrongBits);
    }

    private int count(Verdicts result, Verdict verdict, int from, int to) {
        if (to - from == size.codewords()) {
            return result.count(verdict);
        }
        int count = 0;
        for (int first = from; first < to; first += Verdicts.PER_WORD) {
            count += Integer.bitCount(result.mask(verdict, first) & Verdicts.firstOfWord(to - first));
        }
        return count;
    }

    /** Returns the tally. Frames that have not come by now are lost. */
    public Tally finish() {
        loseUpTo(frames);
        tally.endBatch();
        for (int hits = 0; hits < FEW_FLIPS; hits++) {
            if (mendedByFlips[hits] > 0) {
                tallyMended(hits);
            }
        }
        if (weighted != null) {
            tally.add(weighted.build());
        }
        return tally;
    }

    private void loseUpTo(int frame) {
        while (nextFrame < frame) {
            for (int piece = 0; piece < flips.pieces(nextFrame); piece++) {
                flips.addTo(tally, nextFrame, piece);
            }
            endFrame(Count.FRAMES_LOST);
        }
    }

    private void addFrame(Count outcome) {
        tally.add(outcome, 1);
        tally.add(Count.FRAMES, 1);
        tally.add(Count.WIRE_BITS, size.wireBytes() * 8L);
    }

    private void endFrame(Count outcome) {
        addFrame(outcome);
        if (weighted != null) {
            tally.endBatch(weighted, nextFrame);
        } else if (batching.endsBatch(nextFrame)) {
            tally.endBatch();
        }
        nextFrame++;
    }
}
