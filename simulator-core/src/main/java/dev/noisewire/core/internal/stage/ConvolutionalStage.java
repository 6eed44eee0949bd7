package dev.noisewire.core.internal.stage;

import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.ConvolutionalCode;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Reliabilities;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.codec.convolutional.ViterbiCodec;
import dev.noisewire.core.internal.interleaver.RowInterleaver;

/** A convolutional code, which makes one codeword of a whole frame, cut into {@code depth} rows to be interleaved. */
record ConvolutionalStage(ConvolutionalCode code, boolean needsReliabilities, int depth) implements Stage {
    @Override
    public Size size(int dataBits) {
        int codewords = Math.min(1, dataBits);
        return new Size(codewords, codewords, dataBits, ViterbiCodec.codedBits(code, dataBits));
    }

    /** A codeword that has lost its end is not decoded. */
    @Override
    public Size within(int codedBits) {
        return size(0);
    }

    @Override
    public Shape shape(Size size) {
        return new Shape((double) size.dataBitsEach() / size.codedBits(), size.codedBits(), size.codedBits());
    }

    @Override
    public long checkedBits(long codewords, int dataBits) {
        return codewords == 0 ? 0 : size(dataBits).codedBits();
    }

    @Override
    public int radius() {
        return code.radius(DecoderMode.CORRECT);
    }

    @Override
    public int mostCorrections() {
        return Integer.MAX_VALUE;
    }

    @Override
    public boolean flagsAny() {
        return false;
    }

    @Override
    public Coder start() {
        ViterbiCodec codec = new ViterbiCodec(code, needsReliabilities);
        Coder plain = new Coder() {
            @Override
            public void encode(byte[] data, Size size, byte[] coded, int start) {
                codec.encode(data, size.dataBitsEach(), coded, start);
            }

            @Override
            public Verdicts decode(Received received, Size size, byte[] data) {
                return codec.decode(received, size.dataBitsEach(), data);
            }
        };
        return depth == 1 ? plain : new Interleaving(plain, depth);
    }

    private static final class Interleaving implements Coder {
        private final Coder plain;
        private final int depth;
        private byte[] codeword = {};

        Interleaving(Coder plain, int depth) {
            this.plain = plain;
            this.depth = depth;
        }

        @Override
        public void encode(byte[] data, Size size, byte[] coded, int start) {
            codeword = Bits.withRoom(codeword, Bits.bytesFor(size.codedBits()));
            plain.encode(data, size, codeword, 0);
            new RowInterleaver(depth, size.codedBits()).interleave(codeword, coded, start);
        }

        @Override
        public Verdicts decode(Received received, Size size, byte[] data) {
            codeword = Bits.withRoom(codeword, Bits.bytesFor(size.codedBits()));
            RowInterleaver rows = new RowInterleaver(depth, size.codedBits());
            rows.deinterleave(received.bytes(), received.start(), codeword);
            // Viterbi's decoder asks for runs of bits with no gaps.
            Reliabilities inOrder = (first, stride, to, at, count) -> {
                for (int row = 0; row < depth && rows.start(row) < first + count; row++) {
                    int from = Math.max(first, rows.start(row));
                    int length = Math.min(first + count, rows.start(row + 1)) - from;
                    received.reliabilities()
                            .copy(
                                    row + (from - rows.start(row)) * depth,
                                    depth,
                                    to,
                                    at + from - first,
                                    Math.max(0, length));
                }
            };
            return plain.decode(new Received(codeword, 0, inOrder), size, data);
        }
    }
}
