package dev.noisewire.config.internal.files;

import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * A file's bytes, repeated as needed. They are read as they are wanted, so the file may be of any size.
 *
 * @param label the path as written
 */
public record FileSource(String label, Path path, long size, String identity) implements Source {
    public static FileSource read(Value value) {
        Path path = value.path();
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw value.error(path + ": is not a plain file, so it cannot be repeated");
        }
        CRC32C crc = new CRC32C();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(path), crc)) {
            long size = in.transferTo(OutputStream.nullOutputStream());
            if (size == 0) {
                throw value.error(path + ": is empty, so there is nothing to send");
            }
            return new FileSource(
                    "file:" + value.text(), path, size, "file:" + size + ":" + Long.toHexString(crc.getValue()));
        } catch (IOException e) {
            throw value.error(path + ": " + IoErrors.reason(e));
        }
    }

    @Override
    public void fill(byte[] bytes, int length, long offset, long seed) throws IOException {
        int once = (int) Math.min(length, size);
        int beforeWrap = (int) Math.min(once, size - offset % size);
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            if (file.length() != size) {
                throw new IOException(path + " changed during the run");
            }
            file.seek(offset % size);
            file.readFully(bytes, 0, beforeWrap);
            file.seek(0);
            file.readFully(bytes, beforeWrap, once - beforeWrap);
        }
        for (int filled = once; filled < length; filled *= 2) {
            System.arraycopy(bytes, 0, bytes, filled, Math.min(filled, length - filled));
        }
    }
}
