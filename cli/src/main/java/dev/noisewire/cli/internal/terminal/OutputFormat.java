package dev.noisewire.cli.internal.terminal;

/** How a command prints its rows. */
public enum OutputFormat {
    TABLE,
    CSV,
    JSON
}
