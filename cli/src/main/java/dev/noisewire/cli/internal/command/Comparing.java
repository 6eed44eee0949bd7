package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.OutputFormat;
import dev.noisewire.cli.internal.terminal.ProgressLine;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.files.TraceFile;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.Words;
import dev.noisewire.core.internal.compare.Comparer;
import dev.noisewire.core.internal.compare.Differences;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.metrics.internal.LinkMetrics;
import dev.noisewire.metrics.internal.MeterNames;
import dev.noisewire.metrics.internal.Meters;
import dev.noisewire.netty.internal.DamagedException;
import dev.noisewire.netty.internal.stream.CompareHandler;
import dev.noisewire.netty.internal.stream.Filter;
import io.micrometer.core.instrument.Tags;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of {@code compare}: its pipeline, progress, meters and trace, and its summary at the end or on Ctrl-C. */
final class Comparing implements AutoCloseable {
    private final Terminal terminal;
    private final OutputFormat format;
    private final String sent;
    private final String received;
    private final Optional<DraftTrace> trace;
    private final Differences differences;
    private final Meters meters = new Meters();
    private final LiveCounts live;

    private volatile long slips;
    private int status = Exit.DONE;

    Comparing(Terminal terminal, OutputFormat format, String sent, String received, @Nullable Path record)
            throws IOException {
        this.terminal = terminal;
        this.format = format;
        this.sent = sent;
        this.received = received;
        trace = record == null ? Optional.empty() : Optional.of(new DraftTrace(record));
        differences = new Differences(
                trace.<Differences.Listener>map(DraftTrace::writer).orElse(Differences.Listener.NONE));
        LinkMetrics metrics = new LinkMetrics(
                meters.registry(),
                Tags.of(MeterNames.CODE, MeterNames.UNKNOWN, MeterNames.NOISE, MeterNames.UNKNOWN),
                LiveCounts.DEFAULT_WINDOW);
        metrics.bindComparison(() -> slips);
        live = metrics.counts();
    }

    Differences differences() {
        return differences;
    }

    int run(InputStream in, Comparer comparer, MetricsOption metrics) throws IOException {
        CompareHandler handler = new CompareHandler(comparer, this::publish);
        MetricsOption.Serving serving = metrics.serve(meters, terminal);
        ProgressLine line = ProgressLine.showing(terminal, () -> handler.look(() -> progress(comparer)));
        OnInterrupt guard = OnInterrupt.run(() -> {
            line.close();
            try {
                finish(handler, comparer, false);
            } catch (IOException | UncheckedIOException | ConfigException e) {
                Failures.report(e, terminal);
            }
        });
        try (serving;
                guard) {
            try (line) {
                Filter.read(in, OutputStream.nullOutputStream(), List.of(handler));
            } catch (DamagedException hopeless) {
                return finish(handler, comparer, false);
            } catch (IOException e) {
                // A device that is unplugged has still told us much.
                finish(handler, comparer, false);
                throw e;
            }
            return finish(handler, comparer, true);
        }
    }

    private void publish() {
        trace.ifPresent(draft -> draft.writer().flush(differences.bits()));
        raise(Count.CHANNEL_BITS, differences.bits());
        raise(Count.CHANNEL_FLIPS, differences.flips());
        raise(Count.FRAMES_LOST, differences.lost());
        slips = differences.slips();
    }

    private void raise(Count count, long total) {
        live.add(count, total - live.get(count));
    }

    private String progress(Comparer comparer) {
        Optional<String> backlog = comparer.backlog();
        return differences.bits() == 0
                ? backlog.orElse("waiting for data")
                : backlog.map(words -> words + "; ").orElse("") + CompareSheet.brief(differences);
    }

    /** Ctrl-C also ends the input of a command in a pipe, so two threads may come here. */
    private synchronized int finish(CompareHandler handler, Comparer comparer, boolean whole) throws IOException {
        if (!handler.finish(whole)) {
            return status;
        }
        if (!comparer.hasMatched()) {
            terminal.say("noisewire: " + sent + " and " + received + " have nothing in common");
            comparer.doubts().forEach(terminal::say);
            close();
            status = Exit.DAMAGED;
            return status;
        }
        if (trace.isPresent()) {
            trace.get().keep(differences.lost());
        }
        CompareSheet.of(received + " against " + sent, differences, comparer).print(format, terminal.out());
        terminal.out().flush();
        if (format != OutputFormat.TABLE) {
            comparer.remarks().forEach(terminal::say);
        }
        trace.ifPresent(draft -> terminal.say(
                differences.flips() > TraceFile.MAX_FLIPS
                        ? "warning: " + draft.path() + " has more than the " + Words.count(TraceFile.MAX_FLIPS, "flip")
                                + " that can be read back; record less"
                        : "Wrote " + draft.path() + "; 'noisewire fit " + draft.path()
                                + "' makes a noise model of it."));
        return status;
    }

    @Override
    public synchronized void close() throws IOException {
        if (trace.isPresent()) {
            trace.get().discard();
        }
    }
}
