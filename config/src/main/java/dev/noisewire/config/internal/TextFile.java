package dev.noisewire.config.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noisewire.core.internal.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one place where users' text files are read. */
final class TextFile {
    private TextFile() {}

    /** Returns the text, or throws a {@link ConfigException} that names the file and the cause. */
    static String read(Path file, int maxBytes) {
        if (Files.isDirectory(file)) {
            throw new ConfigException(file + ": is a folder, not a file");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(maxBytes + 1);
        } catch (IOException e) {
            throw new ConfigException(file + ": " + IoErrors.reason(e));
        }
        if (bytes.length > maxBytes) {
            throw new ConfigException(file + ": is larger than the limit of " + (maxBytes >> 20) + " MiB");
        }
        return new String(bytes, UTF_8);
    }
}
