package dev.noisewire.cli.internal.command;

import dev.noisewire.config.internal.files.TraceWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A trace that takes the place of an older one only when it is whole, so that a comparison which fails loses nothing. */
final class DraftTrace {
    private final Path path;
    private final Path draft;
    private final TraceWriter writer;
    private boolean kept;

    DraftTrace(Path path) throws IOException {
        this.path = path;
        boolean replaces = Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
        draft = replaces ? path.resolveSibling(path.getFileName() + ".part") : path;
        writer = new TraceWriter(draft);
    }

    Path path() {
        return path;
    }

    TraceWriter writer() {
        return writer;
    }

    void keep(long lostPackets) throws IOException {
        kept = true;
        writer.close(lostPackets);
        Files.move(draft, path, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Does nothing to a trace that was kept. */
    void discard() throws IOException {
        if (!kept && Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)) {
            writer.close(0);
            Files.delete(draft);
        }
    }
}
