package dev.noisewire.core.internal.compare;

import static dev.noisewire.core.internal.compare.Matching.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Matches packets with those that were sent, in order, by the fewest flips in all. It keeps the few matchings that may still turn out
 * best, and counts a packet once enough later ones have confirmed its place. All costs are in flips.
 */
public final class PacketMatcher {
    /** So many packets after a match are tried one by one. One further on is found by the index. */
    private static final int BAND = 64;

    private static final int LAG = 64;
    private static final int MOST_MATCHINGS = 24;

    /** The most that it costs to take a packet for a repeat, or for one that came out of order. */
    private static final int MISPLACED = 4;

    private final SentPackets sent;
    private final Arrived arrived;

    /** Each has passed more of the sent packets than the one before it, and costs less. */
    private List<Matching> matchings = List.of(new Matching());

    private int open;
    private long packets;
    private long allBits;

    public PacketMatcher(SentPackets sent, Differences differences) {
        this.sent = sent;
        arrived = new Arrived(sent, differences);
    }

    /** Takes the ways to read the next packet, of which there is usually one. */
    public void add(List<byte[]> readings) {
        int bits = Byte.SIZE
                * readings.stream().mapToInt(reading -> reading.length).max().orElseThrow();
        packets++;
        allBits += bits;
        List<Matching> longer = new ArrayList<>();
        boolean expected = false;
        for (byte[] reading : readings) {
            expected |= extend(reading, (bits - reading.length * Byte.SIZE) / 4, longer);
        }
        boolean wasSent = !expected && readings.stream().anyMatch(sent::holds);
        for (Matching matching : matchings) {
            longer.add(matching.leavingOut(
                    readings.get(0), wasSent && matching.sure ? MISPLACED : Matching.costOfStranger(bits), !wasSent));
            for (int i = 0; !expected && i < readings.size(); i++) {
                addAsLate(matching, readings.get(i), longer);
            }
        }
        prune(longer, bits);
        if (++open == LAG + LAG / 4) {
            count(best(0), LAG);
        }
    }

    /** Adds the ways to match a packet in order, and tells whether it is one of those that the cheapest matching expects next. */
    private boolean extend(byte[] packet, int handicap, List<Matching> longer) {
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < matchings.size(); i++) {
            Matching matching = matchings.get(i);
            // Past the next matching's last packet, that matching is the cheaper way in.
            int last = Math.min(
                    matching.passed + BAND, i + 1 < matchings.size() ? matchings.get(i + 1).passed : sent.size() - 1);
            fewest = Integer.MAX_VALUE;
            for (int number = matching.passed + 1; number <= last && fewest > 0; number++) {
                int flips = sent.get(number).length == packet.length ? sent.flips(number, packet) : fewest;
                if (flips < fewest) {
                    fewest = flips;
                    longer.add(matching.takingInOrder(packet, number, flips, handicap));
                }
            }
        }
        if (fewest > 0) {
            Matching best = best(0);
            sent.sharingAPiece(packet, best.passed)
                    .filter(number -> sent.get(number).length == packet.length)
                    .forEach(number ->
                            longer.add(best.takingInOrder(packet, number, sent.flips(number, packet), handicap)));
        }
        return fewest == 0;
    }

    /** Takes a packet for the nearest of those just passed: a repeat, or one that was overtaken. */
    private void addAsLate(Matching matching, byte[] packet, List<Matching> longer) {
        int nearest = NONE;
        int fewest = packet.length * Byte.SIZE / 4;
        for (int number = matching.passed;
                number >= Math.max(matching.earliest, matching.passed - Arrived.LATEST);
                number--) {
            int flips = sent.get(number).length == packet.length ? sent.flips(number, packet) : fewest;
            nearest = flips < fewest ? number : nearest;
            fewest = Math.min(fewest, flips);
        }
        if (nearest != NONE) {
            // A ruined packet is as near to an earlier one as to its own, so flips weigh more here.
            longer.add(matching.takingLate(
                    packet, nearest, fewest == 0 ? costOfMisplacing(matching) : fewest * 1.25 + MISPLACED));
        }
    }

    /** Packets that differ in a bit or two can be explained either way, so this weighs how often the log has shown each. */
    private double costOfMisplacing(Matching matching) {
        double share = ((double) matching.misplaced + 1e-3) / (double) packets;
        double ber = (double) (matching.flips + 1) / (double) (allBits + 100);
        return Math.min(MISPLACED, 0.5 + Math.log(share) / Math.log(ber));
    }

    private void prune(List<Matching> longer, int bits) {
        longer.sort(Comparator.<Matching>comparingInt(matching -> matching.passed)
                .thenComparingDouble(matching -> matching.cost)
                .thenComparingDouble(matching -> matching.gaps));
        double most =
                longer.stream().mapToDouble(matching -> matching.cost).min().orElseThrow() + bits;
        matchings = new ArrayList<>();
        for (Matching matching : longer) {
            if (matching.cost <= most) {
                matchings.add(matching);
                most = matching.cost - 1e-3;
            }
        }
        matchings = matchings.subList(Math.max(0, matchings.size() - MOST_MATCHINGS), matchings.size());
    }

    /** Returns the best matching, given that the packets before this one have been sent. */
    private Matching best(int end) {
        return Collections.min(matchings, Comparator.comparingDouble(matching -> matching.costWithGaps(end)));
    }

    /** Counts all but the latest few packets by a matching, and drops the matchings that disagree. */
    private void count(Matching best, int left) {
        Matching newest = best.back(left);
        matchings = matchings.stream()
                .filter(matching -> matching.back(left).equals(newest))
                .toList();
        for (; open > left; open--) {
            Matching step = newest.back(open - left - 1);
            if (step.number == NONE || (best.hearsAnotherSender() && sent.isUnlike(step.number, step.packet))) {
                arrived.leaveOut(step.packet);
            } else {
                arrived.compare(step.number, step.packet);
            }
        }
        newest.before = null;
    }

    /** {@code whole} is false if the log was cut off. */
    public void finish(boolean whole) {
        count(best(whole ? sent.size() : 0), 0);
        arrived.finish(whole);
    }

    /** Returns the packets whose place is not yet settled. */
    public int open() {
        return open;
    }

    public Arrived arrived() {
        return arrived;
    }
}
