package dev.noisewire.core.internal.stage;

import dev.noisewire.core.Code;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Verdicts;

/** A block code and its decoder, with the codewords sent one after another. */
class BlockStage implements Stage {
    final Code code;
    final Decoding decoding;

    BlockStage(Code code, Decoding decoding) {
        this.code = code;
        this.decoding = decoding;
    }

    @Override
    public Size size(int dataBits) {
        int codewords = (int) Bits.ceilDiv(dataBits, code.dataBits());
        return size(codewords, codewords);
    }

    Size size(int codewords, int sent) {
        return new Size(codewords, sent, code.dataBits(), Math.multiplyExact(sent, code.codewordBits()));
    }

    @Override
    public Size within(int codedBits) {
        int codewords = codedBits / code.codewordBits();
        return size(codewords, codewords);
    }

    @Override
    public Shape shape(Size size) {
        return new Shape((double) code.k() / code.n(), code.codewordBits(), code.codewordBits());
    }

    @Override
    public long checkedBits(long codewords, int dataBits) {
        return code.n() == code.k() ? 0 : codewords * code.codewordBits();
    }

    @Override
    public boolean needsReliabilities() {
        return decoding.soft().isPresent();
    }

    @Override
    public int radius() {
        return Codes.structure(code).radius(decoding.mode());
    }

    @Override
    public int mostCorrections() {
        return needsReliabilities() || Codes.isUsers(code) ? code.n() - code.k() : radius();
    }

    /** Maximum likelihood always picks a codeword. */
    @Override
    public boolean flagsAny() {
        return decoding.soft().filter(soft -> soft.testedBits() == 0).isEmpty()
                && Codes.structure(code).flagsAny(decoding.mode());
    }

    @Override
    public Coder start() {
        return coder(Codecs.of(code, decoding));
    }

    @Override
    public void expect(Size size, double frames) {
        Codecs.kernel(code, decoding).ifPresent(kernel -> kernel.expect(size.codewords(), frames));
    }

    static Coder coder(BlockCodec codec) {
        return new Coder() {
            @Override
            public void encode(byte[] data, Size size, byte[] coded, int start) {
                codec.encode(data, coded, start, size.sentCodewords());
            }

            @Override
            public Verdicts decode(Received received, Size size, byte[] data) {
                return codec.decode(received, data, size.codewords());
            }
        };
    }
}
