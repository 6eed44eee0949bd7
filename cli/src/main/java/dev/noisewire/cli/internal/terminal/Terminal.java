package dev.noisewire.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.noisewire.core.internal.Addresses;
import dev.noisewire.core.internal.IoErrors;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The standard streams, and how messages for people are written to them. */
public final class Terminal {
    private final InputStream in;
    private final StandardOutput rawOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean outIsTerminal;
    private final boolean errIsTerminal;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    private Terminal(InputStream in, OutputStream out, OutputStream err, boolean outIsTerminal, boolean errIsTerminal) {
        this.in = in;
        rawOut = new StandardOutput(out);
        this.out = new PrintWriter(rawOut, true, UTF_8);
        this.err = new PrintWriter(err, true, UTF_8);
        this.outIsTerminal = outIsTerminal;
        this.errIsTerminal = errIsTerminal;
    }

    public static Terminal system() {
        // System.out would swallow a broken pipe or a full disk.
        return of(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                System.err,
                Descriptors.isTerminal(1),
                Descriptors.isTerminal(2));
    }

    public static Terminal of(
            InputStream in, OutputStream out, OutputStream err, boolean outIsTerminal, boolean errIsTerminal) {
        return new Terminal(in, out, err, outIsTerminal, errIsTerminal);
    }

    public InputStream in() throws IOException {
        if (in instanceof FileInputStream && Descriptors.inputWasClosed()) {
            throw new IOException("cannot read the input: standard input is closed");
        }
        return in;
    }

    /** Returns standard output, for bytes. */
    public OutputStream rawOut() {
        return rawOut;
    }

    /** Returns standard output, for text. */
    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    boolean outIsTerminal() {
        return outIsTerminal;
    }

    /** A serial port is a terminal too, but not the one that messages go to. */
    public boolean outIsScreen() {
        return outIsTerminal && Descriptors.areSame(1, 2);
    }

    boolean errIsTerminal() {
        return errIsTerminal;
    }

    /** Whether the program that read standard output has had enough, as {@code head} does. That needs no message. */
    public boolean readerLeft() {
        IOException failure = rawOut.failure;
        return failure != null && (IoErrors.reason(failure).contains("Broken pipe") || Descriptors.isPipe(1));
    }

    public void listening(InetSocketAddress address) {
        err.println("listening on " + Addresses.text(address));
    }

    /** Writes a message on one line for programs, and wrapped between words for a person. */
    public void say(String text) {
        (errIsTerminal ? Text.wrap(text, Text.WIDTH) : List.of(Text.printable(text))).forEach(err::println);
    }

    public void warn(String text) {
        say("warning: " + text);
    }

    public void warnOnce(String text) {
        if (warned.add(text)) {
            warn(text);
        }
    }

    /** Throws if text for standard output was lost. */
    public void checkOut() throws IOException {
        if (out.checkError()) {
            throw new IOException(
                    "cannot write to standard output: " + IoErrors.reason(requireNonNull(rawOut.failure)));
        }
    }

    /** Keeps the cause of a failure, which a PrintWriter drops. */
    private static final class StandardOutput extends FilterOutputStream {
        private volatile @Nullable IOException failure;

        StandardOutput(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }
    }
}
