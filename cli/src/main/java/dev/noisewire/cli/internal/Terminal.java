package dev.noisewire.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noisewire.core.internal.Addresses;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The standard streams.
 *
 * @param rawOut standard output, for bytes
 * @param out standard output, for text
 * @param outIsTerminal whether a person is reading standard output
 * @param errIsTerminal whether a person is reading standard error
 */
record Terminal(
        InputStream in,
        OutputStream rawOut,
        PrintWriter out,
        PrintWriter err,
        boolean outIsTerminal,
        boolean errIsTerminal) {
    static Terminal system() {
        // System.out would swallow a broken pipe or a full disk.
        return of(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                System.err,
                isTerminal(1),
                isTerminal(2));
    }

    static Terminal of(
            InputStream in, OutputStream out, OutputStream err, boolean outIsTerminal, boolean errIsTerminal) {
        return new Terminal(
                in,
                out,
                new PrintWriter(out, true, UTF_8),
                new PrintWriter(err, true, UTF_8),
                outIsTerminal,
                errIsTerminal);
    }

    /** Java cannot ask this of a single stream, so the launcher says, or else Linux does. */
    private static boolean isTerminal(int descriptor) {
        String told = System.getProperty("noisewire.terminals");
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        if (told != null) {
            return told.contains(Integer.toString(descriptor));
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return false;
        }
    }

    void listening(InetSocketAddress address) {
        err.println("listening on " + Addresses.text(address));
    }

    void warn(String text) {
        err.println("warning: " + Text.printable(text));
    }

    /** Throws if text for standard output was lost. */
    void checkOut() throws IOException {
        if (out.checkError()) {
            throw new IOException("cannot write to standard output");
        }
    }
}
