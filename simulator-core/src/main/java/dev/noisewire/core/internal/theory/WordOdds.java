package dev.noisewire.core.internal.theory;

import java.util.function.IntPredicate;

/** The exact chances for one codeword, given the state in which the channel meets its first bit. */
final class WordOdds {
    // The chances of the four outcomes. They are valid only if every data bit is checked.
    double corrected;
    double uncorrectable;
    double miscorrected;
    double undetected;

    /** The mean number of wrong payload bits after decoding. */
    double wrongBits;

    /** The chance that this codeword causes a frame error. */
    double frameError;

    /** The chance that it fails with no flip in a checked bit. The frame's outcome then depends on miscorrection. */
    double undecided;

    /** The chances that the checked bits are right and it is not flagged, and that one is wrong and it is flagged. */
    double passesRight;

    double flaggedWrong;

    /** The chance that it causes no frame error, by the channel's state at its end. */
    final double[] noFrameError;

    /** By the same state: the chance that a checked bit is wrong but not flagged, and the mean wrong payload bits of that case. */
    final double[] passesWrong;

    final double[] passedBits;

    WordOdds(int channelStates) {
        noFrameError = new double[channelStates];
        passesWrong = new double[channelStates];
        passedBits = new double[channelStates];
    }

    /** Adds the error patterns that the decoder maps to a codeword, whether the right one or not. */
    void addDecoded(TrellisWalk walk, int radius) {
        for (int distance = 0; distance <= radius; distance++) {
            for (int end = 0; end < noFrameError.length; end++) {
                TrellisWalk.Sums sums = walk.at(distance, end);
                if (distance == 0) {
                    undetected += sums.wrong[0];
                } else {
                    corrected += sums.right[0];
                    miscorrected += sums.wrong[0];
                }
                wrongBits += sums.errors[0];
                frameError += sums.wrong[0];
                noFrameError[end] += sums.right[0];
                passesRight += sums.right[0];
                passesWrong[end] += sums.wrong[0];
                passedBits[end] += sums.errors[0];
            }
        }
    }

    /** Adds the error patterns that the decoder flags as uncorrectable. With no checksum, the flag alone rejects the frame. */
    void addFlagged(TrellisWalk walk, IntPredicate isFlagged, boolean hasChecksum) {
        for (int end = 0; end < noFrameError.length; end++) {
            TrellisWalk.Sums sums = walk.at(0, end);
            for (int syndrome = 0; syndrome < sums.right.length; syndrome++) {
                if (isFlagged.test(syndrome)) {
                    uncorrectable += sums.right[syndrome] + sums.wrong[syndrome];
                    wrongBits += sums.errors[syndrome];
                    flaggedWrong += sums.wrong[syndrome];
                    frameError += sums.wrong[syndrome] + (hasChecksum ? 0 : sums.right[syndrome]);
                    noFrameError[end] += hasChecksum ? sums.right[syndrome] : 0;
                }
            }
        }
    }
}
