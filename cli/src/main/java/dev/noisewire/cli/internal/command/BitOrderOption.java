package dev.noisewire.cli.internal.command;

import dev.noisewire.config.internal.syntax.Flags;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.compare.BitOrder;
import picocli.CommandLine.Option;

/** The {@code --bit-order} flag. */
final class BitOrderOption {
    @Option(
            names = "--bit-order",
            paramLabel = "ORDER",
            description =
                    "Which bit of a byte goes on the line first: msb-first by default, or lsb-first, as a UART sends.")
    String name = Names.of(BitOrder.MSB_FIRST);

    BitOrder order() {
        return Flags.choice("--bit-order", name, BitOrder.class);
    }
}
