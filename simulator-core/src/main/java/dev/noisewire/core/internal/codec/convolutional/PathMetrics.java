package dev.noisewire.core.internal.codec.convolutional;

import dev.noisewire.core.internal.codec.Received;

/**
 * The add-compare-select half of Viterbi's algorithm. Not thread-safe.
 *
 * <p>A state's number holds the last {@code memory} inputs, and the steps replace its bits in turn, from the highest down, so no metric has to move: a state is reached from itself, or across from the state that differs in that bit. A decision
 * is 1 where the survivor came across. Ties go both ways in turn, so that no data is favoured over any other.
 */
interface PathMetrics {
    /** Returns the bits in a state's number. It is at least 6, whatever the code's own memory. */
    int memory();

    /** Starts in the zero state, on a codeword whose bits are in the encoder's order. Steps past its end cost nothing. */
    void start(Received codeword, int codedBits);

    /**
     * Takes the steps in a range that starts at a multiple of the memory. It writes their decisions from the start of the array, in a whole
     * number of longs each, and may write those of as many more steps as the memory.
     */
    void advance(int from, int to, long[] decisions);

    /** Returns an action that puts the metrics back as they are now. */
    Runnable checkpoint();

    /** Returns the shift register, with the newest input on top, on the branch into a state at a step that replaces this bit of it. */
    static int register(int memory, int bit, int state, boolean across) {
        int register = (state >> bit & 1) ^ (across ? 1 : 0);
        for (int age = 0; age < memory; age++) {
            register |= (state >> (bit + age) % memory & 1) << memory - age;
        }
        return register;
    }
}
