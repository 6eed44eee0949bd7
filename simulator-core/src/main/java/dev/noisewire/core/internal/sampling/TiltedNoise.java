package dev.noisewire.core.internal.sampling;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.stats.WeightBounds;
import dev.noisewire.core.internal.stats.Weights;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.apache.commons.rng.UniformRandomProvider;

/** Noise that draws each frame's body from a {@link Mixture}, and keeps the frame's weight. It must be given whole bodies. */
public final class TiltedNoise implements Noise, Weights {
    /** The step between the floors of two frames in {@link #hits}. No codeword can have so many hits. */
    private static final int HITS_PER_FRAME = 1 << 14;

    private final Mixture mixture;
    private final UniformRandomProvider random;
    private final ConditionedChain chain;
    private final int n;
    private final int symbolBits;
    private final int wireDepth;
    private final double[] weights;
    private final int[] picked;

    /** The hits in each codeword. Each frame counts up from a higher floor, so the array never needs clearing. */
    private final int[] hits;
    /** By number of hits: how many codewords of data have at least that many. */
    private final int[] qualifying;

    private final ToIntFunction<Condition> qualifyingFor = this::qualifying;

    private int frame;
    private byte[] data = {};
    private long firstBit;
    private int flips;
    private int lastSymbol;
    private int touched;

    TiltedNoise(Mixture mixture, UniformRandomProvider random, int frames) {
        this.mixture = mixture;
        this.random = random;
        chain = new ConditionedChain(mixture.chain, random, this::flip);
        n = mixture.link.code().n();
        symbolBits = mixture.link.code().symbolBits();
        wireDepth = mixture.link.interleave();
        weights = new double[frames];
        hits = new int[mixture.bodyCodewords];
        picked = new int[most(Condition::codewords)];
        qualifying = new int[most(Condition::hits) + 1];
    }

    private int most(ToIntFunction<Condition> value) {
        return Arrays.stream(mixture.parts)
                .map(Mixture.Part::condition)
                .mapToInt(value)
                .max()
                .orElseThrow();
    }

    @Override
    public long corrupt(byte[] body, long fromBit, long toBit) {
        if (toBit - fromBit != mixture.size.bodyBits()) {
            throw new IllegalArgumentException("tilted noise takes whole bodies of " + mixture.size.bodyBits()
                    + " bits, not " + (toBit - fromBit));
        }
        data = body;
        firstBit = fromBit;
        flips = 0;
        touched = 0;
        lastSymbol = -1;
        Arrays.fill(qualifying, 0);
        draw(pickPart());
        weights[frame++] = mixture.weight(qualifyingFor);
        return flips;
    }

    @Override
    public double ofFrame(int number) {
        return weights[number];
    }

    @Override
    public WeightBounds bounds() {
        return mixture;
    }

    private Mixture.Part pickPart() {
        Mixture.Part[] parts = mixture.parts;
        int index = 0;
        for (double level = random.nextDouble(); index < parts.length - 1 && level >= parts[index].share(); index++) {
            level -= parts[index].share();
        }
        return parts[index];
    }

    private void draw(Mixture.Part part) {
        Condition condition = part.condition();
        if (condition.codewords() == 0 || condition.scope() == Condition.Scope.FRAME) {
            chain.startAt(0, part.odds(), condition.codewords());
            chain.hit(part.odds(), condition.codewords());
        } else {
            pickCodewords(condition.codewords(), mixture.candidates(condition));
            chain.startAt(start(picked[0]), part.odds(), condition.hits());
            for (int i = 0; i < condition.codewords(); i++) {
                chain.runTo(start(picked[i]));
                chain.hit(part.odds(), condition.hits());
            }
        }
        chain.runTo(mixture.size.bodyBits());
    }

    /** Picks different codewords, and keeps them in rising order. */
    private void pickCodewords(int count, int candidates) {
        for (int taken = 0; taken < count; taken++) {
            int codeword = random.nextInt(candidates - taken);
            int place = 0;
            for (; place < taken && picked[place] <= codeword; place++) {
                codeword++;
            }
            System.arraycopy(picked, place, picked, place + 1, taken - place);
            picked[place] = codeword;
        }
    }

    private int start(int codeword) {
        return symbol(codeword, 0, mixture.depth) * symbolBits;
    }

    private int symbol(int codeword, int position, int depth) {
        int lane = codeword % depth;
        return (codeword - lane) * n + position * depth + lane;
    }

    private void flip(int bit) {
        int depth = mixture.depth;
        int symbol = symbolBits == 1 ? bit : bit / symbolBits;
        int codeword = symbol / (n * depth) * depth + symbol % depth;
        int moved = depth == wireDepth ? 0 : symbol(codeword, symbol - codeword * n, wireDepth) - symbol;
        Bits.flip(data, firstBit + bit + (long) moved * symbolBits);
        flips++;
        if (symbol != lastSymbol) {
            lastSymbol = symbol;
            int floor = frame * HITS_PER_FRAME;
            hits[codeword] = Math.max(hits[codeword], floor) + 1;
            int count = hits[codeword] - floor;
            touched += count == 1 ? 1 : 0;
            if (count < qualifying.length && codeword < mixture.size.codewords()) {
                qualifying[count]++;
            }
        }
    }

    private int qualifying(Condition condition) {
        return condition.scope() == Condition.Scope.BODY ? touched : qualifying[condition.hits()];
    }
}
