package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.arq.Arq;
import java.util.Optional;

/**
 * What a protocol makes of a line, where that is known exactly.
 *
 * @param busy the share of the time in which the line carries a frame
 * @param wanted the share of the transmissions that the receiver is waiting for
 */
public record ArqTheory(double busy, double wanted) {
    /** A bounded window that stalls for less than this share of the time gives the unbounded one's six digits. */
    private static final double NEGLIGIBLE = 1e-7;

    /** Takes the chance that a frame is rejected, if each has that chance whatever becomes of the others. */
    public static Optional<ArqTheory> of(Arq arq, Optional<Double> independentLoss) {
        if (!arq.discards() && arq.keepsItsPace()) {
            return Optional.of(lossless(arq));
        }
        return independentLoss.flatMap(loss -> loss == 0
                ? Optional.of(lossless(arq))
                : arq.discards()
                        ? Optional.of(goBackN(arq, loss))
                        : Optional.of(lossless(arq)).filter(any -> seldomStalls(arq, loss)));
    }

    private static ArqTheory lossless(Arq arq) {
        return new ArqTheory(arq.frameTime() / arq.pace(), 1);
    }

    /** Each loss starts the sender afresh, so one cycle tells all: a run of kept frames, the loss, and those sent behind it. */
    private static ArqTheory goBackN(Arq arq, double loss) {
        double inFlight = (double) arq.inFlight();
        double wanted = 1 / (1 - loss + loss * inFlight);
        // The line is idle once after the loss, and once for each whole window that was kept before it.
        double pause = (arq.pace() / arq.frameTime() - 1) * inFlight;
        double pauses = loss / -Math.expm1(inFlight * Math.log1p(-loss));
        return new ArqTheory(1 / (1 + wanted * pause * pauses), wanted);
    }

    /** Selective repeat stalls only behind a frame that is lost once for each round trip that its window holds. */
    private static boolean seldomStalls(Arq arq, double loss) {
        long roundTrips = arq.window() / arq.inFlight();
        return (double) arq.inFlight() * Math.pow(loss, (double) roundTrips) < NEGLIGIBLE * (1 - loss);
    }
}
