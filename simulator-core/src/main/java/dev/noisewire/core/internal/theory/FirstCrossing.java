package dev.noisewire.core.internal.theory;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * Finds the least flip rate at which an error rate reaches a limit. An error rate may peak and fall again as the noise
 * grows, so the search comes from the quiet side, in short steps, and climbs any peak that nears the limit.
 */
public final class FirstCrossing {
    /** Where the search ended. */
    public enum Finding {
        CROSSES,
        ALWAYS_BELOW,
        ALWAYS_ABOVE
    }

    public record Result(Finding finding, double flipRate) {}

    private static final double QUIETEST = 1e-280;
    private static final double SHORTEST_STEP = Math.log(1.15);
    private static final double LONGEST_STEP = Math.log(4);

    /** A peak is less than this much above the points beside it, so only points this near the limit need a climb. */
    private static final double NEAR = Math.log(1.2);

    private static final int CLIMBS = 24;

    /** The result is lowered by this much, so that rounding cannot take it past the limit. */
    private static final double MARGIN = 1e-9;

    private FirstCrossing() {}

    /**
     * Searches on logarithmic scales, where error rates are nearly straight.
     *
     * @param quiet a flip rate below which the error rate only falls
     */
    public static Result of(DoubleUnaryOperator errorRate, double limit, double quiet, double loudest) {
        Map<Double, Double> known = new HashMap<>();
        Function<Double, Double> logRatio = x -> {
            double rate = errorRate.applyAsDouble(Math.min(loudest, Math.exp(x)));
            return Math.log(Math.max(Double.MIN_NORMAL, rate) / limit);
        };
        DoubleUnaryOperator excess = x -> known.computeIfAbsent(x, logRatio);
        double low = Math.log(Math.min(quiet, loudest));
        double high = low;
        for (double step = 2; excess.applyAsDouble(low) > 0; step *= 2) {
            if (low <= Math.log(QUIETEST)) {
                return new Result(Finding.ALWAYS_ABOVE, QUIETEST);
            }
            high = low;
            low = Math.max(Math.log(QUIETEST), low - step);
        }
        for (double step = LONGEST_STEP; excess.applyAsDouble(high) <= 0; ) {
            if (high >= Math.log(loudest)) {
                return new Result(Finding.ALWAYS_BELOW, loudest);
            }
            double before = low;
            low = high;
            high = Math.min(Math.log(loudest), low + step);
            double top = excess.applyAsDouble(low);
            if (top > -NEAR && top > excess.applyAsDouble(before) && top > excess.applyAsDouble(high)) {
                double peak = climb(excess, before, low, high);
                if (excess.applyAsDouble(peak) > 0) {
                    low = before;
                    high = peak;
                }
            }
            double slope = Math.max(0, excess.applyAsDouble(high) - excess.applyAsDouble(low)) / (high - low);
            step = Math.max(SHORTEST_STEP, Math.min(LONGEST_STEP, -excess.applyAsDouble(high) / (slope + 1)));
        }
        double root = new BrentSolver(0, MARGIN / 10, 0).findRoot(excess, low, high);
        return new Result(Finding.CROSSES, Math.exp(root - MARGIN));
    }

    /** Searches for the peak between three points, of which the middle is highest. Stops early once it is above the limit. */
    private static double climb(DoubleUnaryOperator excess, double left, double middle, double right) {
        double near = left;
        double best = middle;
        double far = right;
        for (int i = 0; i < CLIMBS && excess.applyAsDouble(best) <= 0; i++) {
            double wide = Math.abs(far - best) > Math.abs(near - best) ? far : near;
            double narrow = wide == far ? near : far;
            double probe = (best + wide) / 2;
            boolean higher = excess.applyAsDouble(probe) > excess.applyAsDouble(best);
            near = higher ? best : narrow;
            far = higher ? wide : probe;
            best = higher ? probe : best;
        }
        return best;
    }
}
