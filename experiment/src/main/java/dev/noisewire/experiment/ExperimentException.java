package dev.noisewire.experiment;

/** A mistake in an experiment, or in a file that it names. The message says where it is, and how to mend it. */
public final class ExperimentException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    ExperimentException(String message) {
        super(message);
    }
}
