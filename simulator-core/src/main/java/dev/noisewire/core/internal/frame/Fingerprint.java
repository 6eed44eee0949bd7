package dev.noisewire.core.internal.frame;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.SystematicForm;
import dev.noisewire.core.internal.crc.FrameCheck;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/** A hash of the settings on which both ends of a link must agree. */
public final class Fingerprint {
    private static final RecentCache<Code, byte[]> CODES = new RecentCache<>(Fingerprint::describe);

    private Fingerprint() {}

    /** Returns all 32 bits. A frame header carries the low 16. */
    public static int of(LinkSettings link) {
        CRC32C crc = new CRC32C();
        crc.update(CODES.get(link.code()));
        ByteBuffer rest = ByteBuffer.allocate(3 * Integer.BYTES).putInt(link.interleave());
        link.crc()
                .filter(check -> !FrameCheck.isCrc32c(check))
                .ifPresentOrElse(
                        check -> rest.putInt(check.width()).putInt((int) (check.generator() >>> 1)),
                        () -> rest.putInt(FrameCheck.width(link) / Byte.SIZE));
        crc.update(rest.flip());
        return (int) crc.getValue();
    }

    public static int inHeader(LinkSettings link) {
        return of(link) & 0xFFFF;
    }

    /** Describes the encoder, not H or the name, so that two ways of writing one code agree. */
    private static byte[] describe(Code code) {
        return Codes.algebraic(code).map(Fingerprint::describePolynomial).orElseGet(() -> describeMatrix(code));
    }

    private static byte[] describePolynomial(AlgebraicCode code) {
        ByteBuffer description = ByteBuffer.allocate(6 * Integer.BYTES);
        IntStream.of(
                        code.n(),
                        code.k(),
                        code.symbolBits(),
                        code.fieldPolynomial(),
                        code.firstRoot(),
                        code.extended() ? 1 : 0)
                .forEach(description::putInt);
        return description.array();
    }

    private static byte[] describeMatrix(Code code) {
        SystematicForm form = new SystematicForm(code);
        ByteBuffer description = ByteBuffer.allocate(Integer.BYTES * (3 + 2 * code.k()));
        description.putInt(code.n()).putInt(code.k()).putInt(form.checksOfZero());
        for (int bit = 0; bit < code.k(); bit++) {
            description.putInt(code.dataPosition(bit)).putInt(form.checksFedBy(bit));
        }
        return description.array();
    }
}
