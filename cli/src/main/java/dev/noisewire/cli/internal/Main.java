package dev.noisewire.cli.internal;

import dev.noisewire.cli.internal.command.CheckCommand;
import dev.noisewire.cli.internal.command.ChooseCommand;
import dev.noisewire.cli.internal.command.CompareCommand;
import dev.noisewire.cli.internal.command.CompletionCommand;
import dev.noisewire.cli.internal.command.ExplainCommand;
import dev.noisewire.cli.internal.command.FitCommand;
import dev.noisewire.cli.internal.command.HelpPages;
import dev.noisewire.cli.internal.command.InitCommand;
import dev.noisewire.cli.internal.command.InspectCommand;
import dev.noisewire.cli.internal.command.Invocation;
import dev.noisewire.cli.internal.command.LabCommand;
import dev.noisewire.cli.internal.command.PatternCommand;
import dev.noisewire.cli.internal.command.ReportCommand;
import dev.noisewire.cli.internal.command.RunCommand;
import dev.noisewire.cli.internal.command.Subcommand;
import dev.noisewire.cli.internal.command.TheoryCommand;
import dev.noisewire.cli.internal.command.ThresholdCommand;
import dev.noisewire.cli.internal.command.stream.CorruptCommand;
import dev.noisewire.cli.internal.command.stream.DecodeCommand;
import dev.noisewire.cli.internal.command.stream.EncodeCommand;
import dev.noisewire.cli.internal.command.stream.ProxyCommand;
import dev.noisewire.cli.internal.command.stream.ReceiveCommand;
import dev.noisewire.cli.internal.command.stream.SendCommand;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.experiment.internal.result.Results;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The {@code noisewire} command. */
@Command(
        name = "noisewire",
        description = "Sends bytes through an error-correcting code and a noisy channel, and counts what survives.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Example:",
            "  noisewire run --code hamming-7-4 --noise bsc:p=1e-3",
            "",
            "'noisewire COMMAND --help' says more."
        })
public final class Main {

    private Main() {}

    public static void main(String[] args) {
        // Libraries fold case and print numbers by the default locale.
        Locale.setDefault(Locale.ROOT);

        System.exit(execute(Terminal.system(), args));
    }

    static int execute(Terminal terminal, String... args) {
        if (args.length > 0 && (args[0].equals("help") || args[0].equals("version"))) {
            return execute(
                    terminal,
                    Stream.concat(Stream.of(args).skip(1).limit(1), Stream.of("--" + args[0]))
                            .toArray(String[]::new));
        }

        Map<String, Supplier<Subcommand>> commands = commands();
        // Building a command's model takes time, so build only the one that is named, unless that describes them all.
        if (args.length > 0 && commands.containsKey(args[0]) && !args[0].equals("completion")) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        return Invocation.execute(commandLine(terminal, commands), terminal, args);
    }

    private static CommandLine commandLine(Terminal terminal, Map<String, Supplier<Subcommand>> commands) {
        CommandLine line = new CommandLine(new Main());
        line.getCommandSpec().version("noisewire " + Results.VERSION).mixinStandardHelpOptions(true);
        line.getHelpSectionMap()
                .keySet()
                .removeAll(List.of(
                        UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING, UsageMessageSpec.SECTION_KEY_OPTION_LIST));
        line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, HelpPages::commands);
        commands.forEach(
                (name, command) -> line.addSubcommand(name, command.get().attach(terminal)));
        return line;
    }

    static Map<String, Supplier<Subcommand>> commands() {
        Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
        commands.put("run", RunCommand::new);
        commands.put("choose", ChooseCommand::new);
        commands.put("theory", TheoryCommand::new);
        commands.put("threshold", ThresholdCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("init", InitCommand::new);
        commands.put("report", ReportCommand::new);
        commands.put("pattern", PatternCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("fit", FitCommand::new);
        commands.put("explain", ExplainCommand::new);
        commands.put("inspect", InspectCommand::new);
        commands.put("encode", EncodeCommand::new);
        commands.put("corrupt", CorruptCommand::new);
        commands.put("decode", DecodeCommand::new);
        commands.put("send", SendCommand::new);
        commands.put("proxy", ProxyCommand::new);
        commands.put("receive", ReceiveCommand::new);
        commands.put("lab", LabCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }
}
