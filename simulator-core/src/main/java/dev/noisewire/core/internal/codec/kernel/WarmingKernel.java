package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Uses a table kernel until a vector kernel has proved faster. Vector code is very slow until the JIT has compiled it,
 * which takes most of a second, and on some processors it never wins. So it is tried on its own thread, and only in a
 * long job.
 */
final class WarmingKernel implements Kernel {
    private static final long LONG_JOB_CODEWORDS = 1L << 29;

    /** A shorter frame would leave most of a vector empty. */
    private static final int SHORTEST_FRAME = 128;

    private static final int TRIAL_CODEWORDS = 2048;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Kernel plain;
    private final Supplier<Optional<Kernel>> candidate;
    private final AtomicLong untilTrial = new AtomicLong(LONG_JOB_CODEWORDS);
    private volatile Kernel quickest;

    WarmingKernel(Kernel plain, Supplier<Optional<Kernel>> candidate) {
        this.plain = plain;
        this.candidate = candidate;
        quickest = plain;
    }

    @Override
    public void encode(byte[] data, byte[] coded, int start, int codewords, Scratch scratch) {
        kernelFor(codewords).encode(data, coded, start, codewords, scratch);
    }

    @Override
    public void decode(byte[] coded, int start, byte[] data, Verdicts verdicts, Scratch scratch) {
        int codewords = verdicts.codewords();
        if (codewords >= SHORTEST_FRAME && untilTrial.get() > 0) {
            long left = untilTrial.addAndGet(-codewords);
            if (left <= 0 && left + codewords > 0) {
                Thread trial = new Thread(() -> candidate.get().ifPresent(this::tryOut), "noisewire-warm-up");
                trial.setDaemon(true);
                trial.start();
            }
        }
        kernelFor(codewords).decode(coded, start, data, verdicts, scratch);
    }

    private Kernel kernelFor(int codewords) {
        return codewords < SHORTEST_FRAME ? plain : quickest;
    }

    List<Kernel> choices() {
        return Stream.concat(Stream.of(plain), candidate.get().stream()).toList();
    }

    private void tryOut(Kernel vector) {
        byte[] data = Bits.withRoom(new byte[0], TRIAL_CODEWORDS * Short.BYTES);
        byte[] coded = data.clone();
        Scratch scratch = new Scratch();
        Verdicts verdicts = new Verdicts();

        ToLongFunction<Kernel> nanos = kernel -> {
            long start = System.nanoTime();
            kernel.encode(data, coded, 0, TRIAL_CODEWORDS, scratch);
            kernel.decode(coded, 0, data, verdicts.reset(TRIAL_CODEWORDS), scratch);
            return System.nanoTime() - start;
        };
        long toBeat = Long.MAX_VALUE;
        for (long end = System.nanoTime() + PATIENCE_NANOS; System.nanoTime() < end; ) {
            toBeat = Math.min(toBeat, nanos.applyAsLong(plain));
            if (nanos.applyAsLong(vector) < toBeat) {
                quickest = vector;
                return;
            }
        }
    }
}
