package dev.noisewire.cli.internal.command.stream;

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

    /** The length of the lines so far, while they could all be the rows of a mask, and else -1. */
    private int maskWidth;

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
        Noise recorded = Noises.recorded(noise, offset -> {
            String line = Long.toString(offset);
            maskWidth = (maskWidth == 0 || maskWidth == line.length()) && line.matches("[01]+") ? line.length() : -1;
            lines.append(line).append('\n');
        });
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
        try (file) {
            if (maskWidth > 0) {
                file.write("# offsets\n".getBytes(US_ASCII));
            }
        }
    }
}
