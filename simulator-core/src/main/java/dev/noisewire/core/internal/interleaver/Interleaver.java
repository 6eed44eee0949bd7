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
        batch = batch(blockBits, blockBits);
        forth = transposer(new Transposer.Shape(depth, n, symbolBits));
        back = transposer(new Transposer.Shape(n, depth, symbolBits));
    }

    /** Returns how many blocks to take at once, so that a part of each, of so many bits, adds up to whole bytes. */
    public static int batch(int blockBits, int partBits) {
        int least = blockBits > BATCH_BITS && partBits % Byte.SIZE == 0 ? 1 : Byte.SIZE;
        return Math.max(1, BATCH_BITS / blockBits / least) * least;
    }

    private Transposer transposer(Transposer.Shape shape) {
        return TRANSPOSERS.get(shape, () -> {
            if (shape.symbolBits() > 1 || !Templates.AVAILABLE) {
                return new SymbolTransposer(shape);
            }
            return blockBits <= Long.SIZE
                    ? new WordTransposer(shape.rows(), shape.columns())
                    : new PlaneTransposer(shape.rows(), shape.columns(), batch);
        });
    }

    public void interleave(byte[] codewords, byte[] wire, int start, int blocks) {
        transpose(forth, codewords, 0, wire, start, blocks);
    }

    public void deinterleave(byte[] wire, int start, byte[] codewords, int blocks) {
        transpose(back, wire, start, codewords, 0, blocks);
    }

    private void transpose(Transposer transposer, byte[] from, int fromIndex, byte[] to, int toIndex, int blocks) {
        for (int first = 0; first < blocks; first += batch) {
            int done = (int) ((long) first * blockBits / Byte.SIZE);
            transposer.transpose(from, fromIndex + done, to, toIndex + done, Math.min(batch, blocks - first), scratch);
        }
        Bits.clearFrom(to, toIndex * 8L + (long) blocks * blockBits);
    }
}
