package dev.noisewire.cli.internal;

import dev.noisewire.core.internal.Addresses;
import dev.noisewire.experiment.internal.Release;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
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
    private static final int HELP_WIDTH = 100;

    private Main() {}

    public static void main(String[] args) {
        System.exit(execute(Terminal.system(), args));
    }

    static int execute(Terminal terminal, String... args) {
        CommandLine line = new CommandLine(new Main());
        line.getCommandSpec().version("noisewire " + Release.version()).mixinStandardHelpOptions(true);
        Map<String, Supplier<Subcommand>> commands = commands();
        // Building a command's model takes time, so build only the one that is named.
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        commands.forEach(
                (name, command) -> line.addSubcommand(name, command.get().attach(terminal)));
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .registerConverter(InetSocketAddress.class, Main::address)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setParameterExceptionHandler((e, unused) -> Failures.usage(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, terminal));
        if (args.length == 0) {
            line.usage(terminal.err());
            return Exit.USAGE;
        }
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            return Failures.report(e, terminal);
        } finally {
            terminal.out().flush();
        }
    }

    private static InetSocketAddress address(String text) {
        try {
            return Addresses.parse(text);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    private static Map<String, Supplier<Subcommand>> commands() {
        Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
        commands.put("run", RunCommand::new);
        commands.put("theory", TheoryCommand::new);
        commands.put("check", CheckCommand::new);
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
        return commands;
    }
}
