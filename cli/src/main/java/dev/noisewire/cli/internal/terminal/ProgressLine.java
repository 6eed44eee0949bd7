package dev.noisewire.cli.internal.terminal;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.experiment.internal.Run;
import dev.noisewire.experiment.internal.TimeLeft;
import dev.noisewire.experiment.internal.run.Progress;
import dev.noisewire.metrics.internal.MeterNames;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** One line on a terminal that shows how work is going. A log gets a line now and then, once the work would look dead without it. */
public final class ProgressLine implements AutoCloseable {
    private static final String ERASE = "\r\033[K";
    private static final long PERIOD_MILLIS = 200;
    private static final long FIRST_LOG_SECONDS = 8;
    private static final long LOG_SECONDS = 15;

    private final PrintWriter err;
    private final long startNanos = System.nanoTime();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private boolean visible;

    private ProgressLine(Terminal terminal) {
        err = terminal.err();
    }

    /** Shows a run's meters and the time left. */
    public static ProgressLine of(Terminal terminal, Experiment experiment, Run run) {
        ProgressLine line = new ProgressLine(terminal);
        line.timer.schedule(
                () -> {
                    TimeLeft timeLeft = new TimeLeft(experiment);
                    line.show(terminal, () -> line.describe(experiment, run, timeLeft));
                },
                terminal.errIsTerminal() ? 0 : FIRST_LOG_SECONDS,
                TimeUnit.SECONDS);
        return line;
    }

    /** Shows the share of some theory that is done. */
    public static ProgressLine of(Terminal terminal, DoubleSupplier share) {
        return showing(terminal, () -> theory(share.getAsDouble()));
    }

    public static ProgressLine showing(Terminal terminal, Supplier<String> text) {
        ProgressLine line = new ProgressLine(terminal);
        line.timer.schedule(
                () -> line.show(terminal, text), terminal.errIsTerminal() ? 0 : FIRST_LOG_SECONDS, TimeUnit.SECONDS);
        return line;
    }

    private static String theory(double share) {
        return "exact theory " + (int) (100 * share) + "%";
    }

    private String describe(Experiment experiment, Run run, TimeLeft timeLeft) {
        Progress progress = run.progress();
        int points = experiment.points().size();
        if (progress.index() == points) {
            double done = run.theoryDone();
            return Double.isNaN(done) ? "" : theory(done) + " of the next point";
        }
        double bitsPerSecond = (double) run.measuredBits() / ((System.nanoTime() - startNanos) / 1e9);
        double left = timeLeft.seconds(progress, bitsPerSecond);
        return "point " + (progress.index() + 1) + "/" + points + " " + (int) (100 * progress.fraction()) + "%"
                + (Double.isFinite(left) ? ", " + Text.duration(Math.ceil(left)) + " left" : "")
                + " | " + Numbers.scientific(run.meters().total(MeterNames.PAYLOAD_BITS)) + " bits, "
                + Numbers.rounded(run.meters().total(MeterNames.RESIDUAL_ERRORS), 3) + " wrong, "
                + Numbers.rounded(bitsPerSecond / 1e9, 2) + " Gbit/s";
    }

    private void show(Terminal terminal, Supplier<String> text) {
        if (terminal.errIsTerminal()) {
            timer.scheduleWithFixedDelay(() -> draw(text.get()), PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
        } else {
            timer.scheduleWithFixedDelay(
                    () -> above(() -> Optional.of(text.get())
                            .filter(line -> !line.isEmpty() && !timer.isShutdown())
                            .ifPresent(terminal::say)),
                    0,
                    LOG_SECONDS,
                    TimeUnit.SECONDS);
        }
    }

    private synchronized void draw(String text) {
        if (!timer.isShutdown()) {
            err.print(ERASE + Text.clip(text, Text.WIDTH - 1));
            err.flush();
            visible = true;
        }
    }

    /** Prints something else, with the line out of the way. */
    public synchronized void above(Runnable printing) {
        if (visible) {
            err.print(ERASE);
            err.flush();
            visible = false;
        }
        printing.run();
    }

    @Override
    public void close() {
        above(timer::shutdownNow);
    }
}
