package dev.noisewire.cli.internal;

import dev.noisewire.cli.internal.command.CheckCommand;
import dev.noisewire.cli.internal.command.CompletionCommand;
import dev.noisewire.cli.internal.command.ExplainCommand;
import dev.noisewire.cli.internal.command.InitCommand;
import dev.noisewire.cli.internal.command.InspectCommand;
import dev.noisewire.cli.internal.command.LabCommand;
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
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.core.internal.Addresses;
import dev.noisewire.experiment.internal.Release;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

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
        // Building a command's model takes time, so build only the one that is named.
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        return execute(commandLine(terminal, commands), terminal, args);
    }

    public static CommandLine commandLine(Terminal terminal, Map<String, Supplier<Subcommand>> commands) {
        CommandLine line = new CommandLine(new Main());
        line.getCommandSpec().version("noisewire " + Release.version()).mixinStandardHelpOptions(true);
        commands.forEach(
                (name, command) -> line.addSubcommand(name, command.get().attach(terminal)));
        return line;
    }

    public static int execute(CommandLine line, Terminal terminal, String... args) {
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .registerConverter(InetSocketAddress.class, Main::address)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(Text.WIDTH)
                .setParameterExceptionHandler((e, unused) -> Failures.usage(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, terminal));
        if (args.length == 0) {
            line.usage(terminal.err());
            return Exit.USAGE;
        }
        try {
            return line.execute(Stream.of(args).map(Main::canonical).toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            return Failures.report(e, terminal);
        } finally {
            terminal.out().flush();
        }
    }

    /** Like keys, flags may be in any case, with _ for -. */
    private static String canonical(String arg) {
        String flag = arg.split("=", 2)[0];
        return flag.matches("--[\\w.-]+")
                ? flag.toLowerCase(Locale.ROOT).replace('_', '-') + arg.substring(flag.length())
                : arg;
    }

    private static InetSocketAddress address(String text) {
        try {
            return Addresses.parse(text);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    public static Map<String, Supplier<Subcommand>> commands() {
        Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
        commands.put("run", RunCommand::new);
        commands.put("theory", TheoryCommand::new);
        commands.put("threshold", ThresholdCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("init", InitCommand::new);
        commands.put("report", ReportCommand::new);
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
