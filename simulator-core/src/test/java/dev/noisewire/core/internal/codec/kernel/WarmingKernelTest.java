package dev.noisewire.core.internal.codec.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WarmingKernelTest {
    private static final int CODEWORDS = 1 << 20;

    /** Counts the long frames that it is given, and is busy for so long on each call. */
    private record Fake(AtomicInteger longFrames, long nanos) implements Kernel {
        Fake(long nanos) {
            this(new AtomicInteger(), nanos);
        }

        @Override
        public void encode(byte[] data, byte[] coded, int start, int codewords, Scratch scratch) {}

        @Override
        public void decode(byte[] coded, int start, byte[] data, Verdicts verdicts, Scratch scratch) {
            if (verdicts.codewords() == CODEWORDS) {
                longFrames.incrementAndGet();
                return;
            }
            for (long end = System.nanoTime() + nanos; System.nanoTime() < end; ) {
                Thread.onSpinWait();
            }
        }
    }

    @Test
    void onlyALongJobTriesTheCandidateAndThenOnce() {
        Fake plain = new Fake(1_000_000);
        Fake vector = new Fake(0);
        AtomicInteger made = new AtomicInteger();
        Kernel kernel = new WarmingKernel(plain, () -> {
            made.incrementAndGet();
            return Optional.of(vector);
        });
        Verdicts verdicts = new Verdicts().reset(CODEWORDS);
        Runnable frame = () -> kernel.decode(new byte[0], 0, new byte[0], verdicts, new Scratch());
        IntStream.range(0, 500).forEach(i -> frame.run());
        assertThat(made).hasValue(0);
        assertThat(plain.longFrames).hasValue(500);
        await().pollInSameThread().until(() -> {
            IntStream.range(0, 20).forEach(i -> frame.run());
            return vector.longFrames.get() > 0;
        });
        assertThat(made).hasValue(1);
    }
}
