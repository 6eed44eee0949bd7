package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.arq.Timing;
import dev.noisewire.core.internal.stats.Interval;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The exact efficiency of an ARQ protocol. docs/method-retransmission.md derives it.
 *
 * @param wanted the share of the transmissions that the receiver is waiting for
 * @param used the share of the time in which the line carries such a transmission
 */
public record ArqTheory(Exact wanted, Exact used) {
    /** A link that repeats no frame. */
    public static final ArqTheory NONE = new ArqTheory(new Exact.Known(1), new Exact.Known(1));

    /** A relative error below this does not show in six digits. */
    private static final double NEGLIGIBLE = 1e-7;

    private static final String DEPENDENT =
            "it needs a known chance that each frame is rejected, whatever befell the others";
    private static final String STALLS = "selective-repeat has it only with a window that never fills";
    private static final String CUMULATIVE = "go-back-n has it only where no ACK is lost, and no timer runs out early";

    /** Takes bounds on the chance that a frame which arrives is rejected, or nothing unless frames are rejected independently. */
    public static ArqTheory of(Arq arq, Optional<Interval> rejected) {
        if (arq.discards() && arq.duplicates()) {
            return new ArqTheory(atMost(CUMULATIVE, 1), atMost(CUMULATIVE, 1));
        }
        if (rejected.isEmpty() && (arq.discards() || arq.duplicates())) {
            return new ArqTheory(
                    atMost(DEPENDENT, 1), atMost(DEPENDENT, arq.timing().isHasty() ? 1 : arq.utilisation()));
        }
        Interval chance = rejected.orElse(Interval.UNIT);
        if (arq.discards()) {
            return new ArqTheory(
                    over(chance, r -> 1 / sentGoingBack(arq, r)), over(chance, r -> 1 / timeGoingBack(arq, r)));
        }
        if (arq.window() == 1) {
            return new ArqTheory(over(chance, r -> 1 / sentAlone(arq, r)), over(chance, r -> 1 / timeAlone(arq, r)));
        }
        return selective(arq, chance);
    }

    /** Each frame fares as under stop-and-wait, and others fill its pauses unless the window stalls. */
    private static ArqTheory selective(Arq arq, Interval rejected) {
        Exact wanted = over(rejected, r -> 1 / sentAlone(arq, r));
        boolean hasty = arq.timing().isHasty();
        if (arq.keepsItsPace() || (seldomStalls(arq, rejected.high()) && (!hasty || arq.utilisation() == 1))) {
            return new ArqTheory(wanted, wanted.times(arq.utilisation()));
        }
        return hasty
                ? new ArqTheory(atMost(STALLS, 1), atMost(STALLS, 1))
                : new ArqTheory(wanted, atMost(STALLS, wanted.bounds().high() * arq.utilisation()));
    }

    private static Exact atMost(String why, double share) {
        return new Exact.Unknown(why, new Interval(0, share));
    }

    /** Evaluates a share over an interval of the chance of rejection. The share must be monotonic in that. */
    private static Exact over(Interval rejected, DoubleUnaryOperator share) {
        double one = share.applyAsDouble(rejected.high());
        double other = share.applyAsDouble(rejected.low());
        double least = Math.min(one, other);
        double most = Math.max(one, other);
        return most - least <= NEGLIGIBLE * least
                ? new Exact.Known(least)
                : new Exact.Unknown(DEPENDENT, new Interval(least, most));
    }

    private static double kept(Arq arq, double rejected) {
        return (1 - arq.losses().frames()) * (1 - rejected);
    }

    /** Returns how many copies a timer that runs out early sends, from the one whose ACK gets back until it is back. */
    private static double copies(Arq arq) {
        Timing timing = arq.timing();
        double period = arq.window() == 1
                ? timing.frameTime() + timing.timeout()
                : timing.frameTime() * (double) timing.framesWithin(timing.timeout());
        return timing.isHasty() ? Math.ceil((timing.frameTime() + timing.roundTrip()) / period) : 1;
    }

    /** Returns the transmissions for each that is wanted, where a frame goes again and again until it is acknowledged. */
    private static double sentAlone(Arq arq, double rejected) {
        return 1 / (1 - arq.losses().answers()) + kept(arq, rejected) * (copies(arq) - 1);
    }

    /** Returns the frame times for each wanted transmission of stop-and-wait. */
    private static double timeAlone(Arq arq, double rejected) {
        Timing timing = arq.timing();
        double answered = 1 + timing.roundTrip() / timing.frameTime();
        double unanswered = 1 + timing.timeout() / timing.frameTime();
        double tries = 1 / (1 - arq.losses().answers());
        if (!timing.isHasty()) {
            return tries * (answered + arq.losses().silence() * (unanswered - answered));
        }
        double last = Math.max(answered, (copies(arq) - 1) * unanswered + 1);
        return tries * unanswered + kept(arq, rejected) * (last - unanswered);
    }

    /** Go-back-N renews at each setback, so one cycle gives the mean: a run of kept frames, the setback, and the frames sent after it. */
    private static double sentGoingBack(Arq arq, double rejected) {
        double kept = kept(arq, rejected);
        double lost = arq.losses().frames();
        return kept + (1 - kept - lost) * (double) arq.inFlight() + lost * (double) arq.span();
    }

    /** The line is idle once after the setback, and once for each whole window that was kept before it. A timer may take longer. */
    private static double timeGoingBack(Arq arq, double rejected) {
        double failed = arq.losses().frames() + (1 - arq.losses().frames()) * rejected;
        double inFlight = (double) arq.inFlight();
        double pause = (1 / arq.utilisation() - 1) * inFlight;
        double pauses = failed == 0 ? 1 / inFlight : failed / -Math.expm1(inFlight * Math.log1p(-failed));
        double byTimer = Math.max((double) arq.span(), 1 + arq.longestWait() / arq.frameTime());
        return 1 - failed + failed * inFlight + pause * pauses + arq.losses().frames() * (byTimer - inFlight - pause);
    }

    /** Selective repeat stalls only behind a frame that fails once for each wait that its window holds. */
    private static boolean seldomStalls(Arq arq, double rejected) {
        double silence = arq.losses().silence();
        double failed = silence + (1 - silence) * rejected;
        long waits = arq.window() / arq.span();
        return (double) arq.span() * Math.pow(failed, (double) waits) < NEGLIGIBLE * (1 - failed);
    }
}
