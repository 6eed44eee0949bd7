package dev.noisewire.core;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Require;
import dev.noisewire.core.internal.crc.CrcName;
import dev.noisewire.core.internal.stage.Decoding;
import dev.noisewire.core.internal.stage.Stage;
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
    private final Decoding decoding;
    private final int interleave;
    private final int payload;
    private final Optional<Crc> crc;

    private LinkSettings(Code code, Decoding decoding, int interleave, int payload, Optional<Crc> crc) {
        this.code = requireNonNull(code, "code");
        this.decoding = decoding;
        this.interleave = (int) Require.between("interleave", interleave, 1, Limits.INTERLEAVE);
        this.payload = (int) Require.between("payload", payload, 1, Limits.PAYLOAD);
        this.crc = crc;
        decoding.check(code);
        if (!Stage.of(code, decoding, interleave).fits(payload * Byte.SIZE + Integer.SIZE)) {
            throw new BadParameterException(
                    "payload",
                    "of " + payload + " bytes makes a frame of " + code + " longer than the limit of "
                            + (Limits.BODY_BITS >> 23) + " MiB; use a smaller one");
        }
    }

    /** Returns a correcting link with no interleaver, 1024-byte payloads and CRC-32C. */
    public static LinkSettings of(Code code) {
        return new LinkSettings(code, Decoding.CORRECT, 1, 1024, CRC32C);
    }

    /** Returns a copy whose receiver corrects, or only detects. */
    public LinkSettings withDecoder(DecoderMode decoder) {
        return with(new Decoding(requireNonNull(decoder, "decoder"), Optional.empty(), erasures()));
    }

    /**
     * Returns a copy whose receiver uses the reliabilities that a noisy channel with soft noise passes on.
     *
     * @throws IllegalArgumentException if this decoder does not suit the code
     */
    public LinkSettings withSoftDecoder(SoftDecoder softDecoder) {
        return with(new Decoding(DecoderMode.CORRECT, Optional.of(softDecoder), erasures()));
    }

    /**
     * Returns a copy whose outer decoder takes erasures from the inner one, or does not. Choose the decoder first.
     *
     * @throws IllegalArgumentException if there is no Reed-Solomon outer code to take them, or the inner decoder flags nothing
     */
    public LinkSettings withErasures(Erasures erasures) {
        return with(new Decoding(decoder(), softDecoder(), requireNonNull(erasures, "erasures")));
    }

    private LinkSettings with(Decoding other) {
        return new LinkSettings(code, other, interleave, payload, crc);
    }

    /** Returns a copy with a block interleaver of this depth, from 1 to 4096 codewords, or rows of a convolutional code's one. */
    public LinkSettings withInterleave(int depth) {
        return new LinkSettings(code, decoding, depth, payload, crc);
    }

    /** Returns a copy whose sender fills frames with this many bytes, from 1 to 1 MiB. */
    public LinkSettings withPayload(int bytes) {
        return new LinkSettings(code, decoding, interleave, bytes, crc);
    }

    /** Returns a copy with another check on each payload. */
    public LinkSettings withChecksum(Checksum checksum) {
        Optional<Crc> other = requireNonNull(checksum, "checksum") == Checksum.NONE ? Optional.empty() : CRC32C;
        return new LinkSettings(code, decoding, interleave, payload, other);
    }

    /** Returns a copy with any CRC as its checksum. */
    public LinkSettings withCrc(Crc other) {
        return new LinkSettings(code, decoding, interleave, payload, Optional.of(other));
    }

    public Code code() {
        return code;
    }

    public DecoderMode decoder() {
        return decoding.mode();
    }

    /** Returns nothing if the receiver decodes hard decisions. */
    public Optional<SoftDecoder> softDecoder() {
        return decoding.soft();
    }

    public Erasures erasures() {
        return decoding.erasures();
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
                && decoding.equals(link.decoding)
                && interleave == link.interleave
                && payload == link.payload
                && crc.equals(link.crc);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, decoding, interleave, payload, crc);
    }

    @Override
    public String toString() {
        return code + ", decoder " + decoding.name() + (erasures() == Erasures.NONE ? "" : " with erasures")
                + ", interleave "
                + interleave + ", payload " + payload + ", checksum "
                + crc.map(Crc::name).orElse("none");
    }
}
