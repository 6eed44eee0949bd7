package dev.noisewire.cli.internal;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Print the completion script for bash and zsh.", footer = "  source <(noisewire completion)")
final class CompletionCommand extends Subcommand {
    @Override
    int run(Terminal terminal) {
        terminal.out().print(AutoComplete.bash("noisewire", Main.commandLine(terminal, Main.commands())));
        return Exit.DONE;
    }
}
