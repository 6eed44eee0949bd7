package dev.noisewire.core.internal.stage;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Verdicts;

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
    record Size(int codewords, int sentCodewords, int dataBitsEach, int codedBits) {}

    /** Encodes and decodes for one line. Arrays are as for a {@link BlockCodec}. Not thread-safe. */
    interface Coder {
        void encode(byte[] data, Size size, byte[] coded, int start);

        /** Leaves the received bits as they are. The verdicts hold until the next call. */
        Verdicts decode(Received received, Size size, byte[] data);
    }

    static Stage of(LinkSettings link) {
        return link.interleave() == 1 ? new BlockStage(link) : new InterleavedStage(link);
    }

    /** Throws {@link ArithmeticException} if the coded bits are too many for an int. */
    Size size(int dataBits);

    /** Returns the part of a frame that can be decoded from its first coded bits. */
    Size within(int codedBits);

    boolean needsReliabilities();

    /** Returns how many wrong symbols in a codeword are sure to be put right. */
    int radius();

    /** Returns about the most symbols that the decoder changes in a codeword. */
    int mostCorrections();

    /** Whether the decoder may ever flag a codeword as uncorrectable. */
    boolean flagsAny();

    Coder start();
}
