package dev.noisewire.core.internal.frame;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.internal.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Writes or reads the headers of one stream. Nearly every header is the previous one with the next sequence number. The
 * header's code is linear, so that header is made by flipping a few precomputed bits. Not thread-safe.
 */
public final class HeaderCodec {
    private static final int WORDS = 3;

    /** The offset of the first byte after the sync word. */
    private static final int FIRST = FrameHeader.BYTES - WORDS * Long.BYTES;

    /** By the trailing ones of a sequence number: the bits of the header's three words that change when it is incremented. */
    private static final long[] CARRIES = new long[FrameHeader.SEQUENCE_BITS * WORDS];

    static {
        long[] zero = words(0);
        for (int ones = 0; ones < FrameHeader.SEQUENCE_BITS; ones++) {
            long[] changed = words((2 << ones) - 1);
            for (int word = 0; word < WORDS; word++) {
                CARRIES[ones * WORDS + word] = changed[word] ^ zero[word];
            }
        }
    }

    private final byte[] bytes = new byte[FrameHeader.BYTES + Bits.SLACK];
    /** The next header is this one, but with another sequence number. */
    private @Nullable FrameHeader model;

    private int sequence;
    private long first;
    private long second;
    private long third;

    private static long[] words(int sequence) {
        byte[] header = new byte[FrameHeader.BYTES + Bits.SLACK];
        new FrameHeader(0, 0, false, false, 0, sequence, 0).write(header);
        return new long[] {word(header, 0, 0), word(header, 0, 1), word(header, 0, 2)};
    }

    private static long word(byte[] header, int start, int index) {
        return Bits.getLong(header, start + FIRST + index * Long.BYTES);
    }

    /** Makes a header the next one. */
    public void expect(FrameHeader header) {
        if (model == null || !model.isLike(header) || sequence != header.sequence()) {
            header.write(bytes);
            first = word(bytes, 0, 0);
            second = word(bytes, 0, 1);
            third = word(bytes, 0, 2);
            model = header;
            sequence = header.sequence();
        }
    }

    /** Writes the next header, and returns its sequence number. */
    public int writeNext(byte[] wire, int start) {
        Bits.setLong(wire, start, FrameHeader.SYNC << 16);
        Bits.setLong(wire, start + FIRST, first);
        Bits.setLong(wire, start + FIRST + Long.BYTES, second);
        Bits.setLong(wire, start + FIRST + 2 * Long.BYTES, third);
        return advance();
    }

    /** Whether the next header starts here, with no flips after its sync word. */
    public boolean isNext(byte[] wire, int start) {
        return (word(wire, start, 0) ^ first | word(wire, start, 1) ^ second | word(wire, start, 2) ^ third) == 0
                && model != null;
    }

    /** As {@link FrameHeader#read}, but leaves the wire as it is. */
    public @Nullable FrameHeader read(byte[] wire, int start) {
        if (!isNext(wire, start)) {
            System.arraycopy(wire, start, bytes, 0, FrameHeader.BYTES);
            FrameHeader header = FrameHeader.read(bytes);
            if (header == null) {
                return null;
            }
            expect(header);
        }
        return requireNonNull(model).numbered(advance());
    }

    /** Moves past the next header, and returns its sequence number. */
    public int advance() {
        int passed = sequence;
        int carry = WORDS * Math.min(FrameHeader.SEQUENCE_BITS - 1, Integer.numberOfTrailingZeros(~passed));
        first ^= CARRIES[carry];
        second ^= CARRIES[carry + 1];
        third ^= CARRIES[carry + 2];
        sequence = FrameHeader.sequenceOf(passed + 1L);
        return passed;
    }
}
