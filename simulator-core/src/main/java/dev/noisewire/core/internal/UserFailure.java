package dev.noisewire.core.internal;

import java.util.function.Supplier;

/** A failure inside a user's own code or noise. Its cause is what that threw. */
public final class UserFailure extends IllegalStateException {
    private static final long serialVersionUID = 1;

    private UserFailure(String message, Throwable cause) {
        super(message, cause);
    }

    public static <T> T guard(String kind, String name, String action, Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw new UserFailure(kind + " '" + name + "' failed to " + action + ": " + IoErrors.reason(e), e);
        }
    }
}
