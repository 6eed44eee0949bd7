package dev.noisewire.cli.internal;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Key;
import dev.noisewire.config.internal.Point;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.metrics.internal.Meters;
import dev.noisewire.metrics.internal.Vantage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command at one place on a byte stream. It has the settings of one point, live meters, and a summary at the end. */
abstract class StreamCommand extends Subcommand {
    private static final String UNKNOWN = "unknown";

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "An experiment file with one point. Flags override it.")
    @Nullable
    Path config;

    @Mixin
    MetricsOption metrics = new MetricsOption();

    abstract Vantage vantage();

    abstract void stream(Point point, LiveCounts counts, Terminal terminal) throws IOException;

    abstract String summary(LiveCounts counts);

    /** Refuses flags that do not go together, before anything starts. */
    void check(Point point) {}

    /** Both ends take the same flags, so that users can give them the same words. */
    @Override
    final Set<Key> keys() {
        return vantage() == Vantage.CHANNEL
                ? EnumSet.of(Key.NOISE, Key.SEED, Key.CODE)
                : EnumSet.of(
                        Key.CODE,
                        Key.PARITY,
                        Key.LAYOUT,
                        Key.OVERALL_PARITY,
                        Key.DECODER,
                        Key.INTERLEAVE,
                        Key.FRAME_PAYLOAD,
                        Key.FRAME_CHECKSUM);
    }

    @Override
    final int run(Terminal terminal) throws IOException {
        Definition definition = definition(config);
        boolean isChannel = vantage() == Vantage.CHANNEL;
        boolean knowsCode = !isChannel || definition.has(Key.CODE);
        definition.orElse(Key.CODE, "secded-72-64");
        if (isChannel) {
            definition.requireNoise();
        }
        Point point = onePoint(definition);
        check(point);
        Meters meters = new Meters(vantage());
        LiveCounts counts = meters.counts(
                knowsCode ? point.link().code().name() : UNKNOWN,
                isChannel ? point.noise().name() : UNKNOWN);
        Runnable summarise = () -> terminal.say(summary(counts));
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
    }
}
