package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.bits.Scratch;

/**
 * A block interleaver. It writes {@code depth} codewords as the rows of a matrix and sends the columns, so that one codeword's
 * symbols lie {@code depth} apart on the wire. Both arrays need {@link Bits#SLACK}. Not thread-safe.
 */
public final class Interleaver {
    private static final RecentCache<Transposer.Shape, Transposer> TRANSPOSERS = new RecentCache<>();

    /** Blocks are transposed in batches of about this many bits, which fit in the first-level cache even when unpacked. */
    private static final int BATCH_BITS = 1 << 15;

    private final int blockBits;
    private final int batch;
    private final Transposer forth;
    private final Transposer back;
    private final Scratch scratch = new Scratch();

    public Interleaver(int depth, int n, int symbolBits) {
        blockBits = depth * n * symbolBits;
        // Eight blocks are whole bytes, whatever their size.
        batch = Math.max(1, BATCH_BITS / blockBits / Byte.SIZE) * Byte.SIZE;
        forth = transposer(new Transposer.Shape(depth, n, symbolBits));
        back = transposer(new Transposer.Shape(n, depth, symbolBits));
    }

    private static Transposer transposer(Transposer.Shape shape) {
        return TRANSPOSERS.get(
                shape,
                () -> shape.symbolBits() == 1 && Templates.AVAILABLE
                        ? Templates.instantiate(
                                TiledTransposer.class, Transposer.class, Tiling.of(shape.rows(), shape.columns()))
                        : new SymbolTransposer(shape));
    }

    public void interleave(byte[] codewords, byte[] wire, int start, int blocks) {
        transpose(forth, codewords, 0, wire, start, blocks);
    }

    public void deinterleave(byte[] wire, int start, byte[] codewords, int blocks) {
        transpose(back, wire, start, codewords, 0, blocks);
    }

    private void transpose(Transposer transposer, byte[] from, int fromIndex, byte[] to, int toIndex, int blocks) {
        for (int first = 0; first < blocks; first += batch) {
            int done = first / Byte.SIZE * blockBits;
            transposer.transpose(from, fromIndex + done, to, toIndex + done, Math.min(batch, blocks - first), scratch);
        }
        Bits.clearFrom(to, toIndex * 8L + (long) blocks * blockBits);
    }
}
