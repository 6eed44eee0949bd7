package dev.noisewire.core.internal.fit;

import dev.noisewire.core.internal.noise.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A piece of a recording that is taken to start in the stationary state: a packet, or a part of a stream.
 *
 * @param firstFlip the number of its first flip in the trace
 * @param copies how many such pieces there are, which is 1 unless it is clean
 */
record Stretch(long start, long bits, int firstFlip, int flips, double copies) {
    /** Returns the packets with flips in order, and then one stretch for all the clean ones of each length. */
    static List<Stretch> ofPackets(Trace trace, List<Trace.Packets> runs) {
        List<Stretch> stretches = new ArrayList<>();
        Map<Long, Long> clean = new TreeMap<>();
        long runStart = 0;
        int flip = 0;
        for (Trace.Packets run : runs) {
            long runEnd = runStart + run.count() * run.bits();
            long damaged = 0;
            for (; flip < trace.flips() && trace.offset(flip) < runEnd; damaged++) {
                long start = trace.offset(flip) - (trace.offset(flip) - runStart) % run.bits();
                int first = flip;
                while (flip < trace.flips() && trace.offset(flip) < start + run.bits()) {
                    flip++;
                }
                stretches.add(new Stretch(start, run.bits(), first, flip - first, 1));
            }
            if (damaged < run.count()) {
                clean.merge(run.bits(), run.count() - damaged, Long::sum);
            }
            runStart = runEnd;
        }
        clean.forEach((bits, count) -> stretches.add(new Stretch(0, bits, 0, 0, (double) count)));
        return stretches;
    }

    /** Returns the trace's packets, or else cuts it into about so many parts. */
    static List<Stretch> of(Trace trace, long parts) {
        long each = Math.max(1, trace.extent() / parts);
        long rest = trace.extent() % each;
        return ofPackets(
                trace,
                trace.packets().isEmpty()
                        ? List.of(new Trace.Packets(trace.extent() / each - 1, each), new Trace.Packets(1, each + rest))
                        : trace.packets());
    }

    /** Returns one of so many equal samples. Stretches with flips are dealt out in turn, and clean ones are shared. */
    static List<Stretch> sample(List<Stretch> all, int which, int samples) {
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).flips == 0 || i % samples == which)
                .mapToObj(all::get)
                .map(each -> each.flips > 0 ? each : new Stretch(0, each.bits, 0, 0, each.copies / samples))
                .toList();
    }
}
