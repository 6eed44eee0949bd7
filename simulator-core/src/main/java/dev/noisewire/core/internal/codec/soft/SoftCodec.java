package dev.noisewire.core.internal.codec.soft;

import dev.noisewire.core.Code;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.SoftDecoder;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.codec.BlockCodec;
import dev.noisewire.core.internal.codec.Received;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Soft decoding, on top of a hard codec. A word whose hard decisions form a codeword is the likeliest already, so only
 * the others are searched. Not thread-safe.
 */
public final class SoftCodec implements BlockCodec {
    private final int n;
    private final int k;
    private final BlockCodec detector;
    private final Search search;
    private final Verdicts verdicts = new Verdicts();
    private final int[] dataBitAt;
    private final long[] received;
    private final long[] flips;
    private final float[] sureness;

    public SoftCodec(Code code, SoftDecoder decoder, Function<DecoderMode, BlockCodec> hard) {
        n = code.n();
        k = code.k();
        detector = hard.apply(DecoderMode.DETECT);
        search = decoder.testedBits() > 0
                ? new ChaseSearch(code, decoder.testedBits(), hard.apply(DecoderMode.CORRECT))
                : k <= n - k + 2 ? new ListSearch(code, detector) : new TrellisSearch(code);

        dataBitAt = new int[n];
        Arrays.fill(dataBitAt, -1);
        IntStream.range(0, k).forEach(bit -> dataBitAt[code.dataPosition(bit)] = bit);
        received = new long[Search.words(n)];
        flips = new long[received.length];
        sureness = new float[n];
    }

    @Override
    public void encode(byte[] data, byte[] coded, int start, int codewords) {
        detector.encode(data, coded, start, codewords);
    }

    @Override
    public Verdicts decode(Received block, byte[] data, int codewords) {
        Verdicts hard = detector.decode(block, data, codewords);
        verdicts.reset(codewords);
        hard.forEach(Verdict.UNCORRECTABLE, codeword -> {
            Search.unpack(block.bytes(), block.start() * 8L + (long) codeword * n, n, received);
            block.reliabilities().copy(codeword * n, 1, sureness, 0, n);
            boolean found = search.find(received, sureness, flips);
            verdicts.mark(codeword, found ? repair(data, codeword) : Verdicts.FAILED);
        });
        return verdicts;
    }

    /** Returns the number of flips. */
    private int repair(byte[] data, int codeword) {
        int count = 0;
        for (int word = 0; word < flips.length; word++) {
            for (long rest = flips[word]; rest != 0; rest &= rest - 1, count++) {
                int bit = dataBitAt[word * Long.SIZE + Long.SIZE - 1 - Long.numberOfTrailingZeros(rest)];
                if (bit >= 0) {
                    Bits.flip(data, (long) codeword * k + bit);
                }
            }
        }
        return count;
    }
}
