package dev.noisewire.core;

import static java.util.Objects.requireNonNull;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Require;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.UserCode;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Verdicts;
import dev.noisewire.core.internal.stage.Codecs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Encodes and decodes byte arrays, with no frames and no Netty. Bytes are read most significant bit first, and
 * codewords are packed with no gaps. Immutable and thread-safe.
 *
 * <pre>{@code
 * Codec codec = Codec.of(Code.named("secded-8-4"));
 * Codec.Decoded decoded = codec.decode(codec.encode(bytes));
 * }</pre>
 */
public final class Codec {
    /** Work is done in runs of about this many bits, so that an array of any size needs little room beside it. */
    private static final int RUN_BITS = 1 << 19;

    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final Code code;
    private final DecoderMode decoder;

    /** Eight codewords are whole bytes, coded or not. */
    private final int codewordsPerRun;

    private Codec(Code code, DecoderMode decoder) {
        this.code = requireNonNull(code, "code");
        this.decoder = requireNonNull(decoder, "decoder");
        if (Codes.isUsers(code) && decoder != DecoderMode.CORRECT) {
            throw UserCode.hasOneDecoder(code.name());
        }
        codewordsPerRun = RUN_BITS / code.codewordBits() / Byte.SIZE * Byte.SIZE;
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
        long codewords = codewordsFor(data.length);
        byte[] coded = new byte[(int) Require.between("the encoded length", codedBytes(codewords), 0, LONGEST_ARRAY)];
        BlockCodec codec = Codecs.of(code, decoder);
        Step encode = (from, to, count) -> codec.encode(from, to, 0, count);
        convert(data, code.dataBits(), coded, code.codewordBits(), codewords, encode);
        return coded;
    }

    /** Decodes all the whole bytes of data that these codewords hold. Zeros that completed the last codeword come back as data. */
    public Decoded decode(byte[] coded) {
        return decode(coded, (int) dataBytesIn(coded));
    }

    /**
     * Decodes the codewords of the first {@code length} bytes of data.
     *
     * @throws IllegalArgumentException if the array is too short to hold them
     */
    public Decoded decode(byte[] coded, int length) {
        Require.between("length", length, 0, dataBytesIn(coded));
        byte[] data = new byte[length];
        BlockCodec codec = Codecs.of(code, decoder);
        List<Verdicts> runs = new ArrayList<>();
        Step decode =
                (from, to, count) -> runs.add(codec.decode(from, 0, to, count).copy());
        convert(coded, code.codewordBits(), data, code.dataBits(), codewordsFor(length), decode);
        return new Decoded(data, runs, codewordsPerRun);
    }

    private long dataBytesIn(byte[] coded) {
        return coded.length * 8L / code.codewordBits() * code.dataBits() / Byte.SIZE;
    }

    private long codewordsFor(int dataBytes) {
        return Bits.ceilDiv(dataBytes * 8L, code.dataBits());
    }

    private long codedBytes(long codewords) {
        return Bits.ceilDiv(codewords * code.codewordBits(), Byte.SIZE);
    }

    private interface Step {
        void apply(byte[] from, byte[] to, int codewords);
    }

    private void convert(byte[] input, int bitsIn, byte[] output, int bitsOut, long codewords, Step step) {
        int room = (int) codedBytes(Math.min(codewords, codewordsPerRun)) + Bits.SLACK;
        byte[] from = new byte[room];
        byte[] to = new byte[room];
        for (long first = 0; first < codewords; first += codewordsPerRun) {
            int count = (int) Math.min(codewordsPerRun, codewords - first);
            int read = (int) (first * bitsIn / Byte.SIZE);
            int written = (int) (first * bitsOut / Byte.SIZE);
            int wanted = Bits.bytesFor((long) count * bitsIn);
            int present = Math.min(wanted, input.length - read);
            System.arraycopy(input, read, from, 0, present);
            Arrays.fill(from, present, wanted, (byte) 0);
            step.apply(from, to, count);
            System.arraycopy(
                    to, 0, output, written, Math.min(Bits.bytesFor((long) count * bitsOut), output.length - written));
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
