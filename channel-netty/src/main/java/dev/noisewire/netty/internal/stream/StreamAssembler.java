package dev.noisewire.netty.internal.stream;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.frame.FrameType;
import dev.noisewire.netty.ReceivedFrame;
import dev.noisewire.netty.internal.UnreadableHeader;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Turns frames back into bytes, and reports each frame that is rejected, lost or repeated. */
final class StreamAssembler extends SimpleChannelInboundHandler<ReceivedFrame> {
    private static final int REMEMBERED = 1 << 12;
    private static final long UNKNOWN = -1;

    private final boolean keepRejected;
    private final boolean hasChecksum;

    private final DamageLog log;
    private final CRC32C crc = new CRC32C();

    /** A hash of each recent payload, which tells a repeat from the start of another stream. */
    private final long[] hashes = new long[REMEMBERED];

    private long next;
    private long wireEnd;
    private long written;
    private boolean ended;
    private boolean begun;
    private boolean lastWasUnchecked;

    /**
     * Describes the first bytes lost or inserted near a frame with no checksum. It is damage unless the digest matches.
     */
    private @Nullable String misalignment;

    /** Where a header could not be read since the last frame. */
    private long unreadableAt = UNKNOWN;

    StreamAssembler(LinkSettings link, boolean keepRejected, DamageLog log) {
        super(ReceivedFrame.class);
        this.keepRejected = keepRejected;
        hasChecksum = link.crc().isPresent();

        this.log = log;
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext ctx, Object event) {
        if (event instanceof UnreadableHeader header && header.position() >= wireEnd) {
            unreadableAt = header.position();
        }
        ctx.fireUserEventTriggered(event);
    }

    @Override
    protected void channelRead0(ChannelHandlerContext ctx, ReceivedFrame frame) {
        long skipped = frame.wireStart() - wireEnd;
        wireEnd = frame.wireEnd();
        if (frame.type() != FrameType.DATA) {
            log.damage("the frame at input byte " + frame.wireStart() + " has type " + frame.type()
                    + (frame.type() <= FrameType.ARQ_STATUS
                            ? ", which belongs to a live ARQ transfer"
                            : ", which needs a newer release"));
            return;
        }
        long sequence = frame.sequence();
        long hash = hash(frame);
        if (ended && sequence == 0) {
            next = 0;
        } else if (sequence < next && isRepeat(sequence, hash)) {
            log.damage("frame " + sequence + " at input byte " + frame.wireStart()
                    + " is repeated or out of order, and is left out");
            return;
        } else if (sequence < next || ended) {
            reportCut("another stream starts at input byte " + frame.wireStart());
            next = 0;
        }
        if (sequence > next) {
            reportLost(sequence, frame.wireStart());
        } else if (skipped != 0 && lastWasUnchecked) {
            misalignment = misalignment != null
                    ? misalignment
                    : "the header of frame " + sequence + " is " + Math.abs(skipped)
                            + " bytes out of place, at input byte " + frame.wireStart()
                            + ", so the frame before it, which has no checksum, may be wrong up to output byte "
                            + written;
        } else if (sequence == 0 && unreadableAt != UNKNOWN && unreadableAt < frame.wireStart()) {
            reportUnreadable();
        } else if (skipped > 0) {
            log.remark("skipped " + skipped + " stray bytes before frame " + sequence + ", at input byte "
                    + (frame.wireStart() - skipped));
        }
        hashes[(int) (sequence % REMEMBERED)] = hash;
        next = sequence + 1;
        ended = frame.isLast();
        begun = true;
        lastWasUnchecked = !hasChecksum && frame.isAccepted() && frame.codewords() > 0;
        unreadableAt = unreadableAt < wireEnd ? UNKNOWN : unreadableAt;
        if (ended && frame.codewords() == 0) {
            checkEnd(frame);
        } else {
            deliver(ctx, frame);
        }
    }

    private void checkEnd(ReceivedFrame end) {
        if (misalignment != null && end.endsVerifiedStream()) {
            log.remark("skipped stray bytes between frames; the stream's digest shows that they cost no data");
        } else if (misalignment != null) {
            log.damage(misalignment);
        } else if (!end.isAccepted()) {
            log.damage("the stream that ends at output byte " + written
                    + " fails its digest, though each frame was accepted: "
                    + "errors slipped past the " + (hasChecksum ? "checksum" : "code")
                    + ", or it is made of parts of different streams");
        }
        misalignment = null;
    }

    private void reportUnreadable() {
        log.damage("a stream is lost at input byte " + unreadableAt
                + ", where a header starts that is cut off or beyond repair");
    }

    private void deliver(ChannelHandlerContext ctx, ReceivedFrame frame) {
        int length = frame.content().readableBytes();
        if (!frame.isAccepted()) {
            log.damage("frame " + frame.sequence() + " at input byte " + frame.wireStart() + " is rejected; "
                    + (length == 0
                            ? "none of it could be decoded, at"
                            : "its " + length + " bytes are "
                                    + (keepRejected ? "kept, and may be wrong, from" : "dropped at"))
                    + " output byte " + written);
        }
        if (length > 0 && (frame.isAccepted() || keepRejected)) {
            written += length;
            ctx.fireChannelRead(frame.content().retain());
        }
    }

    private long hash(ReceivedFrame frame) {
        crc.reset();
        crc.update(frame.content().nioBuffer());
        return frame.isAccepted() ? crc.getValue() : UNKNOWN;
    }

    private boolean isRepeat(long sequence, long hash) {
        long known = next - sequence > REMEMBERED ? UNKNOWN : hashes[(int) (sequence % REMEMBERED)];
        return hash == known || (!ended && (known == UNKNOWN || hash == UNKNOWN));
    }

    private void reportLost(long found, long wireStart) {
        String which = found - next == 1 ? "frame " + next + " is" : "frames " + next + " to " + (found - 1) + " are";
        log.damage(which + " lost, before input byte " + wireStart + "; bytes are missing at output byte " + written);

        for (long lost = Math.max(next, found - REMEMBERED); lost < found; lost++) {
            hashes[(int) (lost % REMEMBERED)] = UNKNOWN;
        }
    }

    private void reportCut(String evidence) {
        if (!ended) {
            log.damage("the stream is cut short after frame " + (next - 1) + ", at output byte " + written + ": "
                    + evidence);
        }
    }

    /** Call this when the input has ended, with its length. */
    void finish(long inputBytes) {
        if (begun) {
            reportCut("the input ends at byte " + inputBytes + " with no end-of-stream frame");
        }
        if (ended && unreadableAt != UNKNOWN) {
            reportUnreadable();
        } else if (ended && inputBytes > wireEnd) {
            log.remark("skipped " + (inputBytes - wireEnd) + " stray bytes after the end of the stream");
        }
    }
}
