package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.core.internal.IoErrors;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The file that a filter reads in place of standard input. */
public final class InputOption {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "What to read; standard input by default.")
    @Nullable
    Path file;

    public @Nullable Path file() {
        return file;
    }

    public InputStream open(Terminal terminal) throws IOException {
        return open(file, terminal);
    }

    static InputStream open(@Nullable Path file, Terminal terminal) throws IOException {
        if (file == null || file.toString().equals("-")) {
            return terminal.in();
        }
        if (Files.isDirectory(file)) {
            throw new IOException("cannot read " + file + ": it is a folder");
        }
        requireReadable(file);
        try {
            // Unlike a channel's stream, this one can tell how much a named pipe has ready.
            return new FileInputStream(file.toFile());
        } catch (IOException e) {
            throw cannotRead(file, e);
        }
    }

    static void requireReadable(Path file) throws IOException {
        try {
            file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
        } catch (IOException e) {
            throw cannotRead(file, e);
        }
    }

    private static IOException cannotRead(Path file, IOException cause) {
        return new IOException("cannot read " + file + ": " + IoErrors.reason(cause), cause);
    }
}
