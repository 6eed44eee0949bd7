package dev.noisewire.core.internal.theory;

import dev.noisewire.core.Code;
import dev.noisewire.core.internal.Cancellation;
import java.util.Arrays;
import java.util.function.Function;

/**
 * The one dynamic program behind all theory. It sums, over each word x in a trellis, the chance that
 * the channel's flips lie within some distance of x. A decoder of that radius is then left with the
 * error x. Only positive terms are added, so the smallest rates keep all their digits.
 */
final class TrellisWalk {
    /** By trellis state, for one distance and one state of the channel. */
    static final class Mass {
        /** The chance with x zero at every watched position. */
        final double[] right;

        /** The chance with a one in x at some watched position. */
        final double[] wrong;

        /** Both chances, times the number of ones in x at counted positions. */
        final double[] errors;

        private Mass(int states) {
            right = new double[states];
            wrong = new double[states];
            errors = new double[states];
        }
    }

    private final WordChannel channel;
    private final Mass[][] masses;

    /** The first {@code watched} data bits are watched, and the first {@code counted} are counted. */
    TrellisWalk(Code code, Trellis trellis, int radius, WordChannel channel, int start, int watched, int counted) {
        this.channel = channel;
        masses = new Mass[radius + 1][channel.states()];
        for (Mass[] layer : masses) {
            Arrays.setAll(layer, state -> new Mass(trellis.states()));
        }

        masses[0][start].right[0] = 1;
        for (int position = 0, dataBit = 0; position < code.n(); position++) {
            Cancellation.check();
            boolean isData = dataBit < code.k() && code.dataPosition(dataBit) == position;
            for (int distance = radius; distance >= 0; distance--) {
                for (int state = channel.states() - 1; state >= 0; state--) {
                    send(
                            position,
                            distance,
                            state,
                            trellis.column(position),
                            isData && dataBit < watched,
                            isData && dataBit < counted);
                }
            }
            for (Mass[] layer : masses) {
                advance(layer, mass -> mass.right, trellis.closing(position));
                advance(layer, mass -> mass.wrong, trellis.closing(position));
                advance(layer, mass -> mass.errors, trellis.closing(position));
            }
            dataBit += isData ? 1 : 0;
        }
    }

    /** Returns the sums for the paths at this distance that leave the channel in this state. */
    Mass at(int distance, int channelState) {
        return masses[distance][channelState];
    }

    /** Extends every path by a 0 and by a 1, in place: states s and s ^ column feed only each other. */
    private void send(int position, int distance, int channelState, int column, boolean watched, boolean counted) {
        // A bit that keeps its value comes from "kept", and one that flips from "flipped". Where x and the flips
        // differ, the path comes from one step nearer.
        int before = channel.beforeFlip(channelState);
        int nearer = Math.max(0, distance - 1);
        Mass kept = masses[distance][channelState];
        Mass keptNearer = masses[nearer][channelState];
        Mass flipped = masses[distance][before];
        Mass flippedNearer = masses[nearer][before];
        double keep = channel.keep(position, channelState);
        double flip = channel.flip(position, channelState);
        double flipOnly = distance > 0 ? flip : 0;
        double xOnly = distance > 0 ? keep : 0;
        double toWrong = watched ? 1 : 0;
        double toErrors = counted ? 1 : 0;
        int half = Integer.highestOneBit(column);
        for (int s = 0; s < kept.right.length; s = (s + half + 1) & ~half) {
            int t = s ^ column;
            double rightToT = flip * flipped.right[s] + xOnly * keptNearer.right[s];
            double rightToS = flip * flipped.right[t] + xOnly * keptNearer.right[t];
            double wrongToT = flip * flipped.wrong[s] + xOnly * keptNearer.wrong[s];
            double wrongToS = flip * flipped.wrong[t] + xOnly * keptNearer.wrong[t];
            double errorsToT =
                    flip * flipped.errors[s] + xOnly * keptNearer.errors[s] + toErrors * (rightToT + wrongToT);
            double errorsToS =
                    flip * flipped.errors[t] + xOnly * keptNearer.errors[t] + toErrors * (rightToS + wrongToS);
            set(
                    kept.right,
                    flippedNearer.right,
                    keep,
                    flipOnly,
                    s,
                    (1 - toWrong) * rightToS,
                    t,
                    (1 - toWrong) * rightToT);
            set(
                    kept.wrong,
                    flippedNearer.wrong,
                    keep,
                    flipOnly,
                    s,
                    wrongToS + toWrong * rightToS,
                    t,
                    wrongToT + toWrong * rightToT);
            set(kept.errors, flippedNearer.errors, keep, flipOnly, s, errorsToS, t, errorsToT);
        }
    }

    /** Adds the paths that take a 0, and so stay where they are, to those that arrive by a 1. */
    private static void set(
            double[] here, double[] nearer, double keep, double flip, int s, double toS, int t, double toT) {
        double atS = keep * here[s] + flip * nearer[s] + toS;
        here[t] = keep * here[t] + flip * nearer[t] + toT;
        here[s] = atS;
    }

    /** Drops the paths that fail a finished check, and lets the channel take its step. */
    private void advance(Mass[] layer, Function<Mass, double[]> part, int closing) {
        double[][] chances = new double[layer.length][];
        Arrays.setAll(chances, state -> part.apply(layer[state]));
        for (double[] inState : chances) {
            for (int s = 0; closing != 0 && s < inState.length; s++) {
                if ((s & closing) != 0) {
                    inState[s] = 0;
                }
            }
        }
        channel.step(chances);
    }
}
