package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.Cancellation;
import java.util.stream.DoubleStream;

/** The exact chances for a frame, found by chaining those of its codewords. */
final class FrameOdds {
    private final WordChannel channel;

    // By the channel's state: the chance that all codewords so far are right, the chance that one is wrong but none is
    // flagged, and the mean number of wrong bits in that second case.
    private double[] right;
    private double[] wrong;
    private double[] errors;
    /** The chance of a frame error: the sum, over the codewords, of the chance that each is the first to cause it. */
    double spoilt;

    /** The same sum for {@link WordOdds#undecided}. */
    double undecided;

    /** Takes the chances of a whole codeword and of the frame's last, each by the channel's state at its start. */
    FrameOdds(WordChannel channel, int codewords, WordOdds[] whole, WordOdds[] last) {
        this.channel = channel;
        right = channel.starts();
        wrong = new double[right.length];
        errors = new double[right.length];

        for (int codeword = 1; codeword <= codewords; codeword++) {
            if (codeword % 4096 == 0) {
                Cancellation.check();
            }
            send(codeword < codewords ? whole : last);
        }
    }

    private void send(WordOdds[] byStart) {
        double[] nextRight = new double[right.length];
        double[] nextWrong = new double[right.length];
        double[] nextErrors = new double[right.length];
        for (int start = 0; start < right.length; start++) {
            WordOdds odds = byStart[start];
            spoilt += right[start] * odds.frameError;
            undecided += right[start] * odds.undecided;
            for (int end = 0; end < channel.states(); end++) {
                int next = channel.nextStart(end);
                double passes = odds.noFrameError[end] + odds.passesWrong[end];
                nextRight[next] += right[start] * odds.noFrameError[end];
                nextWrong[next] += right[start] * odds.passesWrong[end] + wrong[start] * passes;
                nextErrors[next] += (right[start] + wrong[start]) * odds.passedBits[end] + errors[start] * passes;
            }
        }
        right = nextRight;
        wrong = nextWrong;
        errors = nextErrors;
    }

    double intact() {
        return DoubleStream.of(right).sum();
    }

    /** Holds only for a link with no checksum. */
    CorruptFrames corruptFrames() {
        return new CorruptFrames(
                DoubleStream.of(wrong).sum(), DoubleStream.of(errors).sum());
    }
}
