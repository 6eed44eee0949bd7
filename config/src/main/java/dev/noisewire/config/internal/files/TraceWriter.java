package dev.noisewire.config.internal.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.noisewire.core.Noise;
import dev.noisewire.core.internal.IoErrors;
import dev.noisewire.core.internal.compare.Differences;
import dev.noisewire.core.internal.noise.Noises;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a trace as its flips happen, in the form that {@link TraceFile} reads. Throws {@link UncheckedIOException}. Thread-safe. */
public final class TraceWriter implements Differences.Listener {
    private final Path path;
    private final OutputStream file;
    private final StringBuilder lines = new StringBuilder(TraceFile.FIRST_LINE + "\n");
    private long bits;
    private long packets;
    private int packetBits;
    private boolean closed;

    public TraceWriter(Path path) throws IOException {
        this.path = path;
        try {
            file = Files.newOutputStream(path);
        } catch (IOException e) {
            throw IoErrors.cannotWrite(path, e);
        }
    }

    /** Returns the same noise, with each buffer's flips in the file before the buffer goes on. */
    public Noise recording(Noise noise) {
        Noise recorded = Noises.recorded(noise, this::flip);
        return (data, fromBit, toBit) -> {
            synchronized (this) {
                long flips = recorded.corrupt(data, fromBit, toBit);
                flush(bits + toBit - fromBit);
                return flips;
            }
        };
    }

    @Override
    public synchronized void flip(long offset) {
        lines.append(offset).append('\n');
    }

    @Override
    public synchronized void packet(int length) {
        if (length != packetBits) {
            endPackets();
        }
        packetBits = length;
        packets++;
    }

    private void endPackets() {
        if (packets > 0) {
            lines.append("# packets: " + packets + " of " + packetBits + " bits\n");
        }
        packets = 0;
    }

    /** Writes what has gathered, and notes how long the recording now is. */
    public synchronized void flush(long length) {
        bits = length;
        try {
            if (!closed) {
                file.write(lines.toString().getBytes(US_ASCII));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(IoErrors.cannotWrite(path, e));
        } finally {
            lines.setLength(0);
        }
    }

    /** Ends the trace, once. */
    public synchronized void close(long lostPackets) {
        try (file) {
            endPackets();
            lines.append(packetBits > 0 ? "# lost: " + lostPackets + " packets\n" : "")
                    .append("# length: " + bits + " bits\n");
            flush(bits);
        } catch (IOException e) {
            throw new UncheckedIOException(IoErrors.cannotWrite(path, e));
        } finally {
            closed = true;
        }
    }
}
