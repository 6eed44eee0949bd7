/**
 * Netty handlers for a noisy link:
 *
 * <pre>
 * bytes ─► FrameEncoder ─► NoisyChannel ─► any transport ─► FrameDecoder ─► ReceivedFrame
 * </pre>
 */
package dev.noisewire.netty;
