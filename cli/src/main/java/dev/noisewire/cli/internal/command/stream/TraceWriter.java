package dev.noisewire.cli.internal.command.stream;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.noisewire.config.internal.files.TraceFile;
import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.core.internal.noise.Noises;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes flips to a file as they happen, one bit offset a line, and at the end the number of bits that passed. */
final class TraceWriter implements AutoCloseable {
    private final Path path;
    private final OutputStream file;
    private final StringBuilder lines = new StringBuilder(TraceFile.FIRST_LINE + "\n");
    private long bits;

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
        Noise recorded = Noises.recorded(noise, offset -> lines.append(offset).append('\n'));
        return (data, fromBit, toBit) -> {
            long flips = recorded.corrupt(data, fromBit, toBit);
            bits += toBit - fromBit;
            try {
                flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return flips;
        };
    }

    private void flush() throws IOException {
        try {
            file.write(lines.toString().getBytes(US_ASCII));
        } catch (IOException e) {
            throw IoErrors.cannotWrite(path, e);
        } finally {
            lines.setLength(0);
        }
    }

    @Override
    public void close() throws IOException {
        try (file) {
            lines.append(TraceFile.lengthLine(bits)).append('\n');
            flush();
        }
    }
}
