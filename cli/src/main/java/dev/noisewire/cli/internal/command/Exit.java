package dev.noisewire.cli.internal.command;

/** Exit statuses. Users' scripts depend on them. */
public final class Exit {
    public static final int DONE = 0;
    public static final int IO_FAILURE = 1;
    public static final int USAGE = 2;
    public static final int DAMAGED = 3;
    public static final int INTERRUPTED = 130;

    private Exit() {}
}
