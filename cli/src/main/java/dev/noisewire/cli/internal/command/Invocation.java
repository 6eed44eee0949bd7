package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.core.internal.Addresses;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Runs a command line, with the settings and the handling of failures that all commands share. */
public final class Invocation {
    private Invocation() {}

    public static int execute(CommandLine line, Terminal terminal, String... args) {
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .registerConverter(InetSocketAddress.class, Invocation::address)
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
            return line.execute(Stream.of(args).map(Invocation::canonical).toArray(String[]::new));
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
}
