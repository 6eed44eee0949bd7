package dev.noisewire.core.internal.stage;

import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.code.Chain;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.ConvolutionalCode;
import dev.noisewire.core.internal.code.Structure;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.Optional;

/**
 * A way to turn a frame's data into coded bits and back. Frames know one stage, and nothing of its kind. A stage may be made of other
 * stages. Immutable.
 */
public interface Stage {
    /**
     * How a stage codes a frame of one length.
     *
     * @param codewords those that hold data, and zero padding in the last
     * @param sentCodewords those and the filler after them
     * @param dataBitsEach the data bits in a codeword
     */
    record Size(int codewords, int sentCodewords, int dataBitsEach, int codedBits) {
        Size withCodedBits(int bits) {
            return new Size(codewords, sentCodewords, dataBitsEach, bits);
        }
    }

    /**
     * A frame's coding as the line sees it.
     *
     * @param rate the data bits for each bit sent, which Eb/N0 is charged by; a tail counts, but padding and filler do not
     * @param codewordBits the length of a codeword on the line
     * @param blockBits how far one codeword's bits are spread
     */
    record Shape(double rate, int codewordBits, long blockBits) {}

    /** Encodes and decodes for one line. Arrays are as for a {@link BlockCodec}. Not thread-safe. */
    interface Coder {
        void encode(byte[] data, Size size, byte[] coded, int start);

        /** Leaves the received bits as they are. The verdicts hold until the next call. */
        Verdicts decode(Received received, Size size, byte[] data);

        /** Returns the bits that the {@link #outer} stage got in the last call, if there is one. */
        default byte[] between() {
            return Bits.EMPTY;
        }
    }

    static Stage of(LinkSettings link) {
        return of(link.code(), Decoding.of(link), link.interleave());
    }

    static Stage of(Code code, Decoding decoding, int depth) {
        Structure structure = Codes.structure(code);
        if (structure instanceof Chain chain) {
            return new ChainStage(chain, decoding, depth);
        }
        if (structure instanceof ConvolutionalCode register) {
            return new ConvolutionalStage(register, decoding.soft().isPresent(), depth);
        }
        return depth == 1 ? new BlockStage(code, decoding) : new InterleavedStage(code, decoding, depth);
    }

    /** Throws {@link ArithmeticException} if the coded bits are too many for an int. */
    Size size(int dataBits);

    /** Whether this much data makes a body within the limit. */
    default boolean fits(int dataBits) {
        try {
            return size(dataBits).codedBits() <= Limits.BODY_BITS;
        } catch (ArithmeticException overflow) {
            return false;
        }
    }

    /** Returns the part of a frame that can be decoded from its first coded bits. */
    Size within(int codedBits);

    Shape shape(Size size);

    /** Returns the bits on the line whose flips can show in the verdicts on so many codewords, which hold so much data. */
    long checkedBits(long codewords, int dataBits);

    /** Returns the stage that meets the data, if this one has another after it. */
    default Optional<Stage> outer() {
        return Optional.empty();
    }

    boolean needsReliabilities();

    /** Returns how many wrong symbols in a codeword are sure to be put right. */
    int radius();

    /** Returns about the most symbols that the decoder changes in a codeword. */
    int mostCorrections();

    /** Whether the decoder may ever flag a codeword as uncorrectable. */
    boolean flagsAny();

    Coder start();

    /** Hears that each thread is likely to code so many more frames of this size, so that it can tell what is worth preparing. */
    default void expect(Size size, double frames) {}
}
