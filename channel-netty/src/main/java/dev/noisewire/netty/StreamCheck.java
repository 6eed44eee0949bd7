package dev.noisewire.netty;

import dev.noisewire.core.internal.frame.FrameHeader;
import dev.noisewire.core.internal.frame.FrameType;
import dev.noisewire.core.internal.frame.StreamDigest;

/** Hashes the payloads of a stream, to compare them with the digest in its last frame. */
final class StreamCheck {
    /** What is known of a stream as a whole. */
    enum Finding {
        /** It has not ended, has no digest, or is already known to be damaged. */
        UNKNOWN,
        VERIFIED,
        /** Every frame came and was accepted, and yet the bytes are not those that were sent. */
        REFUTED
    }

    private static final long BROKEN = -1;

    private final int fingerprint;
    private final StreamDigest digest = new StreamDigest();
    private long next;
    private boolean promisedDigest;

    StreamCheck(int fingerprint) {
        this.fingerprint = fingerprint;
    }

    Finding follow(FrameHeader header, long sequence, boolean accepted, byte[] payload, int length) {
        // An unscrambled stream has no digest. Experiments use such streams, and hashing would slow them.
        if (header.type() != FrameType.DATA || !header.scrambled()) {
            return Finding.UNKNOWN;
        }
        if (sequence == 0) {
            digest.reset();
            next = 0;
            promisedDigest = false;
        }
        if (!accepted || sequence != next) {
            next = BROKEN;
            return Finding.UNKNOWN;
        }
        digest.update(payload, length);
        promisedDigest |= header.version() == FrameHeader.DIGESTED;
        next = header.end() ? BROKEN : next + 1;
        if (!header.end() || !promisedDigest) {
            return Finding.UNKNOWN;
        }
        return header.equals(FrameHeader.ending(header.sequence(), fingerprint, digest.value()))
                ? Finding.VERIFIED
                : Finding.REFUTED;
    }
}
