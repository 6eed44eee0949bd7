package dev.noisewire.config.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.IoErrors;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;

/** The one place where users' text files are read: in UTF-8, in UTF-16, or else in Windows-1252. */
public final class TextFile {
    /** Where a comment starts. A spreadsheet's #N/A or #DIV/0! is a bad cell, not a comment. */
    static final Pattern HASH_COMMENT = Pattern.compile("#(?!N/A|[A-Z/0]{1,9}[!?])");

    private static final int SAMPLE_BYTES = 1 << 20;

    private TextFile() {}

    /** Returns the text with plain line ends, or throws a {@link ConfigException} that names the file and the cause. */
    public static String read(Path file, int maxBytes) {
        StringBuilder text = new StringBuilder();
        forEachLine(
                file, maxBytes, maxBytes, (line, number) -> text.append(line).append('\n'));
        return text.toString();
    }

    /** Gives each line with its number, from 1. */
    static void forEachLine(Path file, int maxBytes, int maxLine, ObjIntConsumer<String> action) {
        if (Files.isDirectory(file)) {
            throw new ConfigException(file + ": is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > maxBytes) {
                throw tooLarge(file, maxBytes);
            }
            byte[] sample = in.readNBytes(SAMPLE_BYTES);
            InputStream whole = new SequenceInputStream(new ByteArrayInputStream(sample), in);
            split(new InputStreamReader(whole, charsetOf(sample)), file, maxBytes, maxLine, action);
        } catch (IOException e) {
            throw new ConfigException(file + ": " + IoErrors.reason(e));
        }
    }

    /** Splits lines by hand to enforce the limits: BufferedReader has none, and a pipe has no size to check first. */
    private static void split(Reader reader, Path file, int maxChars, int maxLine, ObjIntConsumer<String> action)
            throws IOException {
        StringBuilder line = new StringBuilder();
        char[] chars = new char[1 << 13];
        int number = 1;
        long total = 0;
        char previous = 0;
        for (int count; (count = reader.read(chars)) >= 0; ) {
            if ((total += count) > maxChars) {
                throw tooLarge(file, maxChars);
            }
            for (int i = 0; i < count; previous = chars[i++]) {
                char c = chars[i];
                if (c == '\r' || (c == '\n' && previous != '\r')) {
                    action.accept(content(line), number++);
                    line.setLength(0);
                } else if (c == 0 || line.length() >= maxLine) {
                    throw new ConfigException(file + ":" + number + ": "
                            + (c == 0
                                    ? "this is not a text file"
                                    : "the line is longer than the limit of " + maxLine + " characters"));
                } else if (c != '\n' && !isInvisible(c)) {
                    line.append(Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : c);
                }
            }
        }
        if (!line.isEmpty()) {
            action.accept(content(line), number);
        }
    }

    /** Text that was copied from a web page or a chat often comes with its Markdown fences. */
    private static String content(StringBuilder line) {
        String text = line.toString();
        return text.startsWith("```") ? "" : text;
    }

    /** A byte-order mark, a zero-width space, or the end-of-file mark of DOS. */
    private static boolean isInvisible(char c) {
        return c == 0xFEFF || c == 0x200B || c == 0x1A;
    }

    private static Charset charsetOf(byte[] sample) {
        int firstTwo = sample.length < 2 ? 0 : (sample[0] & 0xFF) << 8 | (sample[1] & 0xFF);
        // With no byte-order mark, UTF-16 shows itself by a zero byte in its first character.
        if (firstTwo == 0xFFFE || (firstTwo != 0 && (firstTwo & 0xFF) == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (firstTwo == 0xFEFF || (firstTwo != 0 && firstTwo >>> 8 == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        CoderResult asUtf8 =
                UTF_8.newDecoder().decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), false);
        return asUtf8.isError() ? Charset.forName("windows-1252") : UTF_8;
    }

    private static ConfigException tooLarge(Path file, int maxBytes) {
        return new ConfigException(file + ": is larger than the limit of " + (maxBytes >> 20) + " MiB");
    }
}
