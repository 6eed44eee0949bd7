package dev.noisewire.experiment.internal;

import dev.noisewire.core.internal.Numbers;
import java.util.Random;

/** Random settings for properties. */
final class Draws {
    private Draws() {}

    static double logUniform(Random random, double low, double high) {
        return Numbers.portable(low * Math.pow(high / low, random.nextDouble()));
    }

    @SafeVarargs
    static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
