package dev.noisewire.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.netty.IncompatibleFrameException;
import dev.noisewire.netty.internal.DamagedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletionException;
import picocli.CommandLine;

/** Turns a failure into one clear line and an exit status. */
final class Failures {
    private Failures() {}

    static int usage(CommandLine.ParameterException failure, Terminal terminal) {
        terminal.say("noisewire: " + failure.getMessage());
        Hints.on(failure).ifPresent(terminal::say);
        terminal.say("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.USAGE;
    }

    static int report(Throwable failure, Terminal terminal) {
        if (failure instanceof ConfigException || failure instanceof IncompatibleFrameException) {
            terminal.say("noisewire: " + failure.getMessage());
            return Exit.USAGE;
        }
        if (failure instanceof UncheckedIOException unchecked) {
            return report(requireNonNull(unchecked.getCause()), terminal);
        }
        if (failure instanceof IOException) {
            if (!terminal.readerLeft()) {
                terminal.say("noisewire: " + IoErrors.reason(failure));
            }
        } else if (failure instanceof OutOfMemoryError) {
            terminal.say("noisewire: out of memory; give Java more, as in JAVA_OPTS=-Xmx2g");
        } else if (failure.getCause() != null
                && (failure instanceof CompletionException || IoErrors.root(failure) instanceof IOException)) {
            // Libraries wrap the system's refusals, such as a lack of file descriptors, in failures of their own.
            return report(failure.getCause(), terminal);
        } else {
            // This is a bug in noisewire, and a report of it needs the trace.
            terminal.say("noisewire: internal error; please report it with this trace");
            failure.printStackTrace(terminal.err());
        }
        return failure instanceof DamagedException ? Exit.DAMAGED : Exit.IO_FAILURE;
    }
}
