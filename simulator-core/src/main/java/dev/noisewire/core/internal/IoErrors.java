package dev.noisewire.core.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Readable messages for I/O failures. The JDK's own are often just a path. */
public final class IoErrors {
    private IoErrors() {}

    /** Throws an unchecked failure, and returns a checked one for the caller to throw. */
    public static IOException rethrow(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        return failure instanceof IOException io ? io : new IOException(reason(failure), failure);
    }

    public static IOException cannotWrite(Path path, IOException cause) {
        return new IOException("cannot write to " + path + ": " + reason(cause), cause);
    }

    /** Returns the message of the root cause, which libraries wrap in exceptions of their own. */
    public static String rootReason(Throwable failure) {
        return reason(root(failure));
    }

    public static Throwable root(Throwable failure) {
        return failure.getCause() == null ? failure : root(failure.getCause());
    }

    public static String reason(Throwable failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, not a folder";
        }
        String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
