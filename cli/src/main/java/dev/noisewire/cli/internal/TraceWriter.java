package dev.noisewire.cli.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.core.internal.noise.Noises;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes flips to a file as they happen: one bit offset a line. */
final class TraceWriter implements AutoCloseable {
    private final Path path;
    private final OutputStream file;

    TraceWriter(Path path) throws IOException {
        this.path = path;
        try {
            file = Files.newOutputStream(path);
        } catch (IOException e) {
            throw IoErrors.cannotWrite(path, e);
        }
    }

    /** Each buffer's flips are in the file before the buffer goes on, so Ctrl-C loses none. */
    Noise recording(Noise noise) {
        StringBuilder lines = new StringBuilder();
        Noise recorded = Noises.recorded(noise, offset -> lines.append(offset).append('\n'));
        return (data, fromBit, toBit) -> {
            lines.setLength(0);
            long flips = recorded.corrupt(data, fromBit, toBit);
            try {
                file.write(lines.toString().getBytes(US_ASCII));
            } catch (IOException e) {
                throw new UncheckedIOException(IoErrors.cannotWrite(path, e));
            }
            return flips;
        };
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
