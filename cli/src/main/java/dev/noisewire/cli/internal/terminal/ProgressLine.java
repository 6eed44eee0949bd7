package dev.noisewire.cli.internal.terminal;

import dev.noisewire.config.internal.Experiment;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.experiment.internal.Run;
import dev.noisewire.experiment.internal.TimeLeft;
import dev.noisewire.experiment.internal.run.Progress;
import dev.noisewire.metrics.internal.MeterNames;
import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** One line on a terminal that shows the meters and the time left. Elsewhere it shows nothing. */
public final class ProgressLine implements AutoCloseable {
    private static final String ERASE = "\r\033[K";
    private static final int WIDTH = 79;
    private static final long PERIOD_MILLIS = 200;

    private final PrintWriter err;
    private final Experiment experiment;
    private final Run run;

    private final long startNanos = System.nanoTime();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private boolean visible;

    public ProgressLine(Terminal terminal, Experiment experiment, Run run) {
        err = terminal.err();
        this.experiment = experiment;
        this.run = run;
        if (terminal.errIsTerminal()) {
            timer.execute(() -> {
                TimeLeft timeLeft = new TimeLeft(experiment);
                timer.scheduleWithFixedDelay(() -> draw(timeLeft), PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
            });
        }
    }

    private synchronized void draw(TimeLeft timeLeft) {
        Progress progress = run.progress();
        int points = experiment.points().size();
        double bits = run.meters().total(MeterNames.PAYLOAD_BITS);
        if (timer.isShutdown() || progress.index() == points) {
            return;
        }
        double bitsPerSecond = (double) run.measuredBits() / ((System.nanoTime() - startNanos) / 1e9);
        double left = timeLeft.seconds(progress, bitsPerSecond);
        String line = "point " + (progress.index() + 1) + "/" + points + " " + (int) (100 * progress.fraction()) + "%"
                + (Double.isFinite(left) ? ", " + Text.duration(Math.ceil(left)) + " left" : "")
                + " | " + Numbers.scientific(bits) + " bits, "
                + Numbers.rounded(run.meters().total(MeterNames.RESIDUAL_ERRORS), 3) + " wrong, "
                + Numbers.rounded(bitsPerSecond / 1e9, 2) + " Gbit/s";
        err.print(ERASE + Text.clip(line, WIDTH));
        err.flush();
        visible = true;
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
