package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.logs.LogComparer;
import dev.noisewire.config.internal.logs.SentLog;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.compare.BitOrder;
import dev.noisewire.core.internal.compare.Differences;
import dev.noisewire.core.internal.compare.FileReference;
import dev.noisewire.core.internal.compare.PatternReference;
import dev.noisewire.core.internal.compare.Prbs;
import dev.noisewire.core.internal.compare.StreamComparer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Count the flips between what was sent and what arrived. It follows the stream through bursts, and through dropped or"
                    + " inserted bytes. It reads a device or a pipe until Ctrl-C."
        },
        footer = {
            "  noisewire compare prbs15 /dev/ttyUSB0 --bit-order lsb-first",
            "  noisewire compare sent.log received.log --record link.trace"
        })
public final class CompareCommand extends Subcommand {
    /** What a file that was sent is taken for. */
    enum Kind {
        LOG,
        BYTES
    }

    @Parameters(
            index = "0",
            paramLabel = "SENT",
            description = "A pattern such as prbs15, any file, or a log with a packet in hex on each line.")
    String sent = "";

    @Parameters(index = "1", paramLabel = "RECEIVED", description = "A file, a device, or - for standard input.")
    Path received = Path.of("");

    @Option(
            names = "--record",
            paramLabel = "TRACE",
            description = "Write the flips to a file, for 'fit' or for trace noise.")
    @Nullable
    Path record;

    @Mixin
    BitOrderOption bitOrder = new BitOrderOption();

    @Option(
            names = "--as",
            paramLabel = "log|bytes",
            description = "How to read SENT; by default, as a log if a fifth of its lines hold hex.")
    @Nullable
    Kind kind;

    @Mixin
    FormatOption output = new FormatOption();

    @Mixin
    MetricsOption metrics = new MetricsOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        Optional<Prbs> pattern = Prbs.named(sent);
        Path sentFile = pattern.isPresent() ? null : sentFile();
        if (record != null) {
            requireApart(record, sentFile);
            requireApart(record, received);
        }
        BitOrder order = bitOrder.order();
        String name = received.toString().equals("-") ? "standard input" : received.toString();
        InputStream in = InputOption.open(received, terminal);
        try (Comparing comparing = new Comparing(terminal, output.format, sent, name, record)) {
            Differences counts = comparing.differences();
            if (sentFile == null) {
                PatternReference reference = new PatternReference(pattern.orElseThrow());
                return comparing.run(in, new StreamComparer(reference, order, counts), metrics);
            }
            double packets = kind == null ? SentLog.shareOfPackets(sentFile) : 0;
            if (kind == Kind.LOG || SentLog.isLog(packets)) {
                return comparing.run(in, new LogComparer(new SentLog(sentFile, order), name, order, counts), metrics);
            }
            if (packets > 0) {
                terminal.say(
                        "note: " + sent + " is compared byte for byte; if it is a log of packets, give '--as log'");
            }
            try (FileChannel file = FileChannel.open(sentFile)) {
                return comparing.run(in, new StreamComparer(new FileReference(file, order), order, counts), metrics);
            }
        }
    }

    private Path sentFile() throws IOException {
        Path file = new File(sent).toPath();
        if (!Files.exists(file) && sent.matches("(?i)p(rbs|n)[-_]?\\d*")) {
            throw badUsage(PatternCommand.unknown(sent));
        }
        if (sent.equals("-") || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw badUsage("SENT must be a pattern or a plain file, since it is read more than once, but is " + sent);
        }
        InputOption.requireReadable(file);
        if (Files.size(file) == 0) {
            throw new ConfigException(file + ": is empty, so nothing was sent");
        }
        return file;
    }
}
