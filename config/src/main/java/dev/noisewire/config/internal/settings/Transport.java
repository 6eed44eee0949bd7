package dev.noisewire.config.internal.settings;

/** What carries frames from the noisy channel to the decoder. It never changes a count. */
public enum Transport {
    MEMORY,
    TCP
}
