package dev.noisewire.core.internal.frame;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Polynomials;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * The header's own protection: eight Golay (24, 12) codewords side by side in 24 bytes, one in each
 * bit lane. It undoes three flips in every lane, and so any burst of 24 bits.
 */
final class HeaderCode {
    private static final int HALF = 12;

    private static final int BEYOND_REPAIR = -1;

    /** The syndrome of a flip in each of a lane's 24 bytes, with the first parity byte in bit 11. */
    private static final int[] COLUMNS = new int[2 * HALF];

    /** The first 12 columns with each bit spread to a byte, so that one multiplication handles all eight lanes. */
    private static final long[] FIRST_EIGHT = new long[HALF];

    private static final long[] LAST_FOUR = new long[HALF];

    /** By syndrome: the bytes in which a lane is flipped, with byte i in bit i. */
    private static final int[] FLIPS = new int[1 << HALF];

    static {
        int[] powers = Polynomials.powersOfX(Polynomials.GOLAY, 23);
        for (int i = 0; i < HALF; i++) {
            int remainder = powers[22 - i];
            COLUMNS[i] = remainder << 1 | (~Integer.bitCount(remainder) & 1);
            COLUMNS[HALF + i] = 0x800 >>> i;
            for (int bit = 0; bit < 8; bit++) {
                FIRST_EIGHT[i] |= (long) (COLUMNS[i] >>> (4 + bit) & 1) << 8 * bit;
                LAST_FOUR[i] |= (long) (COLUMNS[i] << 4 >>> bit & 1) << 8 * bit;
            }
        }
        Arrays.fill(FLIPS, BEYOND_REPAIR);
        tabulate(0, 0, 0);
    }

    private HeaderCode() {}

    private static void tabulate(int syndrome, int flips, int from) {
        FLIPS[syndrome] = flips;
        for (int i = from; i < COLUMNS.length && Integer.bitCount(flips) < 3; i++) {
            tabulate(syndrome ^ COLUMNS[i], flips | 1 << i, i + 1);
        }
    }

    /** Writes 12 parity bytes after the 12 bytes at {@code start}. */
    static void encode(byte[] bytes, int start) {
        Bits.setLong(bytes, start + HALF, parity(bytes, start, FIRST_EIGHT));
        Bits.setLong(bytes, start + HALF + 8, parity(bytes, start, LAST_FOUR));
    }

    /** Corrects the 24 bytes at {@code start}, and returns whether the result passes the check. */
    static boolean correct(byte[] bytes, int start, Predicate<byte[]> check) {
        long firstEight = parity(bytes, start, FIRST_EIGHT) ^ Bits.getLong(bytes, start + HALF);
        long lastFour = (parity(bytes, start, LAST_FOUR) ^ Bits.getLong(bytes, start + HALF + 8)) >>> 32;
        int doubtfulLane = -1;
        int doubtfulSyndrome = 0;
        for (int lane = 0; lane < 8 && (firstEight | lastFour) != 0; lane++) {
            int syndrome = laneOf(firstEight, lane) << 4 | laneOf(lastFour, lane);
            if (FLIPS[syndrome] != BEYOND_REPAIR) {
                flip(bytes, start, lane, FLIPS[syndrome]);
            } else if (doubtfulLane < 0) {
                doubtfulLane = lane;
                doubtfulSyndrome = syndrome;
            } else {
                return false;
            }
        }
        return doubtfulLane < 0 ? check.test(bytes) : guess(bytes, start, doubtfulLane, doubtfulSyndrome, check);
    }

    /** Tries the six patterns of four flips that have this syndrome, and keeps the one that passes the check. */
    private static boolean guess(byte[] bytes, int start, int lane, int syndrome, Predicate<byte[]> check) {
        for (int tried = 0; tried != (1 << COLUMNS.length) - 1; ) {
            int first = Integer.numberOfTrailingZeros(~tried);
            int flips = FLIPS[syndrome ^ COLUMNS[first]] | 1 << first;
            flip(bytes, start, lane, flips);
            if (check.test(bytes)) {
                return true;
            }
            flip(bytes, start, lane, flips);
            tried |= flips;
        }
        return false;
    }

    private static long parity(byte[] bytes, int start, long[] columns) {
        long sum = 0;
        for (int i = 0; i < HALF; i++) {
            sum ^= (bytes[start + i] & 0xFF) * columns[i];
        }
        return sum;
    }

    /** Collects one bit from each byte of a word. */
    private static int laneOf(long word, int lane) {
        return (int) ((word >>> lane & 0x0101010101010101L) * 0x0102040810204080L >>> 56);
    }

    private static void flip(byte[] bytes, int start, int lane, int flips) {
        for (int rest = flips; rest != 0; rest &= rest - 1) {
            bytes[start + Integer.numberOfTrailingZeros(rest)] ^= (byte) (1 << lane);
        }
    }
}
