package dev.noisewire.core.internal.stage;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Reliabilities;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.interleaver.Interleaver;

/** A block code whose codewords are interleaved, so many at a time. Filler codewords complete a frame's last block. */
record InterleavedStage(BlockStage block, int depth) implements Stage {
    @Override
    public Size size(int dataBits) {
        int codewords = block.size(dataBits).codewords();
        return block.size(codewords, (int) Bits.ceilDiv(codewords, depth) * depth);
    }

    @Override
    public Size within(int codedBits) {
        int codewords = block.within(codedBits).codewords() / depth * depth;
        return block.size(codewords, codewords);
    }

    @Override
    public boolean needsReliabilities() {
        return block.needsReliabilities();
    }

    @Override
    public int radius() {
        return block.radius();
    }

    @Override
    public int mostCorrections() {
        return block.mostCorrections();
    }

    @Override
    public boolean flagsAny() {
        return block.flagsAny();
    }

    /** Interleaving codewords of one bit moves nothing. */
    @Override
    public Coder start() {
        return block.code().n() == 1 ? block.start() : new Interleaving();
    }

    private final class Interleaving implements Coder {
        private final Coder inner = block.start();
        private final int n = block.code().n();
        private final Interleaver interleaver =
                new Interleaver(depth, n, block.code().symbolBits());
        private byte[] codewords = {};

        @Override
        public void encode(byte[] data, Size size, byte[] coded, int start) {
            codewords = Bits.withRoom(codewords, Bits.bytesFor(size.codedBits()));
            inner.encode(data, size, codewords, 0);
            interleaver.interleave(codewords, coded, start, size.sentCodewords() / depth);
        }

        @Override
        public Verdicts decode(Received received, Size size, byte[] data) {
            codewords = Bits.withRoom(codewords, Bits.bytesFor(size.codedBits()));
            interleaver.deinterleave(received.bytes(), received.start(), codewords, size.sentCodewords() / depth);
            // A soft decoder asks for one codeword's bits at a time, and those lie a depth apart.
            Reliabilities inOrder = (first, stride, to) -> received.reliabilities()
                    .copy(first / n / depth * depth * n + first / n % depth, stride * depth, to);
            return inner.decode(new Received(codewords, 0, inOrder), size, data);
        }
    }
}
