package dev.noisewire.config.internal.syntax;

/** A mistake in a file or a flag. The message says where it is and how to mend it. */
public final class ConfigException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public ConfigException(String message) {
        super(message);
    }
}
