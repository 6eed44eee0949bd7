package dev.noisewire.core.internal.stage;

import dev.noisewire.core.Code;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Reliabilities;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.interleaver.Interleaver;
import java.util.BitSet;

/** A block code whose codewords are interleaved, {@code depth} at a time. Filler codewords complete a frame's last block. */
final class InterleavedStage extends BlockStage {
    private final int depth;

    InterleavedStage(Code code, Decoding decoding, int depth) {
        super(code, decoding);
        this.depth = depth;
    }

    @Override
    public Size size(int dataBits) {
        int codewords = super.size(dataBits).codewords();
        return size(codewords, (int) Bits.ceilDiv(codewords, depth) * depth);
    }

    @Override
    public Size within(int codedBits) {
        int codewords = super.within(codedBits).codewords() / depth * depth;
        return size(codewords, codewords);
    }

    @Override
    public Shape shape(Size size) {
        return new Shape(super.shape(size).rate(), code.codewordBits(), (long) depth * code.codewordBits());
    }

    /** Interleaving codewords of one bit moves nothing. */
    @Override
    public Coder start() {
        return code.n() == 1 ? super.start() : new BySize();
    }

    /** The kernels that interleave have nothing to prepare. */
    @Override
    public void expect(Size size, double frames) {}

    /** The quickest way to interleave depends on a frame's length, and each way is set up only if it is needed. */
    private final class BySize implements Coder {
        private final Coder[] coders = new Coder[2];

        private Coder of(Size size) {
            boolean many = size.sentCodewords() >= Long.SIZE;
            int index = many ? 1 : 0;
            if (coders[index] == null) {
                coders[index] = Codecs.interleaving(code, decoding, depth, many)
                        .map(BlockStage::coder)
                        .orElseGet(Interleaving::new);
            }
            return coders[index];
        }

        @Override
        public void encode(byte[] data, Size size, byte[] coded, int start) {
            of(size).encode(data, size, coded, start);
        }

        @Override
        public Verdicts decode(Received received, Size size, byte[] data) {
            return of(size).decode(received, size, data);
        }
    }

    private final class Interleaving implements Coder {
        private final Coder inner = InterleavedStage.super.start();
        private final int n = code.n();
        private final Interleaver interleaver = new Interleaver(depth, n, code.symbolBits());
        private final BitSet erased = new BitSet();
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
            Reliabilities inOrder = (first, stride, to, at, count) -> received.reliabilities()
                    .copy(first / n / depth * depth * n + first / n % depth, stride * depth, to, at, count);
            erased.clear();
            for (int sent = received.erased().nextSetBit(0);
                    sent >= 0;
                    sent = received.erased().nextSetBit(sent + 1)) {
                erased.set((sent / depth / n * depth + sent % depth) * n + sent / depth % n);
            }
            return inner.decode(new Received(codewords, 0, inOrder, erased), size, data);
        }
    }
}
