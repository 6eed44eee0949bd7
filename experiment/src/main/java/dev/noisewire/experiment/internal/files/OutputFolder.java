package dev.noisewire.experiment.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noisewire.core.internal.IoErrors;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;

/** The folder that takes a run's files. Each file is replaced whole or not at all. */
public final class OutputFolder {
    /** What goes into one file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;

        default String text() {
            StringWriter text = new StringWriter();
            try {
                writeTo(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return text.toString();
        }
    }

    private final Path path;

    private OutputFolder(Path path) {
        this.path = path;
    }

    /** Makes the folder if need be, and finds out now, not after hours, whether it can be written. */
    public static OutputFolder open(Path path) throws IOException {
        try {
            Files.createDirectories(path);
            Files.delete(Files.createTempFile(path, ".", ".tmp"));
        } catch (IOException e) {
            throw IoErrors.cannotWrite(path, e);
        }
        return new OutputFolder(path);
    }

    public Path path() {
        return path;
    }

    /** Writes every file beside its old version first, so that a full disk leaves the old set as it was. */
    public void replace(Map<String, Content> files) throws IOException {
        try {
            for (Map.Entry<String, Content> file : files.entrySet()) {
                writeDraft(file.getKey(), file.getValue());
            }
            for (String name : files.keySet()) {
                Files.move(draft(name), path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw IoErrors.cannotWrite(path, e);
        } finally {
            for (String name : files.keySet()) {
                Files.deleteIfExists(draft(name));
            }
        }
    }

    /** Returns when the text is on the disk. */
    public void append(String name, String text) throws IOException {
        try (FileOutputStream file = new FileOutputStream(path.resolve(name).toFile(), true)) {
            file.write(text.getBytes(UTF_8));
            file.getFD().sync();
        } catch (IOException e) {
            throw IoErrors.cannotWrite(path.resolve(name), e);
        }
    }

    private void writeDraft(String name, Content content) throws IOException {
        try (FileOutputStream file = new FileOutputStream(draft(name).toFile());
                Writer out = new BufferedWriter(new OutputStreamWriter(file, UTF_8))) {
            content.writeTo(out);
            out.flush();
            file.getFD().sync();
        }
    }

    private Path draft(String name) {
        return path.resolve("." + name + ".tmp");
    }
}
