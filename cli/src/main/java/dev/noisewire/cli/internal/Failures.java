package dev.noisewire.cli.internal;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.ConfigException;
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
        terminal.err().println("noisewire: " + failure.getMessage());
        if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            terminal.err()
                    .println("Did you mean "
                            + unmatched.getSuggestions().stream().limit(3).collect(joining(" or ")) + "?");
        }
        terminal.err()
                .println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.USAGE;
    }

    static int report(Throwable failure, Terminal terminal) {
        if ((failure instanceof UncheckedIOException || failure instanceof CompletionException)
                && failure.getCause() != null) {
            return report(failure.getCause(), terminal);
        }
        if (failure instanceof ConfigException || failure instanceof IncompatibleFrameException) {
            terminal.err().println("noisewire: " + failure.getMessage());
            return Exit.USAGE;
        }
        if (failure instanceof IOException) {
            terminal.err().println("noisewire: " + IoErrors.reason(failure));
        } else if (failure instanceof OutOfMemoryError) {
            terminal.err().println("noisewire: out of memory; give Java more, as in JAVA_OPTS=-Xmx2g");
        } else {
            // Not the user's doing, and the trace is what a bug report needs.
            terminal.err().println("noisewire: internal error; please report it with this trace");
            failure.printStackTrace(terminal.err());
        }
        return failure instanceof DamagedException ? Exit.DAMAGED : Exit.IO_FAILURE;
    }
}
