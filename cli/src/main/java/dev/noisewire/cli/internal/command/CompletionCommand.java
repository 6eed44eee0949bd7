package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Print the completion script for bash and zsh.", footer = "  source <(noisewire completion)")
public final class CompletionCommand extends Subcommand {
    @Override
    public int run(Terminal terminal) {
        terminal.out().print(AutoComplete.bash("noisewire", commandLine().getParent()));
        return Exit.DONE;
    }
}
