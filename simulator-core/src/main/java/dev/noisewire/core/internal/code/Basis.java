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

    public boolean spans(int vector) {
        int rest = vector;
        while (rest != 0 && reduced[Integer.numberOfTrailingZeros(rest)] != 0) {
            rest ^= reduced[Integer.numberOfTrailingZeros(rest)];
        }
        return rest == 0;
    }

    public Basis copy() {
        Basis copy = new Basis();
        System.arraycopy(reduced, 0, copy.reduced, 0, reduced.length);
        System.arraycopy(madeOf, 0, copy.madeOf, 0, madeOf.length);
        copy.size = size;
        return copy;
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
