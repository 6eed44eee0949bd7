package dev.noisewire.core.internal.theory;

import java.util.function.IntPredicate;

/** The exact chances for one codeword, given the state in which the channel meets its first bit. */
final class WordOdds {
    // The outcomes hold when every data bit is watched.
    double corrected;
    double uncorrectable;
    double miscorrected;
    double undetected;

    /** The mean number of counted data bits that come out wrong. */
    double wrongBits;

    /** The chance that this codeword spoils its frame. */
    double spoils;

    /** The chance that it fails with its watched bits untouched, where that leaves the frame's fate unknown. */
    double doubtful;

    /** The chance that it does not spoil the frame, by the state in which it leaves the channel. */
    final double[] spares;

    /** By the same state: the chance that the decoder passes it with a watched bit wrong, and the counted bits that this adds. */
    final double[] passesWrong;

    final double[] passedBits;

    WordOdds(int channelStates) {
        spares = new double[channelStates];
        passesWrong = new double[channelStates];
        passedBits = new double[channelStates];
    }

    /** Adds the flips that the decoder takes for a codeword, right or wrong. */
    void addDecoded(TrellisWalk walk, int radius) {
        for (int distance = 0; distance <= radius; distance++) {
            for (int end = 0; end < spares.length; end++) {
                TrellisWalk.Sums sums = walk.at(distance, end);
                if (distance == 0) {
                    undetected += sums.wrong[0];
                } else {
                    corrected += sums.right[0];
                    miscorrected += sums.wrong[0];
                }
                wrongBits += sums.errors[0];
                spoils += sums.wrong[0];
                spares[end] += sums.right[0];
                passesWrong[end] += sums.wrong[0];
                passedBits[end] += sums.errors[0];
            }
        }
    }

    /** Adds the flips that the decoder flags and leaves. Without a checksum, the flag alone spoils the frame. */
    void addFlagged(TrellisWalk walk, IntPredicate isFlagged, boolean hasChecksum) {
        for (int end = 0; end < spares.length; end++) {
            TrellisWalk.Sums sums = walk.at(0, end);
            for (int syndrome = 0; syndrome < sums.right.length; syndrome++) {
                if (isFlagged.test(syndrome)) {
                    uncorrectable += sums.right[syndrome] + sums.wrong[syndrome];
                    wrongBits += sums.errors[syndrome];
                    spoils += sums.wrong[syndrome] + (hasChecksum ? 0 : sums.right[syndrome]);
                    spares[end] += hasChecksum ? sums.right[syndrome] : 0;
                }
            }
        }
    }
}
