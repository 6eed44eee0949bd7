package dev.noisewire.core.internal.code;

import dev.noisewire.core.Code;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;

/** Two codes in a row. The outer one meets the data, and the inner one the line. The sizes are those of the outer code. */
public record Chain(Code outer, Code inner) implements Structure {
    /** Refuses a pair that makes no sense, with the cause. */
    public Chain {
        String problem = "";
        if (Codes.chain(outer).or(() -> Codes.chain(inner)).isPresent()) {
            problem = "a chain has two codes, and no more";
        } else if (outer.name().equals("none") || inner.name().equals("none")) {
            problem = "none is no code to chain; write " + (outer.name().equals("none") ? inner : outer) + " alone";
        } else if (Codes.convolutional(outer).isPresent()) {
            problem = "the outer code comes first, and must be a block code";
        } else if (inner.symbolBits() > 1) {
            problem = "the inner code comes last, and must be binary or convolutional";
        }
        if (!problem.isEmpty()) {
            boolean swapped = outer.symbolBits() == 1
                    && problem.contains(" comes ")
                    && Codes.convolutional(inner).isEmpty();
            throw new IllegalArgumentException(outer + "+" + inner + " makes no sense: " + problem
                    + (swapped ? "; did you mean " + inner + "+" + outer + "?" : ""));
        }
    }

    /** Returns the outer and the inner code of {@code OUTER+INNER}, or else the text alone. */
    public static List<String> split(String text) {
        List<String> parts = Stream.of(text.split("\\+", -1)).map(String::strip).toList();
        if (parts.size() > 2 || (parts.size() == 2 && parts.contains(""))) {
            throw new IllegalArgumentException("a chain has two codes, the outer one first, as in rs-255-223+conv-1/2");
        }
        return parts;
    }

    @Override
    public int n() {
        return outer.n();
    }

    @Override
    public int k() {
        return outer.k();
    }

    @Override
    public int symbolBits() {
        return outer.symbolBits();
    }

    @Override
    public int distance() {
        return outer.distance();
    }

    @Override
    public int dataPosition(int dataSymbol) {
        return outer.dataPosition(dataSymbol);
    }

    @Override
    public byte[] fingerprint() {
        byte[] first = Codes.structure(outer).fingerprint();
        byte[] second = Codes.structure(inner).fingerprint();
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }
}
