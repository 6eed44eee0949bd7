package dev.noisewire.core.internal.compare;

/** The counts of a comparison. Bits are numbered as they are compared, so a slip or a lost packet leaves no hole. Not thread-safe. */
public final class Differences {
    /** Hears of each flip, and of the end of each packet. */
    public interface Listener {
        Listener NONE = new Listener() {};

        default void flip(long offset) {}

        default void packet(int bits) {}
    }

    /**
     * How many of the flips follow another within some distance.
     *
     * @param independent what that share would be for independent flips
     * @param clear whether the two shares differ by more than chance
     */
    public record Clustering(long within, double share, double independent, boolean clear) {}

    /** Kolmogorov's statistic passes this about once in 1500 times. */
    private static final double CLEAR = 2;

    private final Listener listener;

    /** Entry k counts the distances between flips that are above 2^(k-1) and at most 2^k. */
    private final long[] distances = new long[Long.SIZE];

    private long lastFlip;
    private long bits;
    private long flips;
    private long slips;
    private long packets;
    private long cleanPackets;
    private long lost;
    private long packetStart;

    public Differences(Listener listener) {
        this.listener = listener;
    }

    /** Adds bits, with a 1 for each flip from the left. Any past the first 64 are clean. */
    void add(long flipped, int count) {
        for (long rest = flipped; rest != 0; rest ^= Long.highestOneBit(rest)) {
            long offset = bits + Long.numberOfLeadingZeros(rest);
            if (flips++ > 0) {
                distances[Long.SIZE - Long.numberOfLeadingZeros(offset - lastFlip - 1)]++;
            }
            lastFlip = offset;
            listener.flip(offset);
        }
        bits += count;
    }

    void slip() {
        slips++;
    }

    void endPacket() {
        packets++;
        cleanPackets += flips == 0 || lastFlip < packetStart ? 1 : 0;
        listener.packet((int) (bits - packetStart));
        packetStart = bits;
    }

    void lose(long count) {
        lost += count;
    }

    public long bits() {
        return bits;
    }

    public long flips() {
        return flips;
    }

    /** Is NaN until a bit has been compared. */
    public double ber() {
        return (double) flips / (double) bits;
    }

    public long slips() {
        return slips;
    }

    /** Returns the packets that arrived. */
    public long packets() {
        return packets;
    }

    public long cleanPackets() {
        return cleanPackets;
    }

    public long lost() {
        return lost;
    }

    /** Returns the distance at which the flips differ most from independent ones. There must be two flips or more. */
    public Clustering clustering() {
        Clustering most = new Clustering(1, 0, 0, false);
        long near = 0;
        for (int power = 0; power < Long.SIZE - 1; power++) {
            near += distances[power];
            double share = (double) near / (double) (flips - 1);
            double independent = -Math.expm1(Math.scalb(Math.log1p(-ber()), power));
            double excess = Math.abs(share - independent);
            if (excess > Math.abs(most.share - most.independent)) {
                most = new Clustering(1L << power, share, independent, excess * Math.sqrt((double) flips) > CLEAR);
            }
        }
        return most;
    }
}
