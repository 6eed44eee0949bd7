package dev.noisewire.metrics.internal;

/** Where a process stands on a link, which decides what it can know and so what it exports. */
public enum Vantage {
    /** Knows how much it sent. */
    SENDER,
    /** Knows the bits that it exposed and flipped. */
    CHANNEL,
    /** Knows its verdicts, and which frames it accepted, rejected or missed. */
    RECEIVER,
    /** Knows all that and what was sent, and so the outcomes. */
    MONITOR
}
