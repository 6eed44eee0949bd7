package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.core.internal.Addresses;
import dev.noisewire.web.internal.lab.Lab;
import java.io.IOException;
import java.net.InetSocketAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Serve the lab: codewords, a live link and experiments, in a browser.",
        footer = "  noisewire lab --listen 8642")
public final class LabCommand extends Subcommand {
    @Option(names = "--listen", paramLabel = "[HOST:]PORT", description = "Where to listen; 127.0.0.1:8642 by default.")
    InetSocketAddress listen = Addresses.parse("8642");

    @Override
    public int run(Terminal terminal) throws IOException {
        try (Lab lab = new Lab()) {
            InetSocketAddress address = lab.listen(listen, terminal::warnOnce);
            terminal.listening(address);
            if (!Addresses.resolve(listen).getAddress().isLoopbackAddress()) {
                terminal.warn("anyone who can reach this address can run experiments on this machine");
            }
            terminal.err().println("Open http://" + Addresses.text(address) + "/ in a browser. Ctrl-C stops the lab.");
            OnInterrupt.serveForever();
        }
        return Exit.DONE;
    }
}
