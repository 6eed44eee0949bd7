package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.syntax.Flags;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.core.internal.Words;
import dev.noisewire.core.internal.compare.Prbs;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a test pattern, to send over your link. 'compare' counts the flips in what arrives.",
        footer = "  noisewire pattern prbs15 --bytes 1e6 > sent.bin")
public final class PatternCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "prbs7, prbs9, prbs11, prbs15, prbs23 or prbs31.")
    String name = "";

    @Option(names = "--bytes", paramLabel = "N", description = "How much to write; without end by default.")
    @Nullable
    String bytes;

    @Mixin
    BitOrderOption bitOrder = new BitOrderOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        Prbs pattern = Prbs.named(name).orElseThrow(() -> badUsage(unknown(name)));
        if (terminal.outIsScreen()) {
            throw badUsage("a pattern is no text, so send it to a file, a device or a pipe, as in 'noisewire pattern "
                    + name + " > /dev/ttyUSB0'");
        }
        pattern.write(
                terminal.rawOut(),
                bytes == null ? Long.MAX_VALUE / 2 : Flags.bytes("--bytes", bytes),
                bitOrder.order());
        return Exit.DONE;
    }

    static String unknown(String name) {
        return "there is no pattern '" + name + "'; the patterns are " + Words.and(Scalars.names(Prbs.class));
    }
}
