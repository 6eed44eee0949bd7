package dev.noisewire.core.internal.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches packets with those that were sent, in order, by the fewest flips in all. It keeps the few matchings that may still turn out
 * best, and counts a packet once enough later ones have confirmed its place.
 */
public final class PacketMatcher {
    /** So many packets after a match are tried one by one. One further on is found by the index. */
    private static final int BAND = 64;

    private static final int LAG = 64;
    private static final int MOST_PATHS = 24;

    /** What it costs, in flips, to take a packet for a repeat, or for one that came out of order. */
    private static final int MISPLACED = 4;

    /** One matching of the packets so far. */
    private static final class Path {
        /** The last of the sent packets that it has used. */
        final int sent;

        final long cost;

        /** The packet that it matches with that one, or null if it leaves the latest packet out. */
        final byte @Nullable [] arrived;

        /** Whether its last match was exact, which leaves no doubt of its place. */
        final boolean sure;

        @Nullable
        Path before;

        Path(int sent, long cost, byte @Nullable [] arrived, @Nullable Path before) {
            sure = before == null || (arrived == null ? before.sure : cost == before.cost);
            this.sent = sent;
            this.cost = cost;
            this.arrived = arrived;
            this.before = before;
        }

        Path back(int steps) {
            Path path = this;
            for (int i = 0; i < steps; i++) {
                path = requireNonNull(path.before);
            }
            return path;
        }
    }

    private final SentPackets sent;
    private final Differences differences;

    /** Each has used more of the sent packets than the one before it, and costs less. */
    private List<Path> paths = List.of(new Path(-1, 0, null, null));

    private int open;
    private int lastCounted = -1;
    private long atTheEnds;
    private long unmatched;

    public PacketMatcher(SentPackets sent, Differences differences) {
        this.sent = sent;
        this.differences = differences;
    }

    /** Takes the ways to read the next packet, of which there is usually one. */
    public void add(List<byte[]> readings) {
        int bits = Byte.SIZE
                * readings.stream().mapToInt(reading -> reading.length).max().orElseThrow();
        List<Path> longer = new ArrayList<>();
        boolean misplaced = false;
        for (byte[] reading : readings) {
            misplaced |= !extend(reading, (bits - reading.length * Byte.SIZE) / 4, longer) && sent.holds(reading);
        }
        for (Path path : paths) {
            int cost = misplaced && path.sure ? MISPLACED : costToLeaveOut(path, readings.get(0), bits);
            longer.add(new Path(path.sent, path.cost + cost, null, path));
        }
        longer.sort(Comparator.<Path>comparingInt(path -> path.sent).thenComparingLong(path -> path.cost));
        long most = longer.stream().mapToLong(path -> path.cost).min().orElseThrow() + bits;
        paths = new ArrayList<>();
        for (Path path : longer) {
            if (path.cost <= most) {
                paths.add(path);
                most = path.cost - 1;
            }
        }
        paths = paths.subList(Math.max(0, paths.size() - MOST_PATHS), paths.size());
        if (++open == LAG + LAG / 4) {
            count(LAG);
        }
    }

    private int costToLeaveOut(Path path, byte[] packet, int bits) {
        boolean mayRepeat = path.sent >= 0 && sent.get(path.sent).length == packet.length;
        // A ruined packet is as near to the one before as to its own, so flips weigh more against a repeat.
        return Math.min(bits * 5 / 8, mayRepeat ? sent.flips(path.sent, packet) * 5 / 4 + MISPLACED : bits);
    }

    /** Adds the ways to match a packet, and tells whether it is one of those that the best matching expects next. */
    private boolean extend(byte[] packet, int handicap, List<Path> longer) {
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < paths.size(); i++) {
            Path path = paths.get(i);
            // Past the next path's last packet, that path is the cheaper way in.
            int last = Math.min(path.sent + BAND, i + 1 < paths.size() ? paths.get(i + 1).sent : sent.size() - 1);
            fewest = Integer.MAX_VALUE;
            for (int number = path.sent + 1; number <= last && fewest > 0; number++) {
                int flips = sent.get(number).length == packet.length ? sent.flips(number, packet) : fewest;
                if (flips < fewest) {
                    fewest = flips;
                    longer.add(new Path(number, path.cost + flips + handicap, packet, path));
                }
            }
        }
        if (fewest > 0) {
            Path best = paths.get(paths.size() - 1);
            sent.sharingAPiece(packet, best.sent)
                    .filter(number -> sent.get(number).length == packet.length)
                    .forEach(number -> longer.add(
                            new Path(number, best.cost + sent.flips(number, packet) + handicap, packet, best)));
        }
        return fewest == 0;
    }

    /** Counts all but the latest few packets by the best matching, and drops the matchings that disagree. */
    private void count(int left) {
        Path newest = paths.get(paths.size() - 1).back(left);
        paths = paths.stream().filter(path -> path.back(left).equals(newest)).toList();
        for (; open > left; open--) {
            count(newest.back(open - left - 1));
        }
        newest.before = null;
    }

    private void count(Path step) {
        if (step.arrived == null) {
            unmatched++;
            return;
        }
        atTheEnds += lastCounted < 0 ? step.sent : 0;
        differences.lose(step.sent - lastCounted - 1L);
        lastCounted = step.sent;
        byte[] packet = sent.get(step.sent);
        for (int i = 0; i < packet.length; i++) {
            differences.add((long) (packet[i] ^ step.arrived[i]) << 56, Byte.SIZE);
        }
        differences.endPacket();
    }

    /** If the log is whole, the packets that were sent after its last one are lost too. */
    public void finish(boolean whole) {
        count(0);
        int rest = whole ? sent.size() - 1 - lastCounted : 0;
        atTheEnds += rest;
        differences.lose(rest);
    }

    /** Returns the lost packets that come before the first one that arrived, or after the last. */
    public long lostAtTheEnds() {
        return atTheEnds;
    }

    /** Returns the packets that arrived and have no place in the order. */
    public long unmatched() {
        return unmatched;
    }
}
