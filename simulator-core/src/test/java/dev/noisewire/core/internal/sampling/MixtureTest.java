package dev.noisewire.core.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noisewire.core.Checksum;
import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.noise.Bsc;
import org.junit.jupiter.api.Test;

class MixtureTest {
    /** With 20,000 frames the mean's standard error is about 2%, so 12% fails by chance less than once in a million. */
    @Test
    void theWeightsUndoTheTilt() {
        double p = 1e-6;
        int frames = 20_000;
        TiltedNoise noise = Mixture.of(
                        LinkSettings.of(Code.named("hamming-7-4"))
                                .withPayload(1)
                                .withChecksum(Checksum.NONE),
                        new Bsc(p))
                .start(1, 0, frames);
        double all = 0;
        double twoInFirst = 0;
        for (int frame = 0; frame < frames; frame++) {
            byte[] body = new byte[2];
            noise.corrupt(body, 0, 14);
            all += noise.ofFrame(frame) / frames;
            twoInFirst += Integer.bitCount(body[0] & 0xFE) == 2 ? noise.ofFrame(frame) / frames : 0;
        }
        assertThat(all).isCloseTo(1, withinPercentage(12));
        assertThat(twoInFirst).isCloseTo(21 * p * p, withinPercentage(12));
    }
}
