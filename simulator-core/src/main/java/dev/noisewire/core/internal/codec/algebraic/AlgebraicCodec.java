package dev.noisewire.core.internal.codec.algebraic;

import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.internal.BitWriter;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Cancellation;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Verdicts;

/** Encodes and decodes BCH and Reed-Solomon codes. It corrects e wrong and f erased symbols if 2e + f is less than the distance. A word
 * that it cannot decode is flagged, and its data passed on as received. */
public final class AlgebraicCodec implements BlockCodec {
    private static final RecentCache<AlgebraicCode, ShiftRegister> REGISTERS = new RecentCache<>();

    private final AlgebraicCode code;
    private final boolean corrects;
    private final int radius;
    private final int wordBits;
    private final int dataBits;
    private final int checkBits;
    private final ShiftRegister divider;
    private final long[] register;
    private final BerlekampMassey solver;
    private final Verdicts verdicts = new Verdicts();

    public AlgebraicCodec(AlgebraicCode code, DecoderMode decoder) {
        this.code = code;
        corrects = decoder == DecoderMode.CORRECT;
        radius = code.radius(decoder);
        wordBits = code.n() * code.symbolBits();
        dataBits = code.k() * code.symbolBits();
        checkBits = code.cyclicLength() * code.symbolBits() - dataBits;
        divider = REGISTERS.get(code, () -> new ShiftRegister(code));
        register = divider.newRegister();
        solver = new BerlekampMassey(code);
    }

    @Override
    public void encode(byte[] data, byte[] coded, int start, int codewords) {
        BitWriter out = new BitWriter(coded, start);
        for (int codeword = 0; codeword < codewords; codeword++) {
            checkCancelled(codeword);
            divider.divide(data, (long) codeword * dataBits, register);
            out.copy(data, (long) codeword * dataBits, dataBits);
            int ones = 0;
            for (int bit = 0; bit < checkBits; bit += Integer.SIZE) {
                long half = register[bit >>> 6] << bit & Bits.first(Integer.SIZE);
                out.write(half, Math.min(Integer.SIZE, checkBits - bit));
                ones += Long.bitCount(half);
            }
            if (code.extended()) {
                out.write((long) (ones + ones(data, (long) codeword * dataBits, dataBits)) << 63, 1);
            }
        }
        Bits.clearFrom(coded, start * 8L + (long) codewords * wordBits);
    }

    @Override
    public Verdicts decode(Received received, byte[] data, int codewords) {
        byte[] coded = received.bytes();
        int start = received.start();
        BitWriter out = new BitWriter(data, 0);
        for (int codeword = 0; codeword < codewords; codeword++) {
            out.copy(coded, start * 8L + (long) codeword * wordBits, dataBits);
        }
        Bits.clearFrom(data, (long) codewords * dataBits);
        verdicts.reset(codewords);
        int erased = received.erased().nextSetBit(0);
        for (int codeword = 0; codeword < codewords; codeword++) {
            checkCancelled(codeword);
            solver.forgetErasures();
            for (;
                    erased >= 0 && erased < (codeword + 1) * code.n();
                    erased = received.erased().nextSetBit(erased + 1)) {
                solver.erase(erased - codeword * code.n());
            }
            verdicts.mark(codeword, repair(coded, start * 8L + (long) codeword * wordBits, data, codeword * dataBits));
        }
        return verdicts;
    }

    /** Checks at every word of a strong code, which takes milliseconds, but seldom for a weak one, which the check would slow. */
    private void checkCancelled(int codeword) {
        if (checkBits > 256 || codeword % 256 == 255) {
            Cancellation.check();
        }
    }

    /** Returns how many symbols were wrong, or {@link Verdicts#FAILED} if that is more than can be put right. */
    private int repair(byte[] coded, long start, byte[] data, int dataStart) {
        divider.divide(coded, start, register);
        long damage = 0;
        for (int bit = 0; bit < checkBits; bit += Integer.SIZE) {
            register[bit >>> 6] ^=
                    (Bits.read(coded, start + dataBits + bit) & Bits.first(Math.min(Integer.SIZE, checkBits - bit)))
                            >>> bit;
            damage |= register[bit >>> 6] << bit & Bits.first(Integer.SIZE);
        }
        int errors = damage == 0 ? 0 : corrects ? solver.solve(register) : BerlekampMassey.FAILED;
        // With more erasures than check symbols, other codewords fit the rest as well as this one.
        if (errors < 0 || solver.erasures() > code.roots()) {
            return Verdicts.FAILED;
        }
        // If the errors that were found leave the overall parity odd, that bit is wrong too.
        int wrong = code.extended() ? errors + (errors + ones(coded, start, wordBits) & 1) : errors;
        if (code.extended() && wrong > radius) {
            return Verdicts.FAILED;
        }
        for (int error = 0; error < errors; error++) {
            // An erased symbol may have been right.
            wrong -= solver.value(error) == 0 ? 1 : 0;
            if (solver.position(error) < code.k()) {
                Bits.flip(
                        data,
                        dataStart + (long) solver.position(error) * code.symbolBits(),
                        (long) solver.value(error) << -code.symbolBits(),
                        code.symbolBits());
            }
        }
        return wrong;
    }

    private static int ones(byte[] bytes, long start, int bits) {
        int ones = 0;
        for (int done = 0; done < bits; done += Bits.WINDOW) {
            ones += Long.bitCount(Bits.read(bytes, start + done) & Bits.first(Math.min(Bits.WINDOW, bits - done)));
        }
        return ones;
    }
}
