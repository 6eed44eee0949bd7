package dev.noisewire.core.internal.codec.kernel;

/** A list of the damaged words, each as its place in an array and its syndromes. */
final class SyndromeList {
    private SyndromeList() {}

    /** Adds a word unless its syndromes are zero, and returns the new length. A branch would often be mispredicted. */
    static int add(long[] list, int length, int place, long syndromes) {
        list[length] = syndromes << Integer.SIZE | place;
        return length - (int) (-syndromes >> 63);
    }

    static int place(long entry) {
        return (int) entry;
    }

    static long syndromes(long entry) {
        return entry >>> Integer.SIZE;
    }
}
