package dev.noisewire.cli.internal.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What a Unix system can tell of this process's standard streams, where Java cannot ask. */
final class Descriptors {
    private static final Path OPEN = Path.of("/dev/fd");
    private static final int TYPE = 0xF000;
    private static final int PIPE = 0x1000;

    private Descriptors() {}

    /** The launcher says, or else Linux does. */
    static boolean isTerminal(int descriptor) {
        String told = System.getProperty("noisewire.terminals");
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        if (told != null) {
            return told.contains(Integer.toString(descriptor));
        }
        try {
            String device = Files.readSymbolicLink(path(descriptor)).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return false;
        }
    }

    static boolean areSame(int descriptor, int other) {
        try {
            return Files.isSameFile(path(descriptor), path(other));
        } catch (IOException e) {
            return false;
        }
    }

    static boolean isPipe(int descriptor) {
        try {
            return Files.getAttribute(path(descriptor), "unix:mode") instanceof Integer mode && (mode & TYPE) == PIPE;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    /** A free descriptor 0 goes to the first file that the JVM keeps open, its own classes. A user who sends that file has it open twice. */
    static boolean inputWasClosed() {
        if (!isClasses(path(0))) {
            return false;
        }
        try (Stream<Path> descriptors = Files.list(OPEN)) {
            return descriptors.filter(Descriptors::isClasses).count() == 1;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isClasses(Path descriptor) {
        try {
            return Files.isSameFile(descriptor, Path.of(System.getProperty("java.home"), "lib", "modules"));
        } catch (IOException e) {
            return false;
        }
    }

    private static Path path(int descriptor) {
        return OPEN.resolve(Integer.toString(descriptor));
    }
}
