package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.bits.LinearMap;
import dev.noisewire.core.internal.bits.Scratch;
import java.util.List;

/** Builds long codewords from their data, or the reverse, by joining runs of copied bits with bits from a {@link LinearMap}. */
interface Splicer {
    /** Bits that are copied from the input, then up to a few of the mapped word's, counted from its left. */
    record Run(int from, int copied, int mappedFrom, int mapped) {}

    /**
     * An output item is the first {@code headBits} of the mapped word, then the runs.
     *
     * @param syndrome the mapped word's bits that show damage; none for an encoder
     */
    record Plan(int inputBits, int outputBits, LinearMap map, long syndrome, int headBits, List<Run> runs) {
        public Plan {
            // The JIT treats the elements of an immutable list as constants.
            runs = List.copyOf(runs);
        }

        Splicer compile() {
            return Templates.instantiate(RunSplicer.class, Splicer.class, this);
        }
    }

    /** Writes a {@link SyndromeList} of the damaged items into the scratch space's words, and returns its length. */
    int apply(byte[] input, int from, byte[] output, int to, int items, Scratch scratch);
}
