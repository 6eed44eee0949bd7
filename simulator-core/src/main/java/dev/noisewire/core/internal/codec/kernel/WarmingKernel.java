package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.RandomBytes;
import dev.noisewire.core.internal.bits.Scratch;
import dev.noisewire.core.internal.codec.Verdicts;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Uses a table kernel until one that relies on vector instructions has proved quicker. That one is slow until the JIT has compiled it,
 * and on many processors it never wins. So it is tried on a thread of its own, and only if the work ahead will repay the trial.
 */
final class WarmingKernel implements Kernel {
    /** The payload bits that take the tables four seconds. A trial lasts two at most, and costs half of one. A win saves a third of the rest. */
    private static final double WORTH_A_TRIAL = 2.5e10;

    /** Until about so many bits are done, the JIT is busy with what every job needs. */
    private static final long SETTLED = 4_000_000_000L;

    /** Where nobody says what lies ahead, a trial waits until it costs next to nothing beside the work that is done. */
    private static final long DONE_BEFORE_A_TRIAL = 50_000_000_000L;

    /** A shorter frame would leave most of a vector empty. */
    private static final int SHORTEST_FRAME = 128;

    private static final int TRIAL_BITS = 8192;
    private static final int ROUNDS = 300;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(8);

    private final int k;
    private final Kernel plain;
    private final Supplier<Optional<Kernel>> candidate;
    private final AtomicBoolean tried = new AtomicBoolean();
    private volatile Kernel quickest;

    private final AtomicLong done = new AtomicLong();

    WarmingKernel(int k, Kernel plain, Supplier<Optional<Kernel>> candidate) {
        this.k = k;
        this.plain = plain;
        this.candidate = candidate;
        quickest = plain;
    }

    @Override
    public void expect(int codewords, double frames) {
        if (done.get() >= SETTLED && codewords >= SHORTEST_FRAME && frames * codewords * k >= WORTH_A_TRIAL) {
            startTrial();
        }
    }

    private void startTrial() {
        if (tried.compareAndSet(false, true)) {
            Thread trial = new Thread(
                    () -> candidate.get().filter(Kernel::fitsProcessor).ifPresent(this::tryOut), "noisewire-warm-up");
            trial.setDaemon(true);
            trial.start();
        }
    }

    @Override
    public void encode(byte[] data, byte[] coded, int start, int codewords, Scratch scratch) {
        kernelFor(codewords).encode(data, coded, start, codewords, scratch);
    }

    @Override
    public void decode(byte[] coded, int start, byte[] data, Verdicts verdicts, Scratch scratch) {
        int codewords = verdicts.codewords();
        if (codewords >= SHORTEST_FRAME && !tried.get() && done.addAndGet((long) codewords * k) > DONE_BEFORE_A_TRIAL) {
            startTrial();
        }
        kernelFor(codewords).decode(coded, start, data, verdicts, scratch);
    }

    private Kernel kernelFor(int codewords) {
        return codewords < SHORTEST_FRAME ? plain : quickest;
    }

    boolean wasTried() {
        return tried.get();
    }

    List<Kernel> choices() {
        return Stream.concat(Stream.of(plain), candidate.get().stream()).toList();
    }

    private void tryOut(Kernel vector) {
        Lap lap = new Lap();
        int codewords = TRIAL_BITS / k;
        long toBeat = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            // The JIT counts calls. Empty ones bring it to work sooner, so that little of the slow code runs, which it
            // would compile too.
            for (int call = 0; call < 128; call++) {
                lap.nanos(vector, 0);
            }
            toBeat = Math.min(toBeat, lap.best(plain, codewords));
            if (lap.nanos(vector, codewords) < 20 * toBeat && lap.best(vector, codewords) < toBeat) {
                quickest = vector;
                return;
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    /** Times a kernel on a frame with a few flips. */
    private static final class Lap {
        private final byte[] data = Bits.withRoom(Bits.EMPTY, TRIAL_BITS);
        private final byte[] coded = data.clone();
        private final Scratch scratch = new Scratch();
        private final Verdicts verdicts = new Verdicts();

        Lap() {
            RandomBytes.fill(data, TRIAL_BITS, 1);
        }

        long nanos(Kernel kernel, int codewords) {
            long start = System.nanoTime();
            kernel.encode(data, coded, 0, codewords, scratch);
            Bits.flip(coded, 0);
            Bits.flip(coded, TRIAL_BITS / 2);
            kernel.decode(coded, 0, data, verdicts.reset(codewords), scratch);
            return System.nanoTime() - start;
        }

        long best(Kernel kernel, int codewords) {
            long best = Long.MAX_VALUE;
            for (int lap = 0; lap < 32; lap++) {
                best = Math.min(best, nanos(kernel, codewords));
            }
            return best;
        }
    }
}
