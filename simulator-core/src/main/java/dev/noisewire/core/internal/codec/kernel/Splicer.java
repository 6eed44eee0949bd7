package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.Templates;
import java.util.List;

/** Makes long output items of runs that are copied from the input item, and of the bits of a word mapped from it. */
interface Splicer {
    /** Bits that are copied from the input, then up to a few of the mapped word's, counted from its left. */
    record Run(int from, int copied, int mappedFrom, int mapped) {}

    /**
     * An output item is the first {@code headBits} of the mapped word, then the runs.
     *
     * @param offset is added to every mapped word
     * @param syndrome the mapped word's bits that show damage; none for an encoder
     */
    record Plan(
            int inputBits, int outputBits, LinearMap map, long offset, long syndrome, int headBits, List<Run> runs) {
        public Plan {
            // The JIT takes the elements of this kind of list for constants.
            runs = List.copyOf(runs);
        }

        Splicer compile() {
            return Templates.instantiate(RunSplicer.class, Splicer.class, this);
        }
    }

    /** Lists the {@link Damage} by item, and returns the list's length. */
    int apply(byte[] input, byte[] output, int items, long[] damage, Scratch scratch);
}
