package dev.noisewire.core.internal.codec.kernel;

/**
 * Moves the bits under a mask to the left end of a word, in six rounds that each shift some of them by
 * a power of two (Hacker's Delight, 7-4). Each field says which bits its round moves.
 */
record Compress(long mask, long by1, long by2, long by4, long by8, long by16, long by32) {
    static Compress of(long mask) {
        long[] moves = new long[6];
        int kept = 0;
        for (int from = 0; from < Long.SIZE; from++) {
            if (mask << from < 0) {
                int distance = from - kept++;
                for (int round = 0; round < moves.length; round++) {
                    long place = Long.MIN_VALUE >>> (from - distance % (1 << round));
                    moves[round] |= (distance >>> round & 1) * place;
                }
            }
        }
        return new Compress(mask, moves[0], moves[1], moves[2], moves[3], moves[4], moves[5]);
    }

    long apply(long word) {
        return move(move(move(move(move(move(word & mask, by1, 1), by2, 2), by4, 4), by8, 8), by16, 16), by32, 32);
    }

    private static long move(long word, long moving, int distance) {
        return moving == 0 ? word : word & ~moving | (word & moving) << distance;
    }
}
