package dev.noisewire.core.internal.theory;

import dev.noisewire.core.internal.noise.FixedFlips;
import dev.noisewire.core.internal.noise.MarkovChannel;
import java.util.stream.IntStream;

/** The channel as one codeword sees it: a few states, each with a chance of a flip at each position. */
interface WordChannel {
    int states();

    /** Returns the chance that a codeword starts in each state. It never starts in a state past the end of the array. */
    double[] starts();

    /** Returns the state in which the next codeword starts, after one that ended in this. */
    int nextStart(int state);

    /** Returns the chance that a bit which is met in this state keeps its value. */
    double keep(int position, int state);

    /** Returns the state from which a flip leads to this one. Its number is never higher, so a walk can update in place. */
    int beforeFlip(int state);

    /** Returns the chance of the flip that leads from {@link #beforeFlip} to this state. */
    double flip(int position, int state);

    /** Lets the state change between two bits. Takes an array of chances for each state, and a range of them. */
    void step(double[][] chances, int start, int end);

    /** Whether some pattern of flips may be possible, and yet too unlikely for a double. */
    boolean mayUnderflow();

    /** A Markov chain, whose state changes independently of the flips. */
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
        public void step(double[][] chances, int start, int end) {
            chain.transitions().advance(chances, start, end);
        }
    }

    /** A fixed number of flips in a window that holds the whole codeword. The state is the number of flips used so far. */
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

        /** If the window is one codeword, all patterns are equally likely, and no outcome is rare enough to underflow. */
        @Override
        public boolean mayUnderflow() {
            double rarest = Math.min(noise.flips(), n) * Math.log10((double) noise.window());
            return noise.window() > n && rarest > -Math.log10(Exact.SMALLEST);
        }

        @Override
        public void step(double[][] chances, int start, int end) {}
    }
}
