package dev.noisewire.core.internal.stage;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Verdicts;

/** A link's block code and its decoder, with the codewords sent one after another. */
class BlockStage implements Stage {
    private final LinkSettings link;
    final Code code;

    BlockStage(LinkSettings link) {
        this.link = link;
        code = link.code();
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
    public boolean needsReliabilities() {
        return link.softDecoder().isPresent();
    }

    @Override
    public int radius() {
        return Codes.structure(code).radius(link.decoder());
    }

    @Override
    public int mostCorrections() {
        return needsReliabilities() || Codes.isUsers(code) ? code.n() - code.k() : radius();
    }

    /** Maximum likelihood always picks a codeword. */
    @Override
    public boolean flagsAny() {
        return link.softDecoder().filter(soft -> soft.testedBits() == 0).isEmpty()
                && Codes.structure(code).flagsAny(link.decoder());
    }

    @Override
    public Coder start() {
        BlockCodec codec = Codecs.of(link);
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
