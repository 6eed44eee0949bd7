package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.Cancellation;
import java.util.stream.DoubleStream;

/** The exact chances for a frame, from those of its codewords one after another. */
final class FrameOdds {
    private final WordChannel channel;

    // By the channel's state: every codeword so far is right; none is flagged but one is wrong; and that times the
    // wrong bits.
    private double[] right;
    private double[] wrong;
    private double[] errors;
    /** The chance of a frame error: the sum, over the codewords, of the chance that each is the first to cause it. */
    double spoilt;

    /** The same sum for {@link WordOdds#doubtful}. */
    double doubtful;

    /** Takes a codeword's odds for each state in which the channel may meet it. */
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
            spoilt += right[start] * odds.spoils;
            doubtful += right[start] * odds.doubtful;
            for (int end = 0; end < channel.states(); end++) {
                int next = channel.nextStart(end);
                double passes = odds.spares[end] + odds.passesWrong[end];
                nextRight[next] += right[start] * odds.spares[end];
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
    CorruptFrames passed() {
        return new CorruptFrames(
                DoubleStream.of(wrong).sum(), DoubleStream.of(errors).sum());
    }
}
