package dev.noisewire.core;

/** What a decoder believes of a codeword. Heavy noise can fool it: only the sender knows the truth. */
public enum Verdict {
    /** The syndrome was zero. */
    CLEAN,
    /** The syndrome named some bits, and the decoder flipped them. */
    CORRECTED,
    /** The word is damaged, and its data bits were passed on as received. */
    UNCORRECTABLE
}
