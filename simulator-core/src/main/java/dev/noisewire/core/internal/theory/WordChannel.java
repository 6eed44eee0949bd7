package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.noise.FixedFlips;
import dev.noisewire.core.internal.noise.MarkovChannel;
import java.util.stream.IntStream;

/** The channel as one codeword meets it: a few states, each with its chance of a flip at each position. */
interface WordChannel {
    int states();

    /** Returns the chance that a codeword starts in each state. It never starts in a state past the end of the array. */
    double[] starts();

    /** Returns the state in which the next codeword starts, after one that ended in this. */
    int nextStart(int state);

    /** Returns the chance that a bit which is met in this state keeps its value. */
    double keep(int position, int state);

    /** Returns the state from which a flip leads to this one. It is never a later one. */
    int beforeFlip(int state);

    /** Returns the chance of that flip. */
    double flip(int position, int state);

    /** Lets the state change between two bits. Takes an array of chances for each state. */
    void step(double[][] chances);

    /** Whether some pattern of flips may be possible, and yet too unlikely for a double. */
    boolean mayUnderflow();

    /** The state is the chain's, and steps on whatever becomes of the bits. */
    record Markov(MarkovChannel chain) implements WordChannel {
        @Override
        public int states() {
            return chain.states();
        }

        @Override
        public double[] starts() {
            return IntStream.range(0, states()).mapToDouble(chain::stationary).toArray();
        }

        @Override
        public int nextStart(int state) {
            return state;
        }

        @Override
        public double keep(int position, int state) {
            return 1 - chain.flip(state);
        }

        @Override
        public int beforeFlip(int state) {
            return state;
        }

        @Override
        public double flip(int position, int state) {
            return chain.flip(state);
        }

        @Override
        public boolean mayUnderflow() {
            return IntStream.range(0, states()).anyMatch(state -> chain.stationary(state) > 0 && chain.flip(state) > 0)
                    && IntStream.range(0, states())
                            .anyMatch(state -> chain.stationary(state) > 0 && chain.flip(state) < 1);
        }

        @Override
        public void step(double[][] chances) {
            chain.transitions().advance(chances);
        }
    }

    /** For a codeword of n bits inside one window. The state is its flips so far, which the window no longer has to give. */
    record Fixed(FixedFlips noise, int n) implements WordChannel {
        @Override
        public int states() {
            return (int) Math.min(noise.flips(), n) + 1;
        }

        @Override
        public double[] starts() {
            return new double[] {1};
        }

        @Override
        public int nextStart(int state) {
            return 0;
        }

        @Override
        public double keep(int position, int state) {
            return share(noise.window() - position - (noise.flips() - state), position);
        }

        @Override
        public int beforeFlip(int state) {
            return Math.max(0, state - 1);
        }

        @Override
        public double flip(int position, int state) {
            return state == 0 ? 0 : share(noise.flips() - (state - 1), position);
        }

        private double share(long bits, int position) {
            return (double) Math.max(0, bits) / (double) (noise.window() - position);
        }

        /** In a window that is one codeword, all patterns are alike, and none with few flips is that unlikely. */
        @Override
        public boolean mayUnderflow() {
            double rarest = Math.min(noise.flips(), n) * Math.log10((double) noise.window());
            return noise.window() > n && rarest > -Math.log10(Exact.SMALLEST);
        }

        @Override
        public void step(double[][] chances) {}
    }
}
