package dev.noisewire.core.internal.stage;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Erasures;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.code.Codes;
import java.util.Optional;

/**
 * How bytes are coded without frames. They are cut into pieces that are whole bytes, coded or not, and each is coded on its own. A block
 * code's pieces leave no trace in the result. Any other code takes a piece as it would the longest frame.
 *
 * @param dataBytes those of a full piece
 */
public record RawLayout(Stage stage, int dataBytes) {
    public static RawLayout of(Code code, DecoderMode decoder) {
        Decoding decoding = new Decoding(decoder, Optional.empty(), Erasures.NONE);
        decoding.check(code);
        int k = code.dataBits();
        int bytes = Codes.isBlock(code)
                ? k / Integer.lowestOneBit(code.codewordBits() | k | Byte.SIZE)
                : Codes.chain(code).isPresent() ? Limits.PAYLOAD / k * k : Limits.PAYLOAD;
        Stage stage = Stage.of(code, decoding, 1);
        if (!stage.fits(bytes * Byte.SIZE)) {
            throw new IllegalArgumentException(code + " has too low a rate to be used without frames");
        }
        return new RawLayout(stage, bytes);
    }

    /** Returns the same layout, with as many pieces joined as make about this many coded bytes. */
    public RawLayout joined(int bytes) {
        return new RawLayout(stage, dataBytes * Math.max(1, bytes / codedBytes()));
    }

    public int codedBytes() {
        return codedBytesOfPiece(dataBytes);
    }

    private int codedBytesOfPiece(int bytes) {
        return Bits.bytesFor(stage.size(bytes * Byte.SIZE).codedBits());
    }

    public long codedBytesFor(int bytes) {
        return (long) (bytes / dataBytes) * codedBytes() + codedBytesOfPiece(bytes % dataBytes);
    }

    /** Returns the most whole bytes of data that so many coded bytes hold. */
    public int dataBytesIn(int coded) {
        int rest = 0;
        for (int step = Integer.highestOneBit(dataBytes); step > 0; step /= 2) {
            rest += rest + step < dataBytes && codedBytesOfPiece(rest + step) <= coded % codedBytes() ? step : 0;
        }
        return coded / codedBytes() * dataBytes + rest;
    }
}
