package dev.noisewire.netty.internal;

import java.io.IOException;

/** Data arrived damaged or incomplete. */
public final class DamagedException extends IOException {
    private static final long serialVersionUID = 1;

    public DamagedException(String message) {
        super(message);
    }
}
