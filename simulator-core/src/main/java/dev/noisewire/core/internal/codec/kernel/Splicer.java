package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.bits.LinearMap;
import dev.noisewire.core.internal.bits.Scratch;
import java.util.ArrayList;
import java.util.List;

/** Builds long codewords from their data, or the reverse, by joining runs of copied bits with bits from a {@link LinearMap}. */
interface Splicer {
    /** Bits that are copied from the input, then up to a few of the mapped word's, counted from its left. */
    record Run(int from, int copied, int mappedFrom, int mapped) {
        /** Returns the copied bits that are left after whole windows of them. */
        int rest() {
            return copied % Bits.WINDOW;
        }
    }

    /**
     * An output item is the first {@code headBits} of the mapped word, then the runs.
     *
     * @param syndrome the mapped word's bits that show damage; none for an encoder
     */
    record Plan(int inputBits, int outputBits, LinearMap map, long syndrome, int headBits, List<Run> runs) {
        Splicer compile() {
            // Short runs are gathered in a word, which is written only when the next would not fit.
            List<Step> steps = new ArrayList<>();
            int held = headBits;
            int room = outputBits % Byte.SIZE == 0 ? Long.SIZE : Bits.WINDOW;
            for (Run run : runs) {
                int bits = run.rest() + run.mapped;
                boolean writes = run.copied >= Bits.WINDOW || held + bits > room;
                steps.add(new Step(run, held, writes));
                room = writes && held % Byte.SIZE != 0 ? Bits.WINDOW : room;
                held = (writes ? 0 : held) + bits;
            }
            // The JIT treats the elements of an immutable list as constants.
            return Templates.instantiate(RunSplicer.class, Splicer.class, new Program(this, List.copyOf(steps), held));
        }
    }

    /** A run, with the bits that are held before it, and whether they are written first. */
    record Step(Run run, int held, boolean writes) {}

    /** A plan's steps, and the bits that are held after the last. */
    record Program(Plan plan, List<Step> steps, int held) {}

    /** Writes a {@link SyndromeList} of the damaged items into the scratch space's words, and returns its length. */
    int apply(byte[] input, int from, byte[] output, int to, int items, Scratch scratch);
}
