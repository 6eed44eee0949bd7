package dev.noisewire.core.internal.stage;

import dev.noisewire.core.Code;
import dev.noisewire.core.Erasures;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Chain;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Reliabilities;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** Two stages in a row. The codewords and the verdicts are the outer one's. Zeros complete the last inner codeword. */
final class ChainStage implements Stage {
    private final Code outerCode;
    private final Stage outer;
    private final Stage inner;
    private final boolean erases;

    ChainStage(Chain chain, Decoding decoding, int depth) {
        outerCode = chain.outer();
        outer = Stage.of(outerCode, Decoding.CORRECT, depth);
        inner = Stage.of(chain.inner(), decoding, 1);
        erases = decoding.erasures() == Erasures.FLAGGED;
    }

    @Override
    public Size size(int dataBits) {
        return around(outer.size(dataBits));
    }

    private Size around(Size ofOuter) {
        return ofOuter.withCodedBits(inner.size(ofOuter.codedBits()).codedBits());
    }

    private Size ofOuter(Size size) {
        return size.withCodedBits(size.sentCodewords() * outerCode.codewordBits());
    }

    @Override
    public Size within(int codedBits) {
        Size ofInner = inner.within(codedBits);
        return around(outer.within(ofInner.codewords() * ofInner.dataBitsEach()));
    }

    @Override
    public Shape shape(Size size) {
        Shape first = outer.shape(ofOuter(size));
        Shape second = inner.shape(inner.size(ofOuter(size).codedBits()));
        return new Shape(
                first.rate() * second.rate(),
                second.codewordBits(),
                Math.max(second.blockBits(), Math.round((double) first.blockBits() / second.rate())));
    }

    /** What the outer decoder corrects says little of the line. */
    @Override
    public long checkedBits(long codewords, int dataBits) {
        return 0;
    }

    @Override
    public boolean needsReliabilities() {
        return inner.needsReliabilities();
    }

    @Override
    public int radius() {
        return outer.radius();
    }

    @Override
    public int mostCorrections() {
        return erases ? outerCode.n() - outerCode.k() : outer.mostCorrections();
    }

    @Override
    public boolean flagsAny() {
        return outer.flagsAny();
    }

    @Override
    public Optional<Stage> outer() {
        return Optional.of(outer);
    }

    @Override
    public Coder start() {
        return new Chaining();
    }

    private final class Chaining implements Coder {
        private final Coder first = outer.start();
        private final Coder second = inner.start();
        private final BitSet erased = new BitSet();
        private byte[] between = {};

        @Override
        public void encode(byte[] data, Size size, byte[] coded, int start) {
            Size ofOuter = ofOuter(size);
            Size ofInner = makeRoom(ofOuter);
            first.encode(data, ofOuter, between, 0);
            Arrays.fill(between, Bits.bytesFor(ofOuter.codedBits()), dataBytes(ofInner), (byte) 0);
            second.encode(between, ofInner, coded, start);
        }

        @Override
        public Verdicts decode(Received received, Size size, byte[] data) {
            Size ofOuter = ofOuter(size);
            Size ofInner = makeRoom(ofOuter);
            Verdicts verdicts = second.decode(received, ofInner, between);
            if (erases) {
                erase(verdicts, ofInner.dataBitsEach(), ofOuter.codedBits());
            }
            return first.decode(new Received(between, 0, Reliabilities.NONE, erased), ofOuter, data);
        }

        @Override
        public byte[] between() {
            return between;
        }

        private Size makeRoom(Size ofOuter) {
            Size ofInner = inner.size(ofOuter.codedBits());
            between = Bits.withRoom(between, dataBytes(ofInner));
            return ofInner;
        }

        private int dataBytes(Size size) {
            return Bits.bytesFor((long) size.codewords() * size.dataBitsEach());
        }

        private void erase(Verdicts verdicts, int bitsEach, int bits) {
            erased.clear();
            int symbolBits = outerCode.symbolBits();
            verdicts.forEach(Verdict.UNCORRECTABLE, codeword -> {
                int end = Math.min(bits, (codeword + 1) * bitsEach);
                erased.set(codeword * bitsEach / symbolBits, (end + symbolBits - 1) / symbolBits);
            });
        }
    }
}
