package dev.noisewire.core.internal.frame;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Limits;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The first 30 bytes of a frame. docs/frame-format.md is the specification.
 *
 * <pre>
 * +---------------+-------------+-------------+
 * | sync word (6) | fields (12) | parity (12) |     sizes in bytes
 * +---------------+-------------+-------------+
 *
 * +---------+------+-----+-----------+---+--------+----------+-------------+-------+
 * | version | type | end | scrambled | 0 | length | sequence | fingerprint | check |
 * |    4    |  4   |  1  |     1     | 1 |   21   |    24    |     16      |  24   |     the fields, in bits
 * +---------+------+-----+-----------+---+--------+----------+-------------+-------+
 * </pre>
 *
 * <p>The frame that ends a stream of version 2 is empty, so its length and fingerprint fields carry the
 * stream's digest, under the header's own protection.
 *
 * @param length the field as it is sent; {@link #payloadBytes} gives its meaning
 * @param sequence the low 24 bits of the frame's number
 */
public record FrameHeader(
        int version, int type, boolean end, boolean scrambled, int length, int sequence, int fingerprint) {
    /** For frames that need nothing newer: those of ARQ, and the unscrambled ones that experiments send. */
    public static final int PLAIN = 1;

    /** For a stream that ends with its digest. It is the latest version. */
    public static final int DIGESTED = 2;

    public static final int BYTES = 30;
    public static final int SEQUENCE_BITS = 24;

    static final long SYNC = 0xD8_4E_57_1A_CF_C2L;
    private static final int SYNC_BYTES = 6;
    private static final int SYNC_TOLERANCE = 6;
    private static final int CHECKED_BYTES = 9;
    private static final int LOW_24 = 0xFF_FFFF;
    private static final int LENGTH_MASK = 0x1F_FFFF;

    /** Whether the six bytes at the left of this word are the sync word, give or take a few flips. */
    public static boolean startsWithSync(long word) {
        return Long.bitCount((word >>> 16) ^ SYNC) <= SYNC_TOLERANCE;
    }

    /** Whether the first {@code bytes} bytes of this word are the start of the sync word, with no flips. */
    public static boolean startsLikeSync(long word, int bytes) {
        return ((word ^ SYNC << 16) & Bits.first(Byte.SIZE * Math.min(bytes, SYNC_BYTES))) == 0;
    }

    /** Reads the payload's length from a header that no noise has touched, or returns -1 if none starts here. */
    public static int undamagedLength(byte[] bytes, int start) {
        long word = Bits.getLong(bytes, start + SYNC_BYTES);
        int length = (word >>> 55 & 1) != 0 ? fields(bytes, start).payloadBytes() : (int) (word >>> 32) & LENGTH_MASK;
        return Bits.getLong(bytes, start) >>> 16 == SYNC && length <= Limits.PAYLOAD ? length : -1;
    }

    /** Returns the header that ends a stream with this digest. */
    public static FrameHeader ending(int sequence, int fingerprint, int digest) {
        return new FrameHeader(
                DIGESTED, FrameType.DATA, true, true, digest >>> 16, sequence, fingerprint ^ digest & 0xFFFF);
    }

    FrameHeader numbered(int other) {
        return new FrameHeader(version, type, end, scrambled, length, other, fingerprint);
    }

    /** Whether the two differ in their sequence numbers at most. */
    boolean isLike(FrameHeader other) {
        return length == other.length
                && type == other.type
                && version == other.version
                && end == other.end
                && scrambled == other.scrambled
                && fingerprint == other.fingerprint;
    }

    public boolean hasDigest() {
        return version == DIGESTED && type == FrameType.DATA && end;
    }

    public int payloadBytes() {
        return hasDigest() ? 0 : length;
    }

    public static int sequenceOf(long frameNumber) {
        return (int) frameNumber & LOW_24;
    }

    /** Returns the frame number with the same low 24 bits that lies nearest to the one expected. */
    public static long nearest(long sequence, long expected) {
        int spare = Integer.SIZE - SEQUENCE_BITS;
        long nearest = expected + ((int) (sequence - expected) << spare >> spare);
        return nearest < 0 ? sequenceOf(sequence) : nearest;
    }

    /** Writes the header at the start of an array that has {@link Bits#SLACK}. */
    public void write(byte[] header) {
        long flags = (end ? 4 : 0) | (scrambled ? 2 : 0);
        Bits.setLong(header, 0, SYNC << 16);
        Bits.setLong(
                header,
                SYNC_BYTES,
                (long) version << 60 | (long) type << 56 | flags << 53 | (long) length << 32 | (long) sequence << 8);
        Bits.setLong(header, SYNC_BYTES + 7, (long) fingerprint << 48);
        Bits.setLong(header, SYNC_BYTES + CHECKED_BYTES, (long) check(header) << 40);
        HeaderCode.encode(header, SYNC_BYTES);
    }

    /**
     * Corrects the header in place and reads it, or returns null if it is beyond repair or no header.
     * The sync word is not looked at: it only says where trying is worthwhile.
     */
    public static @Nullable FrameHeader read(byte[] header) {
        if (!HeaderCode.correct(header, SYNC_BYTES, FrameHeader::passesCheck)) {
            return null;
        }
        FrameHeader fields = fields(header, 0);
        return fields.version > DIGESTED || (fields.version >= PLAIN && fields.length <= Limits.PAYLOAD)
                ? fields
                : null;
    }

    private static FrameHeader fields(byte[] bytes, int start) {
        long word = Bits.getLong(bytes, start + SYNC_BYTES);
        return new FrameHeader(
                (int) (word >>> 60),
                (int) (word >>> 56) & 0xF,
                (word >>> 55 & 1) != 0,
                (word >>> 54 & 1) != 0,
                (int) (word >>> 32) & LENGTH_MASK,
                (int) (word >>> 8) & LOW_24,
                (int) (Bits.getLong(bytes, start + SYNC_BYTES + 7) >>> 48));
    }

    private static boolean passesCheck(byte[] header) {
        return check(header) == Bits.getLong(header, SYNC_BYTES + CHECKED_BYTES) >>> 40;
    }

    private static int check(byte[] header) {
        CRC32C crc = new CRC32C();
        crc.update(header, SYNC_BYTES, CHECKED_BYTES);
        return (int) crc.getValue() & LOW_24;
    }
}
