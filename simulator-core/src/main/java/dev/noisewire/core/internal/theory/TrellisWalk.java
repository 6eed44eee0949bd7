package dev.noisewire.core.internal.theory;

import dev.noisewire.core.Code;
import dev.noisewire.core.internal.Cancellation;
import java.util.Arrays;
import java.util.function.Function;

/**
 * The dynamic program for one codeword. For each word x in a trellis, it sums the chance that the channel's flips lie
 * within a given distance of x. A decoder of that radius then leaves x as the error pattern. Only positive terms are
 * added, so the smallest rates keep all their digits.
 */
final class TrellisWalk {
    /** The sums over the paths at one distance and in one state of the channel, indexed by the trellis's state. */
    static final class Sums {
        /** The chance of the paths on which x is 0 in every checked bit. */
        final double[] right;

        /** The chance of the other paths. */
        final double[] wrong;

        /** Each path's chance, times the number of payload bits in which x is 1. */
        final double[] errors;

        private Sums(int states) {
            right = new double[states];
            wrong = new double[states];
            errors = new double[states];
        }
    }

    private final WordChannel channel;
    private final Sums[][] sums;

    /** The last three parameters are those of {@link WordTheory#odds}. */
    TrellisWalk(
            Code code, Trellis trellis, int radius, WordChannel channel, int start, int checkedBits, int payloadBits) {
        this.channel = channel;
        sums = new Sums[radius + 1][channel.states()];
        for (Sums[] layer : sums) {
            Arrays.setAll(layer, state -> new Sums(trellis.states()));
        }

        sums[0][start].right[0] = 1;
        for (int position = 0, dataBit = 0; position < code.n(); position++) {
            Cancellation.check();
            boolean isData = dataBit < code.k() && code.dataPosition(dataBit) == position;
            boolean isChecked = isData && dataBit < checkedBits;
            boolean isPayload = isData && dataBit < payloadBits;
            for (int distance = radius; distance >= 0; distance--) {
                for (int state = channel.states() - 1; state >= 0; state--) {
                    send(position, distance, state, trellis.columns()[position], isChecked, isPayload);
                }
            }
            for (Sums[] layer : sums) {
                advance(layer, each -> each.right, trellis.closing()[position]);
                advance(layer, each -> each.wrong, trellis.closing()[position]);
                advance(layer, each -> each.errors, trellis.closing()[position]);
            }
            dataBit += isData ? 1 : 0;
        }
    }

    /** Returns the sums for the paths at this distance that leave the channel in this state. */
    Sums at(int distance, int state) {
        return sums[distance][state];
    }

    /** Extends every path by a 0 and by a 1, in place: states s and s ^ column feed only each other. */
    private void send(int position, int distance, int state, int column, boolean isChecked, boolean isPayload) {
        // A path comes from "kept" if the bit does not flip, and from "flipped" if it does. Where x differs from the
        // flips, it comes from the distance that is one less: "nearer".
        int before = channel.beforeFlip(state);
        int nearer = Math.max(0, distance - 1);
        Sums kept = sums[distance][state];
        Sums keptNearer = sums[nearer][state];
        Sums flipped = sums[distance][before];
        Sums flippedNearer = sums[nearer][before];
        double keep = channel.keep(position, state);
        double flip = channel.flip(position, state);
        double flipOnly = distance > 0 ? flip : 0;
        double xOnly = distance > 0 ? keep : 0;
        double toWrong = isChecked ? 1 : 0;
        double toErrors = isPayload ? 1 : 0;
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
            // Both states are read before either is written, since s equals t where the column is 0.
            double rightAtS = keep * kept.right[s] + flipOnly * flippedNearer.right[s] + (1 - toWrong) * rightToS;
            double wrongAtS =
                    keep * kept.wrong[s] + flipOnly * flippedNearer.wrong[s] + (wrongToS + toWrong * rightToS);
            double errorsAtS = keep * kept.errors[s] + flipOnly * flippedNearer.errors[s] + errorsToS;
            kept.right[t] = keep * kept.right[t] + flipOnly * flippedNearer.right[t] + (1 - toWrong) * rightToT;
            kept.wrong[t] = keep * kept.wrong[t] + flipOnly * flippedNearer.wrong[t] + (wrongToT + toWrong * rightToT);
            kept.errors[t] = keep * kept.errors[t] + flipOnly * flippedNearer.errors[t] + errorsToT;
            kept.right[s] = rightAtS;
            kept.wrong[s] = wrongAtS;
            kept.errors[s] = errorsAtS;
        }
    }

    /** Drops the paths that fail a finished check, and lets the channel take its step. */
    private void advance(Sums[] layer, Function<Sums, double[]> part, int closing) {
        double[][] chances = new double[layer.length][];
        Arrays.setAll(chances, state -> part.apply(layer[state]));
        for (double[] inState : chances) {
            for (int s = 0; closing != 0 && s < inState.length; s++) {
                if ((s & closing) != 0) {
                    inState[s] = 0;
                }
            }
        }
        channel.step(chances, 0, chances[0].length);
    }
}
