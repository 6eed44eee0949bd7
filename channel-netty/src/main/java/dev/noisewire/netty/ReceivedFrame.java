package dev.noisewire.netty;

import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.frame.FrameHeader;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.DefaultByteBufHolder;
import org.jspecify.annotations.Nullable;

/**
 * A frame that a {@link FrameDecoder} found. Its content is the decoded payload, which is not to be
 * trusted unless the frame {@linkplain #isAccepted is accepted}. Release it after use.
 */
public final class ReceivedFrame extends DefaultByteBufHolder {
    /** What the decoder knows of a frame, beside its payload. */
    record Details(
            FrameHeader header,
            long sequence,
            long wireStart,
            long wireEnd,
            boolean accepted,
            StreamCheck.Finding stream) {}

    private final Details details;
    private final Verdicts verdicts;
    private final byte[] trailer;

    ReceivedFrame(ByteBuf payload, Details details, Verdicts verdicts, byte[] trailer) {
        super(payload);
        this.details = details;
        this.verdicts = verdicts;
        this.trailer = trailer;
    }

    /** Returns the frame's number in its stream, from 0. A gap means that frames were lost. */
    public long sequence() {
        return details.sequence;
    }

    /** Returns the header's frame type, which is 0 for all that a {@link FrameEncoder} sends. */
    public int type() {
        return details.header.type();
    }

    /** Whether the sender ended the stream with this frame. */
    public boolean isLast() {
        return details.header.end();
    }

    /**
     * Whether it came whole and its checksum holds or, with no checksum, no codeword is uncorrectable. A stream's
     * last frame is also rejected when all frames before it were accepted, and yet their bytes fail its digest.
     */
    public boolean isAccepted() {
        return details.accepted && details.stream != StreamCheck.Finding.REFUTED;
    }

    /** Whether this frame ends a stream whose frames all came, and whose bytes match the sender's digest. */
    public boolean endsVerifiedStream() {
        return details.stream == StreamCheck.Finding.VERIFIED;
    }

    /** Returns how many bytes the decoder had been given before this frame's first. */
    public long wireStart() {
        return details.wireStart;
    }

    /** Returns where the frame ends, by its header. The next frame starts here unless bytes went astray. */
    public long wireEnd() {
        return details.wireEnd;
    }

    /** Returns the number of codewords, without the filler that completes an interleaver block. */
    public int codewords() {
        return verdicts.codewords();
    }

    /** Returns the verdict on one codeword. */
    public Verdict verdict(int codeword) {
        return verdicts.get(codeword);
    }

    /** Returns which of the 32 codewords from {@code first} on got this verdict, from the leftmost bit. */
    public int mask(Verdict verdict, int first) {
        return verdicts.mask(verdict, first);
    }

    /** Returns how many codewords got this verdict. */
    public int count(Verdict verdict) {
        return verdicts.count(verdict);
    }

    /** Returns in how many codewords the decoder undid exactly this many flips. With 0, those are the clean ones. */
    public int correctedBy(int flips) {
        return verdicts.correctedBy(flips);
    }

    /** Returns what the codewords hold after the payload: the checksum, then the last one's padding. */
    public byte[] trailer() {
        return trailer.clone();
    }

    @Override
    public ReceivedFrame replace(ByteBuf content) {
        return new ReceivedFrame(content, details, verdicts, trailer);
    }

    @Override
    public ReceivedFrame retain() {
        super.retain();
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReceivedFrame frame && details.equals(frame.details) && super.equals(other);
    }

    @Override
    public int hashCode() {
        return 31 * super.hashCode() + details.hashCode();
    }

    @Override
    public String toString() {
        return "ReceivedFrame(" + sequence() + (isAccepted() ? ", accepted, " : ", rejected, ") + contentToString()
                + ")";
    }
}
