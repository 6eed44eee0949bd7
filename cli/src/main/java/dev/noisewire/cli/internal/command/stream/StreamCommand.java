package dev.noisewire.cli.internal.command.stream;

import dev.noisewire.cli.internal.command.Exit;
import dev.noisewire.cli.internal.command.MetricsOption;
import dev.noisewire.cli.internal.command.OnInterrupt;
import dev.noisewire.cli.internal.command.Subcommand;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.Erasures;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.metrics.internal.LinkMetrics;
import dev.noisewire.metrics.internal.MeterNames;
import dev.noisewire.metrics.internal.Meters;
import io.micrometer.core.instrument.Tags;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that sends, corrupts or receives a byte stream, with live meters and a summary at the end. */
abstract class StreamCommand extends Subcommand {
    /** A command's place on the link, which decides its flags and its meters. */
    enum Role {
        SENDER,
        CHANNEL,
        RECEIVER
    }

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "An experiment file with one point. Flags override it.")
    @Nullable
    Path config;

    @Mixin
    MetricsOption metrics = new MetricsOption();

    private boolean summarised;

    abstract Role role();

    abstract void stream(Point point, LiveCounts counts, Terminal terminal) throws IOException;

    abstract String summary(LiveCounts counts);

    /** Refuses flags that do not go together, before anything starts. */
    void check(Point point) {}

    /** Adds the meters that only this command has. */
    void bind(LinkMetrics metrics) {}

    /** The sender and the receiver take the same flags, so that users can give both the same settings. */
    @Override
    protected Set<Key> keys() {
        return role() == Role.CHANNEL ? EnumSet.of(Key.NOISE, Key.SEED, Key.CODE, Key.SYMBOL_BITS) : Key.ofLink();
    }

    /** A sender does not decode, and a receiver finds each frame's length in its header. */
    @Override
    protected Set<Key> ignoredKeys() {
        return role() == Role.SENDER ? Set.of(Key.DECODER, Key.ERASURES) : Set.of(Key.FRAME_PAYLOAD);
    }

    @Override
    public final int run(Terminal terminal) throws IOException {
        Definition definition = definition(config);
        boolean isChannel = role() == Role.CHANNEL;
        boolean knowsCode = !isChannel || definition.has(Key.CODE);
        definition.orElse(Key.CODE, "secded-72-64");
        if (isChannel) {
            definition.requireNoise();
        }
        Point point = onePoint(definition);
        check(point);
        if (isChannel && point.line().loss() > 0) {
            terminal.warn("link.loss holds only in experiments; this command flips bits, and loses nothing");
        }
        Meters meters = new Meters();
        Tags tags = Tags.of(MeterNames.CODE, knowsCode ? point.codeName() : MeterNames.UNKNOWN)
                .and(MeterNames.NOISE, isChannel ? point.noise().name() : MeterNames.UNKNOWN);
        LiveCounts counts =
                bindMeters(new LinkMetrics(meters.registry(), tags, LiveCounts.DEFAULT_WINDOW), point.link());

        Runnable summarise = () -> summariseOnce(counts, terminal);
        MetricsOption.Serving serving = metrics.serve(meters, terminal);
        OnInterrupt guard = OnInterrupt.run(summarise);
        try (serving;
                guard) {
            stream(point, counts, terminal);
            summarise.run();
        } catch (IOException e) {
            if (counts.get(Count.WIRE_BITS) + counts.get(Count.CHANNEL_BITS) > 0 && !terminal.readerLeft()) {
                summarise.run();
            }
            throw e;
        }
        return Exit.DONE;
    }

    /** Ctrl-C also ends the input of a command in a pipe, so two threads may come here. */
    private synchronized void summariseOnce(LiveCounts counts, Terminal terminal) {
        if (!summarised) {
            summarised = true;
            terminal.say(summary(counts));
        }
    }

    /** Registers the meters at the start, so that a scrape finds them before any data has come. */
    private LiveCounts bindMeters(LinkMetrics metrics, LinkSettings link) {
        if (role() == Role.CHANNEL) {
            metrics.bindChannel();
        } else {
            metrics.bindPayload();
        }
        if (role() == Role.RECEIVER) {
            metrics.bindReceiver(link);
        }
        bind(metrics);
        return metrics.counts();
    }

    static String bytes(LiveCounts counts, Count count) {
        return Text.count(counts.get(count) / Byte.SIZE, "byte");
    }

    static String flips(LiveCounts counts) {
        long bits = counts.get(Count.CHANNEL_BITS);
        long flips = counts.get(Count.CHANNEL_FLIPS);
        return "flipped " + flips + " of " + Text.count(bits, "bit")
                + (bits == 0 ? "" : " (" + Numbers.scientific((double) flips / (double) bits) + ")");
    }

    final void requirePlainCodewords(Point point) {
        if (point.link().interleave() > 1) {
            throw badUsage("--raw is bare codewords, so it cannot be interleaved");
        }
        if (point.link().erasures() != Erasures.NONE) {
            throw badUsage("--raw is bare codewords, which are decoded without erasures; leave out one of the two");
        }
    }
}
