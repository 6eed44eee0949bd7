package dev.noisewire.experiment.internal.files;

import dev.noisewire.core.internal.IoErrors;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps other runs out of a folder. The system lets go of it when the process ends, however it ends. */
public final class FolderLock implements Closeable {
    /** Closing a second channel to the file would drop this process's lock, so none is opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    public static FolderLock take(OutputFolder folder) throws IOException {
        Path file = folder.path().toRealPath().resolve(".lock");
        if (!HELD.add(file)) {
            throw inUse(folder);
        }
        FileChannel channel = null;
        boolean locked = false;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locked = channel.tryLock() != null;
        } catch (IOException e) {
            throw new IOException("cannot lock " + folder.path() + ": " + IoErrors.reason(e), e);
        } finally {
            if (!locked) {
                release(file, channel);
            }
        }
        if (!locked) {
            throw inUse(folder);
        }
        return new FolderLock(file, channel);
    }

    private static IOException inUse(OutputFolder folder) {
        return new IOException("another run is using " + folder.path() + "; wait for it, or give another --out");
    }

    private static void release(Path file, @Nullable FileChannel channel) throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD.remove(file);
        }
    }

    @Override
    public void close() throws IOException {
        release(file, channel);
    }
}
