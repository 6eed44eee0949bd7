package dev.noisewire.netty.internal;

/** An event from the decoder: a sync word shows at this byte of the input, but no header can be read there. */
public record UnreadableHeader(long position) {}
