package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.internal.bits.Scratch;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Transposes matrices of bits at a cost that hardly depends on their shape. Take matrices that are taller than wide. Stacked, they are
 * one long matrix, which is split into a plane for each column with no tile left part empty. Each transposed matrix is then a field from
 * each plane in turn. Wide matrices go the same way backwards.
 *
 * <pre>
 * a1 a2       plane 1: a1 b1 c1 | d1 e1 f1
 * b1 b2       plane 2: a2 b2 c2 | d2 e2 f2
 * c1 c2
 * -----       a1 b1 c1 a2 b2 c2 | d1 e1 f1 d2 e2 f2
 * d1 d2
 * ...
 * </pre>
 */
final class PlaneTransposer implements Transposer {
    /** Shorter fields of whole bytes are not worth weaving: the tiles go straight to them. */
    private static final int WOVEN_BYTES = 16;

    private final boolean tall;
    private final int length;
    private final int planeBytes;
    private final Slicer slicer;
    private final @Nullable Weaver weaver;

    /** Takes the most matrices that come at once, each of which must have over 64 bits. */
    PlaneTransposer(int rows, int columns, int batch) {
        tall = rows >= columns;
        length = Math.max(rows, columns);
        int width = Math.min(rows, columns);
        int pitch = Slicer.pitchFor((long) batch * length);
        boolean direct = length % Byte.SIZE == 0 && length / Byte.SIZE < WOVEN_BYTES;
        planeBytes = width * pitch;
        slicer = direct ? Slicer.woven(width, length / Byte.SIZE, tall) : Slicer.of(width, pitch, tall);
        weaver = direct
                ? null
                : Weaver.of(new Weaver.Plan(
                        length,
                        IntStream.range(0, width).map(plane -> plane * pitch).toArray()));
    }

    @Override
    public void transpose(byte[] from, int fromIndex, byte[] to, int toIndex, int matrices, Scratch scratch) {
        int lines = matrices * length;
        if (weaver == null && tall) {
            slicer.move(from, fromIndex, to, toIndex, lines, scratch);
        } else if (weaver == null) {
            slicer.move(to, toIndex, from, fromIndex, lines, scratch);
        } else if (tall) {
            slicer.move(from, fromIndex, scratch.planes(planeBytes), 0, lines, scratch);
            weaver.weave(scratch.planes(planeBytes), to, toIndex, matrices);
        } else {
            weaver.unweave(from, fromIndex, scratch.planes(planeBytes), matrices);
            slicer.move(to, toIndex, scratch.planes(planeBytes), 0, lines, scratch);
        }
    }
}
