package dev.noisewire.cli.internal;

/** How a command prints its rows. */
enum OutputFormat {
    TABLE,
    CSV,
    JSON
}
