package dev.noisewire.core.internal.sampling;

import dev.noisewire.core.internal.noise.Gaps;
import dev.noisewire.core.internal.noise.MarkovChannel;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws a Markov channel's flips along a frame, either freely or given a least number of hits in a codeword. The draws
 * are exact, and skip over stretches with no flips. The flips of one symbol are reported together. Not thread-safe.
 */
final class ConditionedChain {
    private final MarkovChannel chain;
    private final UniformRandomProvider random;
    private final IntConsumer flips;
    private final Gaps[] stays;
    private final Gaps[] gaps;
    private final long[] untilFlip;
    private final double[] choices;

    /** The first bit that has not been drawn, and the state in which the channel meets it. */
    private int position;

    private int state;

    ConditionedChain(MarkovChannel chain, UniformRandomProvider random, IntConsumer flips) {
        this.chain = chain;
        this.random = random;
        this.flips = flips;
        int states = chain.states();
        stays = new Gaps[states];
        gaps = new Gaps[states];
        untilFlip = new long[states];
        choices = new double[2 * states];
        Arrays.setAll(stays, from -> new Gaps(chain.leave(from), random));
        Arrays.setAll(gaps, in -> new Gaps(chain.flip(in), random));
        Arrays.setAll(untilFlip, in -> gaps[in].next());
    }

    /** Draws the state at a conditioned codeword's first bit, and then the noise before that bit, backward. */
    void startAt(int firstBit, HitOdds odds, int hits) {
        for (int each = 0; each < odds.states; each++) {
            choices[each] = chain.stationary(each) * odds.atLeast(odds.symbols, hits, each);
        }
        position = firstBit;
        state = choose(odds.states);
        // Backward in time, stays are just as long, and the previous state is weighted by the flow from it.
        for (int before = state, known = 1, left = firstBit; left > 0; known = 0) {
            int bits = (int) Math.min(left, 1 + stays[before].next() - known);
            drawFlips(before, left - 1, bits, -1);
            left -= bits;
            int after = before;
            before = left == 0
                    ? before
                    : chain.other(after, from -> chain.stationary(from) * chain.step(from, after), random);
        }
    }

    /** Draws unconditioned noise up to a bit. */
    void runTo(int end) {
        while (position < end) {
            long stay = 1 + stays[state].next();
            int bits = (int) Math.min(stay, end - position);
            drawFlips(state, position, bits, 1);
            position += bits;
            state = bits == stay ? chain.other(state, to -> chain.step(state, to), random) : state;
        }
    }

    /** Draws the codeword that starts here, and the gaps between its symbols, up to the last hit that the condition needs. */
    void hit(HitOdds odds, int hits) {
        int left = odds.symbols;
        for (int due = hits; due > 0; left--) {
            int quiet = quietSteps(odds, left, due);
            left -= quiet;
            if (odds.gapBits == 0) {
                position += quiet * odds.symbolBits;
            } else {
                for (int i = 0; i < quiet; i++) {
                    step(odds, false, state);
                }
            }
            for (int to = 0; to < odds.states; to++) {
                choices[2 * to] = odds.ofStep(true, state, to) * odds.atLeast(left - 1, due - 1, to);
                choices[2 * to + 1] = to == state ? 0 : odds.ofStep(false, state, to) * odds.atLeast(left - 1, due, to);
            }
            int choice = odds.states == 1 ? 0 : choose(2 * odds.states);
            boolean isHit = choice % 2 == 0;
            due -= isHit ? 1 : 0;
            if (due == 0) {
                // The gap after the last hit is unconditioned and may pass the frame's end, so runTo draws it.
                symbol(odds, true, choice / 2);
            } else {
                step(odds, isHit, choice / 2);
            }
        }
    }

    /** Draws how many symbols in a row have no flip and keep the state, by a binary search of that number's distribution. */
    private int quietSteps(HitOdds odds, int left, int due) {
        double level = random.nextDouble() * odds.atLeast(left, due, state);
        int low = 0;
        for (int high = left - due; low < high; ) {
            int steps = (low + high + 1) >>> 1;
            if (odds.quiet(state, steps) * odds.atLeast(left - steps, due, state) > level) {
                low = steps;
            } else {
                high = steps - 1;
            }
        }
        return low;
    }

    private void step(HitOdds odds, boolean isHit, int next) {
        symbol(odds, isHit, next);
        drawGap(odds, next);
    }

    /** Draws a symbol, given the state that the gap after it ends in. */
    private void symbol(HitOdds odds, boolean isHit, int next) {
        for (int to = 0; to < odds.states; to++) {
            choices[to] = odds.ofBits(isHit, odds.symbolBits, state, to) * odds.any(odds.gapBits, to, next);
        }
        int end = odds.gapBits == 0 ? next : choose(odds.states);
        if (isHit) {
            flipSome(odds, end);
        }
        position += odds.symbolBits;
        state = end;
    }

    /** Draws a symbol's bits, given that at least one flips, and the state after them. */
    private void flipSome(HitOdds odds, int end) {
        boolean due = true;
        int now = state;
        for (int rest = odds.symbolBits - 1; rest >= 0; rest--) {
            int choice = 0;
            if (rest > 0 || !due) {
                for (int to = 0; to < odds.states; to++) {
                    double free = odds.any(rest, to, end);
                    choices[2 * to] = chain.flip(now) * chain.step(now, to) * free;
                    choices[2 * to + 1] = (1 - chain.flip(now))
                            * chain.step(now, to)
                            * (due ? odds.ofBits(true, rest, to, end) : free);
                }
                choice = choose(2 * odds.states);
            }
            if (choice % 2 == 0) {
                flips.accept(position + odds.symbolBits - 1 - rest);
                due = false;
            }
            now = choice / 2;
        }
    }

    /** Draws a gap, given the states at its two ends, one stay at a time. */
    private void drawGap(HitOdds odds, int end) {
        for (int left = odds.gapBits; left > 0; ) {
            double level = random.nextDouble() * odds.any(left, state, end);
            int low = state == end && odds.stays(state, left) > level ? left : 0;
            for (int high = left - 1; low < high; ) {
                int steps = (low + high + 1) >>> 1;
                if (odds.stays(state, steps) * odds.any(left - steps, state, end) > level) {
                    low = steps;
                } else {
                    high = steps - 1;
                }
            }
            int bits = Math.min(left, low + 1);
            drawFlips(state, position, bits, 1);
            position += bits;
            left -= bits;
            int rest = left;
            state = rest == 0 ? end : chain.other(state, to -> chain.step(state, to) * odds.any(rest, to, end), random);
        }
        state = end;
    }

    private void drawFlips(int in, int first, int bits, int direction) {
        long next = untilFlip[in];
        for (; next < bits; next += 1 + gaps[in].next()) {
            flips.accept(first + direction * (int) next);
        }
        untilFlip[in] = next - bits;
    }

    /** Picks one of the first choices, in proportion to its value. */
    private int choose(int count) {
        if (count == 1) {
            return 0;
        }
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += choices[i];
        }
        double level = random.nextDouble() * total;
        int choice = 0;
        for (double sum = choices[0]; sum <= level && sum < total; sum += choices[choice]) {
            choice++;
        }
        return choice;
    }
}
