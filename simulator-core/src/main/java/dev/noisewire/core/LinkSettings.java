package dev.noisewire.core;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Require;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.UserCode;
import dev.noisewire.core.internal.crc.CrcName;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * How a link codes and frames its bytes. Both ends must agree on the code, the interleaver and the
 * checksum; every frame carries a fingerprint of those three.
 *
 * <pre>{@code
 * LinkSettings link = LinkSettings.of(Code.named("secded-72-64")).withPayload(256);
 * }</pre>
 */
public final class LinkSettings {
    private static final Optional<Crc> CRC32C = Optional.of(Crc.named(CrcName.CRC32C.name()));

    private final Code code;
    private final DecoderMode decoder;
    private final Optional<SoftDecoder> soft;
    private final int interleave;
    private final int payload;
    private final Optional<Crc> crc;

    private LinkSettings(
            Code code,
            DecoderMode decoder,
            Optional<SoftDecoder> soft,
            int interleave,
            int payload,
            Optional<Crc> crc) {
        this.code = requireNonNull(code, "code");
        this.decoder = requireNonNull(decoder, "decoder");
        this.interleave = (int) Require.between("interleave", interleave, 1, Limits.INTERLEAVE);
        this.payload = (int) Require.between("payload", payload, 1, Limits.PAYLOAD);
        this.crc = crc;
        this.soft = soft;
        if (Codes.isUsers(code) && (decoder != DecoderMode.CORRECT || soft.isPresent())) {
            throw UserCode.hasOneDecoder(code.name());
        }
        long blocks = Bits.ceilDiv(payload * 8L + Integer.SIZE, (long) interleave * code.dataBits());
        if (blocks * interleave * code.codewordBits() > Limits.BODY_BITS) {
            throw new BadParameterException(
                    "payload",
                    "of " + payload + " bytes makes a frame of " + code + " longer than the limit of "
                            + (Limits.BODY_BITS >> 23) + " MiB; use a smaller one");
        }
    }

    /** Returns a correcting link with no interleaver, 1024-byte payloads and CRC-32C. */
    public static LinkSettings of(Code code) {
        return new LinkSettings(code, DecoderMode.CORRECT, Optional.empty(), 1, 1024, CRC32C);
    }

    /** Returns a copy whose receiver corrects, or only detects. */
    public LinkSettings withDecoder(DecoderMode decoder) {
        return new LinkSettings(code, decoder, Optional.empty(), interleave, payload, crc);
    }

    /**
     * Returns a copy whose receiver uses the reliabilities that a noisy channel with soft noise passes on.
     *
     * @throws IllegalArgumentException if this decoder does not suit the code
     */
    public LinkSettings withSoftDecoder(SoftDecoder softDecoder) {
        softDecoder.check(code);
        return new LinkSettings(code, DecoderMode.CORRECT, Optional.of(softDecoder), interleave, payload, crc);
    }

    /** Returns a copy with a block interleaver of this depth, from 1 to 4096 codewords. */
    public LinkSettings withInterleave(int depth) {
        return new LinkSettings(code, decoder, soft, depth, payload, crc);
    }

    /** Returns a copy whose sender fills frames with this many bytes, from 1 to 1 MiB. */
    public LinkSettings withPayload(int bytes) {
        return new LinkSettings(code, decoder, soft, interleave, bytes, crc);
    }

    /** Returns a copy with another check on each payload. */
    public LinkSettings withChecksum(Checksum checksum) {
        Optional<Crc> other = requireNonNull(checksum, "checksum") == Checksum.NONE ? Optional.empty() : CRC32C;
        return new LinkSettings(code, decoder, soft, interleave, payload, other);
    }

    /** Returns a copy with any CRC as its checksum. */
    public LinkSettings withCrc(Crc other) {
        return new LinkSettings(code, decoder, soft, interleave, payload, Optional.of(other));
    }

    public Code code() {
        return code;
    }

    public DecoderMode decoder() {
        return decoder;
    }

    /** Returns nothing if the receiver decodes hard decisions. */
    public Optional<SoftDecoder> softDecoder() {
        return soft;
    }

    public int interleave() {
        return interleave;
    }

    public int payload() {
        return payload;
    }

    /**
     * Returns the check on each payload.
     *
     * @throws IllegalStateException if {@link #withCrc} gave a CRC that has no constant
     */
    public Checksum checksum() {
        if (crc.isPresent() && !crc.equals(CRC32C)) {
            throw new IllegalStateException("the checksum is " + crc.get() + ", which crc() returns");
        }
        return crc.isPresent() ? Checksum.CRC32C : Checksum.NONE;
    }

    /** Returns the CRC that checks each payload, or nothing if there is no checksum. */
    public Optional<Crc> crc() {
        return crc;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinkSettings link
                && code.equals(link.code)
                && decoder == link.decoder
                && soft.equals(link.soft)
                && interleave == link.interleave
                && payload == link.payload
                && crc.equals(link.crc);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, decoder, soft, interleave, payload, crc);
    }

    @Override
    public String toString() {
        return code + ", decoder " + soft.map(SoftDecoder::toString).orElse(Names.of(decoder)) + ", interleave "
                + interleave + ", payload " + payload + ", checksum "
                + crc.map(Crc::name).orElse("none");
    }
}
