package dev.noisewire.core.internal;

/** Appends bits to an array a word at a time, with no branches. What follows them is zeroed. */
public final class BitWriter {
    private final byte[] array;
    private int index;
    private int pending;
    private long word;

    public BitWriter(byte[] array, int index) {
        this.array = array;
        this.index = index;
    }

    /** Changes nothing, but shows the JIT that items of whole bytes leave no bits pending. */
    public void startItem(int itemBits) {
        if (itemBits % Byte.SIZE == 0) {
            pending = 0;
            word = 0;
        }
    }

    /** Appends up to {@link Bits#WINDOW} left-aligned bits, or up to 64 after whole bytes. The rest of the word must be zero. */
    public void write(long bits, int count) {
        word |= bits >>> pending;
        Bits.setLong(array, index, word);
        int bytes = count % Byte.SIZE == 0 ? count / Byte.SIZE : (pending + count) >>> 3;
        index += bytes;
        word = count == Long.SIZE ? 0 : word << bytes * Byte.SIZE;
        pending = count % Byte.SIZE == 0 ? pending : (pending + count) & 7;
    }

    /** Appends bits from another array, starting at any bit. */
    public void copy(byte[] from, long start, int bits) {
        int done = 0;
        if (pending == 0 && start % Byte.SIZE == 0) {
            System.arraycopy(from, (int) (start / Byte.SIZE), array, index, bits / Byte.SIZE);
            index += bits / Byte.SIZE;
            done = bits & -Byte.SIZE;
        }
        for (; done < bits; done += Bits.WINDOW) {
            int count = Math.min(Bits.WINDOW, bits - done);
            write(Bits.read(from, start + done) & Bits.first(count), count);
        }
    }
}
