package dev.noisewire.core.internal.arq;

/** The chances that a frame, and that an answer, vanish whole. Each does so on its own, whatever the noise does. */
public record Losses(double frames, double answers) {
    public static final Losses NONE = new Losses(0, 0);

    /** Returns the chance that no answer to a transmission comes back. */
    public double silence() {
        return frames + (1 - frames) * answers;
    }
}
