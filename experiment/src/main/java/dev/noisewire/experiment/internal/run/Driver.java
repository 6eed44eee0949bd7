package dev.noisewire.experiment.internal.run;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.experiment.internal.method.Measurement;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Keeps the workers busy with an experiment's points, in order, and applies the stop rule. */
public final class Driver {
    /** The results of so many points are made and written in about a second, which is as long as an interrupt should wait. */
    public static final int QUICK_POINTS = 2000;

    private static final long POLL_MILLIS = 100;

    /** Points that the journal completes take no slot, and opening them all at once would keep an interrupt waiting. */
    private static final int MOST_OPEN = 500;

    private static final long JOURNAL_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** Hears of each tally that is added to a point, and whether this run measured it or the journal gave it. */
    public interface Counter {
        void add(Point point, Tally tally, boolean isNew);
    }

    private record Finished(Ledger ledger, Batch batch, CompletableFuture<Batch.Result> result) {}

    private final Experiment experiment;
    private final Counter counter;
    private final Deque<Ledger> open = new ArrayDeque<>();
    private final BlockingQueue<Finished> finished = new LinkedBlockingQueue<>();
    private final Journal journal;
    private final BitSet resumable = new BitSet();
    private long lastSync = System.nanoTime();
    private int opened;
    private int running;
    private volatile boolean interrupted;
    private final AtomicLong measuredBits = new AtomicLong();
    private volatile Progress progress = new Progress(0, 0, 0);

    public Driver(Experiment experiment, Counter counter, Journal journal) {
        this.experiment = experiment;
        this.journal = journal;
        this.counter = counter;
        IntStream.range(0, experiment.points().size())
                .filter(index -> Ledger.resumable(experiment.points().get(index), experiment.stop(), journal)
                        .isPresent())
                .forEach(resumable::set);
    }

    /** Returns how many points the journal had work for at the start. */
    public int resumablePoints() {
        return resumable.cardinality();
    }

    /** Measures the points, and hands each over as soon as it and all before it have ended. */
    public void run(Workers workers, Consumer<Measurement> measured) throws IOException {
        try {
            while (!interrupted
                    && (!open.isEmpty() || opened < experiment.points().size())) {
                dispatch(workers);
                collect();
                if (System.nanoTime() - lastSync >= JOURNAL_NANOS) {
                    open.forEach(Ledger::checkpoint);
                    journal.sync();
                    lastSync = System.nanoTime();
                }
                while (!open.isEmpty() && open.element().measurement().isPresent()) {
                    open.remove().measurement().ifPresent(measured);
                }
                Ledger first = open.peek();
                progress = first == null
                        ? new Progress(opened, 0, 0)
                        : new Progress(opened - open.size(), first.fraction(workers), first.seconds());
            }
        } finally {
            // After a failure too: what was counted is still true.
            if (resumablePoints() <= QUICK_POINTS) {
                resumable.stream().filter(index -> index >= opened).forEach(index -> open.add(ledger(index)));
            }
            for (Ledger ledger : open) {
                ledger.interrupt();
                ledger.measurement().ifPresent(measured);
            }
            journal.sync();
        }
    }

    /** Makes {@link #run} return soon. Any thread may call this. */
    public void interrupt() {
        interrupted = true;
    }

    public Progress progress() {
        return progress;
    }

    /** Returns the payload bits that this run has measured itself, without those from the journal. */
    public long measuredBits() {
        return measuredBits.get();
    }

    /** Earlier points come first. A later one starts only when they cannot use a free slot. */
    private void dispatch(Workers workers) {
        open.forEach(ledger -> dispatch(workers, ledger));
        while (running < workers.slots()
                && opened < experiment.points().size()
                && open.size() < MOST_OPEN + workers.slots()) {
            open.add(ledger(opened++));
            dispatch(workers, open.getLast());
        }
    }

    private Ledger ledger(int index) {
        Point point = experiment.points().get(index);

        return new Ledger(index, point, experiment.stop(), counter, journal);
    }

    private void dispatch(Workers workers, Ledger ledger) {
        while (running < workers.slots()) {
            Batch batch = ledger.next(workers);
            if (batch == null) {
                return;
            }
            running++;
            CompletableFuture<Batch.Result> result = workers.submit(batch);
            result.whenComplete((value, failure) -> finished.add(new Finished(ledger, batch, result)));
        }
    }

    private void collect() throws IOException {

        try {
            for (Finished next = finished.poll(running == 0 ? 0 : POLL_MILLIS, TimeUnit.MILLISECONDS);
                    next != null;
                    next = finished.poll()) {
                running--;
                long before = next.ledger.payloadBits();
                next.ledger.accept(next.batch, next.result.get());
                measuredBits.addAndGet(next.ledger.payloadBits() - before);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            interrupted = true;
        } catch (ExecutionException e) {
            // The signal that ends the run may reach the workers too.
            if (!interrupted) {
                throw IoErrors.rethrow(Objects.requireNonNullElse(e.getCause(), e));
            }
        }
    }
}
