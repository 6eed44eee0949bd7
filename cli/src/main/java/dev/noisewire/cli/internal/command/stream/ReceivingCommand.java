package dev.noisewire.cli.internal.command.stream;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.stats.Count;
import dev.noisewire.core.internal.stats.LiveCounts;
import dev.noisewire.netty.internal.stream.Receiver;
import picocli.CommandLine.Option;

/** What {@code decode} and {@code receive} share. */
abstract class ReceivingCommand extends StreamCommand {
    enum Damaged {
        KEEP,
        DROP
    }

    @Option(
            names = "--damaged",
            paramLabel = "keep|drop",
            description = "What to do with a rejected frame's bytes; keep by default.")
    Damaged damaged = Damaged.KEEP;

    @Override
    final Role role() {
        return Role.RECEIVER;
    }

    final Receiver receiver(Point point, LiveCounts counts, Terminal terminal) {
        return new Receiver(point.link(), damaged == Damaged.KEEP, counts, terminal::warn);
    }

    static String codewords(LiveCounts counts) {
        return "decoded " + bytes(counts, Count.PAYLOAD_BITS) + "; codewords: " + counts.get(Count.CLEAN) + " clean, "
                + counts.get(Count.CORRECTED) + " corrected, " + counts.get(Count.UNCORRECTABLE) + " uncorrectable";
    }

    @Override
    String summary(LiveCounts counts) {
        return codewords(counts) + "; frames: " + counts.get(Count.FRAMES_INTACT) + " intact, "
                + counts.get(Count.FRAMES_REJECTED) + " rejected, " + counts.get(Count.FRAMES_LOST) + " lost";
    }
}
