package dev.noisewire.core.internal.code;

/** Gaussian elimination over GF(2), on vectors of up to 31 bits. */
public final class Basis {
    private final int[] reduced = new int[Integer.SIZE];
    private final int[] madeOf = new int[Integer.SIZE];
    private int size;

    /** Adds a vector, unless it is a sum of those added before. */
    public boolean add(int vector) {
        int rest = vector;
        int parts = 1 << size;
        while (rest != 0) {
            int pivot = Integer.numberOfTrailingZeros(rest);
            if (reduced[pivot] == 0) {
                reduced[pivot] = rest;
                madeOf[pivot] = parts;
                size++;
                return true;
            }
            rest ^= reduced[pivot];
            parts ^= madeOf[pivot];
        }
        return false;
    }

    public int size() {
        return size;
    }

    /** Returns which vectors sum to this one: bit i stands for the i-th that was accepted. */
    public int coordinates(int vector) {
        int parts = 0;
        for (int rest = vector; rest != 0; ) {
            int pivot = Integer.numberOfTrailingZeros(rest);
            if (reduced[pivot] == 0) {
                throw new IllegalArgumentException("vector " + vector + " lies outside the span");
            }
            rest ^= reduced[pivot];
            parts ^= madeOf[pivot];
        }
        return parts;
    }
}
