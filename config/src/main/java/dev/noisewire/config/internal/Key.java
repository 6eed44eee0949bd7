package dev.noisewire.config.internal;

import dev.noisewire.core.internal.Names;

/** The keys of an experiment. Each is also a flag: {@code frame.payload} is {@code --frame-payload}. */
public enum Key {
    FORMAT("format", "1", "The version of the file's format."),
    NAME("name", "TEXT", "A title for the results."),
    CODE("code", "CODE", "A code such as hamming-7-4, secded-72-64, bch-15-7 or none, or a matrix file."),
    PARITY("parity", "even|odd", "What each check sums to."),
    LAYOUT("layout", "positional|data-first|cyclic", "Where a Hamming code's check bits go."),
    OVERALL_PARITY("overall-parity", "last|first", "Where SECDED's extra bit goes."),
    DECODER("decoder", "correct|detect", "Whether to correct errors or only flag them."),
    INTERLEAVE("interleave", "DEPTH", "The block interleaver's depth in codewords; 1 is none."),
    NOISE("noise", "MODEL:KEY=VALUE,...", "The noise, such as bsc:p=1e-3."),
    NOISE_HITS("noise.hits", "body|wire", "Whether noise hits only the codewords, or headers too."),
    FRAME_PAYLOAD("frame.payload", "BYTES", "Payload bytes in a frame; 1024 by default."),
    FRAME_CHECKSUM("frame.checksum", "crc32c|none", "The check on each payload."),
    SOURCE("source", "random|zeros|ones", "What the payload is; {file: PATH} repeats a file."),
    TRANSPORT("transport", "memory|tcp", "What carries the frames."),
    SEED("seed", "N", "The same seed gives the same counts; 1 by default."),
    STOP_ERRORS("stop.errors", "N", "Stop a point after this many damaged frames."),
    STOP_BITS("stop.bits", "N", "Stop a point after this many payload bits."),
    STOP_TIME("stop.time", "TIME", "Stop a point after this long, such as 30s.");

    private final String path;
    private final String label;
    private final String description;

    Key(String path, String label, String description) {
        this.path = path;
        this.label = label;
        this.description = description;
    }

    /** Returns the name in a file, with a dot for each level. */
    public String path() {
        return path;
    }

    public String flag() {
        return "--" + path.replace('.', '-');
    }

    public String column() {
        return Names.column(this);
    }

    /** Returns a stand-in for the value, for help texts. */
    public String label() {
        return label;
    }

    public String description() {
        return description;
    }
}
