package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.Templates;

/**
 * A block interleaver. It writes {@code depth} codewords as the rows of a matrix and sends the
 * columns, so that one codeword's symbols lie {@code depth} apart on the wire. Not thread-safe.
 */
public final class Interleaver {
    private static final RecentCache<Transposer.Shape, Transposer> TRANSPOSERS =
            new RecentCache<>(shape -> shape.symbolBits() == 1
                    ? Templates.instantiate(TiledTransposer.class, Transposer.class, shape)
                    : new SymbolTransposer(shape));

    /** So many tiles stay in the first-level cache. */
    private static final int BATCH_TILES = 2048;

    private final Transposer.Shape shape;
    private final Transposer forth;
    private final Transposer back;
    private long[] tiles = {};

    public Interleaver(int depth, int n, int symbolBits) {
        shape = new Transposer.Shape(depth, n, symbolBits);
        forth = TRANSPOSERS.get(shape);
        back = TRANSPOSERS.get(new Transposer.Shape(n, depth, symbolBits));
    }

    /** Both arrays need {@link Bits#SLACK}. */
    public void interleave(byte[] codewords, byte[] wire, int blocks) {
        transpose(forth, codewords, wire, blocks);
    }

    /** Both arrays need {@link Bits#SLACK}. */
    public void deinterleave(byte[] wire, byte[] codewords, int blocks) {
        transpose(back, wire, codewords, blocks);
    }

    private void transpose(Transposer transposer, byte[] from, byte[] to, int blocks) {
        // Eight blocks are whole bytes, whatever their size.
        int batch = Math.min(blocks, Math.max(1, BATCH_TILES / shape.tiles() / Byte.SIZE) * Byte.SIZE);
        if (tiles.length < batch * shape.tiles()) {
            tiles = new long[batch * shape.tiles()];
        }
        for (int first = 0; first < blocks; first += batch) {
            transposer.transpose(from, to, first * shape.bits(), Math.min(batch, blocks - first), tiles);
        }
        Bits.clearFrom(to, blocks * shape.bits());
    }
}
