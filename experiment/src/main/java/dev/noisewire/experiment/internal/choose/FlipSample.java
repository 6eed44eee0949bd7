package dev.noisewire.experiment.internal.choose;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.stats.Interval;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One stretch of a noise's flips, in which every design's spoilt frames are counted from its sizes alone. It shows what word theory
 * cannot: how far the interleaved codewords of a frame fail together.
 */
final class FlipSample {
    private static final int MOST_FLIPS = 1 << 14;
    private static final int CHUNK_BYTES = 1 << 14;
    private static final int MOST_CHUNKS = 1 << 10;

    /** The noise starts afresh so often, so that one long spell cannot fill the sample. */
    private static final int CHUNKS_TO_A_START = 4;

    /** The bounds lie so many standard deviations away, which leaves room for frames that fail in runs. */
    private static final double REACH = 4;

    private final int[] flips;
    private final int bits;

    FlipSample(MarkovChannel chain) {
        IntStream.Builder found = IntStream.builder();
        byte[] chunk = Bits.withRoom(Bits.EMPTY, CHUNK_BYTES);
        int chunks = 0;
        Noise noise = chain.start(0, 0);
        for (long count = 0; count < MOST_FLIPS && chunks < MOST_CHUNKS; chunks++) {
            noise = chunks % CHUNKS_TO_A_START == 0 ? chain.start(0, chunks) : noise;
            count += noise.corrupt(chunk, 0, CHUNK_BYTES * 8L);
            for (int index = 0; index < CHUNK_BYTES; index += Long.BYTES) {
                for (long rest = Bits.getLong(chunk, index); rest != 0; rest ^= Long.highestOneBit(rest)) {
                    found.add((chunks * CHUNK_BYTES + index) * Byte.SIZE + Long.numberOfLeadingZeros(rest));
                }
            }
            Arrays.fill(chunk, (byte) 0);
        }
        flips = found.build().toArray();
        bits = chunks * CHUNK_BYTES * Byte.SIZE;
    }

    /** Returns bounds on the share of frames in which a codeword has more than so many wrong symbols, one of them in its data. */
    Interval spoilt(Design design, Design.Block block, int radius) {
        int frames = bits / design.bodyBits();
        int depth = design.depth();
        int codewords = design.dataBits() / block.dataBits();
        int[] hits = new int[Math.max(1, codewords)];
        int[] frameOfHits = new int[hits.length];
        int spoilt = 0;
        for (int i = 0, last = -1, lastSpoilt = 0; i < flips.length && flips[i] / design.bodyBits() < frames; i++) {
            int frame = flips[i] / design.bodyBits() + 1;
            int symbol = flips[i] % design.bodyBits() / block.symbolBits();
            int position = symbol / depth % block.n();
            int codeword = symbol / depth / block.n() * depth + symbol % depth;
            boolean counted = i > 0 && symbol == last && flips[i] - flips[i - 1] < block.symbolBits();
            last = symbol;
            if (counted
                    || codeword >= hits.length
                    || frame == lastSpoilt
                    || (frameOfHits[codeword] != frame && position >= block.k())) {
                continue;
            }
            hits[codeword] = frameOfHits[codeword] == frame ? hits[codeword] + 1 : 1;
            frameOfHits[codeword] = frame;
            if (hits[codeword] > radius) {
                lastSpoilt = frame;
                spoilt++;
            }
        }
        double spread = REACH * Math.sqrt(1 + spoilt * (1 - spoilt / (frames + 1.0)));
        return frames == 0 ? Interval.UNIT : Interval.ofShare((spoilt - spread) / frames, (spoilt + spread) / frames);
    }
}
