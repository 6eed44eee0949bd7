package dev.noisewire.core.internal.compare;

/** Which bit of a byte goes on the line first. */
public enum BitOrder {
    MSB_FIRST,
    /** As a UART sends. */
    LSB_FIRST;

    /** Turns bytes into the line's order in place, or back. */
    public void arrange(byte[] bytes, int length) {
        for (int i = 0; this == LSB_FIRST && i < length; i++) {
            bytes[i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
        }
    }
}
