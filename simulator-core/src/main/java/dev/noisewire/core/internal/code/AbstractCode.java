package dev.noisewire.core.internal.code;

/** Holds a public code's structure, where {@link Codes} can reach it and users cannot. */
public abstract class AbstractCode {
    final Structure structure;

    protected AbstractCode(Structure structure) {
        this.structure = structure;
    }
}
