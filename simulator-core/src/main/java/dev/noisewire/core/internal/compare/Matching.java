package dev.noisewire.core.internal.compare;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** One way to match the packets so far with those that were sent: its latest step, and its totals. Costs are in flips. */
final class Matching {
    static final int NONE = -1;

    @Nullable
    Matching before;

    // The latest packet, and the sent one that it is taken for.
    byte[] packet = {};
    int number = NONE;

    /** The last of the sent packets that it has passed. */
    int passed = NONE;

    /** The first that may come late, which is the first exact match after a ruined packet. */
    int earliest;

    /** Whether its last match was exact, which leaves no doubt of its place. */
    boolean sure = true;

    double cost;

    /** What its long runs of losses cost. This picks among matchings but prunes none, since later packets must make up for it. */
    double gaps;

    long flips;
    long misplaced;

    // Packets that are like none that was sent: those that a loss makes room for, and the others.
    private long ruined;
    private long strangers;

    /** If gaps were free, a flip in a counter that wraps would pass for the loss of a whole cycle. */
    private static double costOfGap(int lost) {
        return lost < 4 ? 0 : Math.log(lost) / Math.log(2);
    }

    /** This is more than chance, so that a packet that is all noise keeps its place. */
    static double costOfStranger(int bits) {
        return bits * 5.0 / 8;
    }

    private Matching then(byte[] arrived, int takenFor, double price) {
        Matching next = new Matching();
        next.before = this;
        next.packet = arrived;
        next.number = takenFor;
        next.passed = Math.max(passed, takenFor);

        next.earliest = earliest;
        next.sure = sure;
        next.cost = cost + price;
        next.gaps = gaps + costOfGap(takenFor - passed - 1);
        next.flips = flips;
        next.misplaced = misplaced;
        next.ruined = ruined;
        next.strangers = strangers;

        return next;
    }

    Matching takingInOrder(byte[] arrived, int takenFor, int wrong, int handicap) {
        int bits = arrived.length * Byte.SIZE;
        boolean isRuined = wrong > bits / 4;
        // Where the packet may be a stranger, it must not gain by pushing others from their places.
        boolean pushes = isRuined && (hearsAnotherSender() || (before != null && passed == before.passed));
        Matching next =
                then(arrived, takenFor, handicap + (pushes ? Math.max(wrong, costOfStranger(bits) - 0.5) : wrong));
        next.flips += wrong;
        next.sure = wrong == 0;
        next.ruined += isRuined ? 1 : 0;
        next.earliest = isRuined ? Integer.MAX_VALUE : next.sure ? Math.min(earliest, takenFor) : earliest;
        return next;
    }

    Matching takingLate(byte[] arrived, int takenFor, double price) {
        Matching next = then(arrived, takenFor, price);
        next.misplaced++;
        return next;
    }

    Matching leavingOut(byte[] arrived, double price, boolean likeNone) {
        Matching next = then(arrived, NONE, price);
        next.strangers += likeNone ? 1 : 0;
        return next;
    }

    /** Takes the number of packets that are known to have been sent. */
    double costWithGaps(int end) {
        return cost + gaps + costOfGap(end - passed - 1);
    }

    boolean hearsAnotherSender() {
        return strangers > 1 && 2 * strangers > ruined;
    }

    Matching back(int steps) {
        Matching earlier = this;
        for (int i = 0; i < steps; i++) {
            earlier = requireNonNull(earlier.before);
        }
        return earlier;
    }
}
