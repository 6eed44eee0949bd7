package dev.noisewire.core.internal.codec.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WarmingKernelTest {
    private static final int CODEWORDS = 1 << 20;

    /** Codes nothing, and so is as quick as can be. */
    private static final class Idle implements Kernel {
        @Override
        public void encode(byte[] data, byte[] coded, int start, int codewords, Scratch scratch) {}

        @Override
        public void decode(byte[] coded, int start, byte[] data, Verdicts verdicts, Scratch scratch) {}
    }

    private final WarmingKernel kernel = new WarmingKernel(1000, new Idle(), Optional::empty);

    /** Each frame is about 1e9 bits. */
    private void decode(int frames) {
        Verdicts verdicts = new Verdicts().reset(CODEWORDS);
        IntStream.range(0, frames).forEach(frame -> kernel.decode(Bits.EMPTY, 0, Bits.EMPTY, verdicts, new Scratch()));
    }

    @Test
    void aTrialWaitsForTheJitAndNeedsMuchWorkAhead() {
        kernel.expect(CODEWORDS, 1000);
        assertThat(kernel.wasTried()).as("at the start of a long job").isFalse();
        decode(5);
        kernel.expect(CODEWORDS, 10);
        kernel.expect(64, 1e12);
        assertThat(kernel.wasTried())
                .as("near the end of a job, or for short frames")
                .isFalse();
        kernel.expect(CODEWORDS, 30);
        assertThat(kernel.wasTried()).isTrue();
    }

    @Test
    void workOfUnknownLengthGetsItsTrialLate() {
        decode(40);
        assertThat(kernel.wasTried()).isFalse();
        decode(10);
        assertThat(kernel.wasTried()).isTrue();
    }
}
