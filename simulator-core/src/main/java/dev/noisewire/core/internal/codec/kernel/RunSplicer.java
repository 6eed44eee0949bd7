package dev.noisewire.core.internal.codec.kernel;

import dev.noisewire.core.internal.BitWriter;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Templates;
import dev.noisewire.core.internal.bits.Packer;
import dev.noisewire.core.internal.bits.Scratch;
import java.lang.invoke.MethodHandles;

/** Starts each input on a whole byte, so that the place of every run is a constant. One of the {@link Templates}. */
final class RunSplicer implements Splicer {
    private static final Program PROGRAM = Templates.constants(MethodHandles.lookup(), Program.class);
    private static final Plan PLAN = PROGRAM.plan();
    private static final Packer INPUT = Packer.of(PLAN.inputBits());
    private static final int STRIDE = INPUT.stride();

    private static final int RUNS = PLAN.runs().size();

    @Override
    public int apply(byte[] input, int from, byte[] output, int to, int items, Scratch scratch) {
        long[] damage = scratch.words(items);
        int first = INPUT.firstSlot(from);
        int damaged =
                splice(INPUT.unpack(input, from, items, scratch), first, first + items * STRIDE, output, to, damage);
        Bits.clearFrom(output, to * 8L + (long) items * PLAN.outputBits());
        for (int i = 0; i < damaged; i++) {
            SyndromeList.add(
                    damage, i, (SyndromeList.place(damage[i]) - first) / STRIDE, SyndromeList.syndromes(damage[i]));
        }
        return damaged;
    }

    private static int splice(byte[] input, int first, int end, byte[] output, int to, long[] damage) {
        BitWriter out = new BitWriter(output, to);
        int damaged = 0;
        for (int start = first; start < end; start += STRIDE) {
            long word = PLAN.map().apply(input, start);
            out.startItem(PLAN.outputBits());
            long held = word & Bits.first(PLAN.headBits());
            // Unrolled for as many runs as a Hamming code has, since a loop would hide their constants from the JIT.
            held = run(0, input, start, word, held, out);
            held = run(1, input, start, word, held, out);
            held = run(2, input, start, word, held, out);
            held = run(3, input, start, word, held, out);
            held = run(4, input, start, word, held, out);
            held = run(5, input, start, word, held, out);
            held = run(6, input, start, word, held, out);
            held = run(7, input, start, word, held, out);
            for (int index = 8; index < RUNS; index++) {
                held = run(index, input, start, word, held, out);
            }
            out.write(held, PROGRAM.held());
            if ((word & PLAN.syndrome()) != 0) {
                damaged = SyndromeList.add(damage, damaged, start, word & PLAN.syndrome());
            }
        }
        return damaged;
    }

    /** Takes and returns the bits that are not yet written. */
    private static long run(int index, byte[] input, int start, long word, long held, BitWriter out) {
        if (index >= RUNS) {
            return held;
        }
        Step step = PROGRAM.steps().get(index);
        Run run = step.run();
        if (step.writes()) {
            out.write(held, step.held());
        }
        int from = start + (run.from() >>> 3);
        int phase = run.from() & 7;
        int whole = run.copied() / Bits.WINDOW * 7;

        for (int at = 0; at < whole; at += 7) {
            out.write(Bits.getLong(input, from + at) << phase & ~0xFFL, Bits.WINDOW);
        }
        int rest = run.rest();
        long copied = Bits.getLong(input, from + whole) << phase & ~(-1L >>> rest);
        long mapped = word << run.mappedFrom() & ~(-1L >>> run.mapped());
        long bits = copied | mapped >>> rest;
        return step.writes() ? bits : held | bits >>> step.held();
    }
}
