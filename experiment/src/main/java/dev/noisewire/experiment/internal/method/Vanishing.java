package dev.noisewire.experiment.internal.method;

import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.Seeds;
import org.apache.commons.rng.UniformRandomProvider;

/** Decides, for each frame in turn, whether it and its answer vanish whole. */
public interface Vanishing {
    boolean frame();

    boolean answer();

    /** Draws the losses of the unit of work that starts at a frame. */
    static Vanishing of(Point point, long seed, long firstFrame) {
        double ofFrames = point.line().loss();
        double ofAnswers = point.line().protocol().answerLoss();
        UniformRandomProvider random = Seeds.generator(Seeds.derive(seed, firstFrame));
        return new Vanishing() {
            @Override
            public boolean frame() {
                return ofFrames > 0 && random.nextDouble() < ofFrames;
            }

            @Override
            public boolean answer() {
                return ofAnswers > 0 && random.nextDouble() < ofAnswers;
            }
        };
    }
}
