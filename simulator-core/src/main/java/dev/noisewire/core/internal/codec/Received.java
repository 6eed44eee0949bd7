package dev.noisewire.core.internal.codec;

/** Bits as they came off the line, from a byte of an array on, with whatever the receiver knows of how sure each one is. */
@SuppressWarnings("ArrayRecordComponent")
public record Received(byte[] bytes, int start, Reliabilities reliabilities) {}
