package dev.noisewire.core;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Require;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Reliabilities;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.stage.RawLayout;
import dev.noisewire.core.internal.stage.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Encodes and decodes byte arrays, with no frames and no Netty. Bytes are read most significant bit first, and
 * codewords are packed with no gaps. A convolutional code or a chain takes the array as it would a frame's data, and cuts one of
 * over 1 MiB into such pieces. Immutable and thread-safe.
 *
 * <pre>{@code
 * Codec codec = Codec.of(Code.named("secded-8-4"));
 * Codec.Decoded decoded = codec.decode(codec.encode(bytes));
 * }</pre>
 */
public final class Codec {
    /** Work is done in runs of about this many bytes, so that an array of any size needs little room beside it. */
    private static final int RUN_BYTES = 1 << 16;

    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final Code code;
    private final DecoderMode decoder;

    private final RawLayout runs;

    private Codec(Code code, DecoderMode decoder) {
        this.code = requireNonNull(code, "code");
        this.decoder = requireNonNull(decoder, "decoder");
        runs = RawLayout.of(code, decoder).joined(RUN_BYTES);
    }

    /** Returns a codec that corrects what it can. */
    public static Codec of(Code code) {
        return of(code, DecoderMode.CORRECT);
    }

    /** Returns a codec that corrects, or only detects. */
    public static Codec of(Code code, DecoderMode decoder) {
        return new Codec(code, decoder);
    }

    /**
     * Returns the codewords of the data. Zeros complete the last codeword, and the last byte.
     *
     * @throws IllegalArgumentException if they would not fit in an array
     */
    public byte[] encode(byte[] data) {
        byte[] coded = new byte
                [(int) Require.between("the encoded length", runs.codedBytesFor(data.length), 0, LONGEST_ARRAY)];
        Stage.Coder coder = runs.stage().start();
        convert(
                data,
                runs.dataBytes(),
                coded,
                runs.codedBytes(),
                data.length,
                (from, size, to) -> coder.encode(from, size, to, 0));
        return coded;
    }

    /** Decodes all the whole bytes of data that these codewords hold. Zeros that completed the last codeword come back as data. */
    public Decoded decode(byte[] coded) {
        return decode(coded, runs.dataBytesIn(coded.length));
    }

    /**
     * Decodes the codewords of the first {@code length} bytes of data.
     *
     * @throws IllegalArgumentException if the array is too short to hold them
     */
    public Decoded decode(byte[] coded, int length) {
        return decode(coded, length, new BitSet());
    }

    /**
     * Decodes a Reed-Solomon code, some of whose symbols are known to be lost or doubtful. A codeword is put right if it has e wrong and f
     * erased symbols with 2e + f ≤ n − k. The nearer f is to n − k, the likelier it is that a worse word is miscorrected.
     *
     * @param erased the erased symbols, whatever they hold, counted from the first of the array
     * @throws IllegalArgumentException if the array is too short, or any symbol is erased and this is no correcting Reed-Solomon codec
     */
    public Decoded decode(byte[] coded, int length, BitSet erased) {
        Require.between("length", length, 0, runs.dataBytesIn(coded.length));
        if (!erased.isEmpty()) {
            checkErasures(erased.length() - 1, coded.length);
        }
        byte[] data = new byte[length];
        Stage.Coder coder = runs.stage().start();
        int codewordsPerRun = runs.stage().size(runs.dataBytes() * Byte.SIZE).codewords();
        List<Verdicts> verdicts = new ArrayList<>();
        convert(coded, runs.codedBytes(), data, runs.dataBytes(), length, (from, size, to) -> {
            long first = (long) verdicts.size() * codewordsPerRun * code.n();
            BitSet own = erased.get((int) Math.min(first, erased.length()), (int)
                    Math.min(first + (long) size.codewords() * code.n(), erased.length()));
            verdicts.add(coder.decode(new Received(from, 0, Reliabilities.NONE, own), size, to)
                    .copy());
        });
        return new Decoded(data, verdicts, codewordsPerRun);
    }

    private void checkErasures(int last, int codedBytes) {
        if (code.symbolBits() == 1 || !Codes.isBlock(code) || decoder != DecoderMode.CORRECT) {
            throw new IllegalArgumentException(
                    "erasures need a Reed-Solomon code alone, and a decoder that corrects, but this is " + code
                            + " with " + decoder);
        }
        Require.between("an erased symbol", last, 0, codedBytes * 8L / code.symbolBits() - 1);
    }

    private interface Step {
        void apply(byte[] from, Stage.Size size, byte[] to);
    }

    /** Takes the bytes that a full run has in each array. */
    private void convert(byte[] input, int bytesIn, byte[] output, int bytesOut, int dataBytes, Step step) {
        int room = (int) runs.codedBytesFor(Math.min(dataBytes, runs.dataBytes()));
        byte[] from = Bits.withRoom(Bits.EMPTY, room);
        byte[] to = from.clone();
        for (int run = 0; (long) run * runs.dataBytes() < dataBytes; run++) {
            int present = Math.min(Math.min(bytesIn, room), input.length - run * bytesIn);
            System.arraycopy(input, run * bytesIn, from, 0, present);
            Arrays.fill(from, present, room, (byte) 0);
            int bytes = Math.min(runs.dataBytes(), dataBytes - run * runs.dataBytes());
            step.apply(from, runs.stage().size(bytes * Byte.SIZE), to);
            System.arraycopy(to, 0, output, run * bytesOut, Math.min(bytesOut, output.length - run * bytesOut));
        }
    }

    /** The data that a decoder gave, and its verdict on each codeword. */
    public static final class Decoded {
        private final byte[] data;
        private final List<Verdicts> runs;
        private final int codewordsPerRun;

        private Decoded(byte[] data, List<Verdicts> runs, int codewordsPerRun) {
            this.data = data;
            this.runs = runs;
            this.codewordsPerRun = codewordsPerRun;
        }

        /** Returns the data, in an array that is the caller's to keep. An uncorrectable codeword's bits are as received. */
        public byte[] data() {
            return data;
        }

        /** Returns the number of codewords. */
        public long codewords() {
            return runs.stream().mapToLong(Verdicts::codewords).sum();
        }

        /** Returns the verdict on one codeword, counted from 0. */
        public Verdict verdict(long codeword) {

            return runs.get((int) (codeword / codewordsPerRun)).get((int) (codeword % codewordsPerRun));
        }

        /** Returns how many codewords got this verdict. */
        public long count(Verdict verdict) {
            return runs.stream().mapToLong(run -> run.count(verdict)).sum();
        }

        /** Returns in how many codewords the decoder undid exactly this many flips. With 0, those are the clean ones. */
        public long correctedBy(int flips) {
            return runs.stream().mapToLong(run -> run.correctedBy(flips)).sum();
        }
    }
}
