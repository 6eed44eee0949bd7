package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.stats.Interval;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The exact efficiency of an ARQ protocol.
 *
 * @param wanted the share of the transmissions that the receiver is waiting for
 * @param used the share of the time in which the line carries such a transmission
 */
public record ArqTheory(Exact wanted, Exact used) {
    /** A link that repeats no frame. */
    public static final ArqTheory NONE = new ArqTheory(new Exact.Known(1), new Exact.Known(1));

    /** A relative error below this does not show in six digits. */
    private static final double NEGLIGIBLE = 1e-7;

    private static final String UNKNOWN =
            "go-back-n has it only for a known chance of independent losses, and selective-repeat only with a window that never fills";

    /** Takes bounds on the chance that a frame is rejected, or nothing unless frames are rejected independently. */
    public static ArqTheory of(Arq arq, Optional<Interval> independentLoss) {
        double lossless = arq.frameTime() / arq.pace();
        if (arq.discards()) {
            return independentLoss
                    .map(loss -> new ArqTheory(over(loss, p -> wanted(arq, p)), over(loss, p -> used(arq, p))))
                    .orElse(new ArqTheory(atMost(1), atMost(lossless)));
        }
        boolean stalls = !arq.keepsItsPace()
                && independentLoss
                        .filter(loss -> seldomStalls(arq, loss.high()))
                        .isEmpty();
        return new ArqTheory(new Exact.Known(1), stalls ? atMost(lossless) : new Exact.Known(lossless));
    }

    private static Exact atMost(double share) {
        return new Exact.Unknown(UNKNOWN, new Interval(0, share));
    }

    /** Evaluates a share over an interval of loss rates. The share must fall as losses grow. */
    private static Exact over(Interval loss, DoubleUnaryOperator share) {
        double least = share.applyAsDouble(loss.high());
        double most = share.applyAsDouble(loss.low());
        return most - least <= NEGLIGIBLE * least
                ? new Exact.Known(least)
                : new Exact.Unknown(UNKNOWN, new Interval(least, most));
    }

    /** Go-back-N renews at each loss, so one cycle gives the mean: a run of kept frames, the loss, and the frames sent after it. */
    private static double wanted(Arq arq, double loss) {
        return 1 / (1 - loss + loss * (double) arq.inFlight());
    }

    /** The line is idle once after the loss, and once for each whole window that was kept before it. */
    private static double used(Arq arq, double loss) {
        double inFlight = (double) arq.inFlight();
        double pause = (arq.pace() / arq.frameTime() - 1) * inFlight;
        double pauses = loss == 0 ? 1 / inFlight : loss / -Math.expm1(inFlight * Math.log1p(-loss));
        return 1 / (1 / wanted(arq, loss) + pause * pauses);
    }

    /** Selective repeat stalls only behind a frame that is lost once for each round trip that its window holds. */
    private static boolean seldomStalls(Arq arq, double loss) {
        long roundTrips = arq.window() / arq.inFlight();
        return (double) arq.inFlight() * Math.pow(loss, (double) roundTrips) < NEGLIGIBLE * (1 - loss);
    }
}
