package dev.noisewire.experiment.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Which release of noisewire this is. */
public final class Release {
    private Release() {}

    public static String version() {
        try (InputStream in = Release.class.getResourceAsStream("version.txt")) {
            return new String(requireNonNull(in, "version.txt").readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
