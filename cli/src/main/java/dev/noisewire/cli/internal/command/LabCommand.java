package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.core.internal.Addresses;
import dev.noisewire.web.internal.lab.Lab;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Serve the lab: codewords, a live link and experiments, in a browser.",
        footer = {"  noisewire lab --listen 8642", "  noisewire lab --listen 0.0.0.0:8642    # for a class's phones too"
        })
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
            List<InetSocketAddress> outside = Lab.seenFromOutside(address);
            InetSocketAddress here = outside.isEmpty() ? address : outside.get(0);
            terminal.err().println("Open http://" + Addresses.text(here) + "/ in a browser. Ctrl-C stops the lab.");
            outside.stream()
                    .skip(1)
                    .forEach(other -> terminal.err()
                            .println("On another of this machine's networks, it is http://" + Addresses.text(other)
                                    + "/."));
            OnInterrupt.serveForever();
        }
        return Exit.DONE;
    }
}
