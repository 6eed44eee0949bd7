package dev.noisewire.core.internal.interleaver;

import dev.noisewire.core.Layout;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import java.lang.invoke.MethodHandles;

/** Looks each byte of a tile up. One of the {@link Templates}. */
final class TableTiles implements Tiles {
    private static final Plan PLAN = Templates.constants(MethodHandles.lookup(), Plan.class);
    private static final long[] IMAGES = PLAN.images();
    private static final Layout INPUT = PLAN.input();
    private static final Layout OUTPUT = PLAN.output();

    @Override
    public void move(byte[] from, int fromIndex, byte[] to, int toIndex, int tiles) {
        int end = fromIndex + tiles * INPUT.step();
        for (int in = fromIndex, out = toIndex; in < end; in += INPUT.step(), out += OUTPUT.step()) {
            write(read(from, in, INPUT.bytes()), to, out, OUTPUT.bytes());
        }
    }

    @Override
    public void movePart(byte[] from, int fromIndex, int bytesIn, byte[] to, int toIndex, int bytesOut) {
        write(read(from, fromIndex, Math.min(bytesIn, INPUT.bytes())), to, toIndex, Math.min(bytesOut, OUTPUT.bytes()));
    }

    // Unrolled by hand, since the JIT would not do it.
    private static long read(byte[] from, int index, int bytes) {
        return image(0, from, index, bytes)
                | image(1, from, index, bytes)
                | image(2, from, index, bytes)
                | image(3, from, index, bytes)
                | image(4, from, index, bytes)
                | image(5, from, index, bytes)
                | image(6, from, index, bytes)
                | image(7, from, index, bytes);
    }

    private static long image(int i, byte[] from, int index, int bytes) {
        return i < bytes ? IMAGES[(i << 8) + (from[index + i * INPUT.apart()] & 0xFF)] : 0;
    }

    private static void write(long tile, byte[] to, int index, int bytes) {
        if (OUTPUT.takesWords()) {
            Bits.setLong(to, index, tile);
            return;
        }
        put((int) (tile >>> Integer.SIZE), to, index, bytes);
        put((int) tile, to, index + Integer.BYTES * OUTPUT.apart(), bytes - Integer.BYTES);
    }

    /** A rotation, unlike a shift, needs no copy of the word. */
    private static void put(int four, byte[] to, int index, int bytes) {
        if (bytes > 0) {
            to[index] = (byte) Integer.rotateRight(four, 24);
        }
        if (bytes > 1) {
            to[index + OUTPUT.apart()] = (byte) Integer.rotateRight(four, 16);
        }
        if (bytes > 2) {
            to[index + 2 * OUTPUT.apart()] = (byte) Integer.rotateRight(four, 8);
        }
        if (bytes > 3) {
            to[index + 3 * OUTPUT.apart()] = (byte) four;
        }
    }
}
