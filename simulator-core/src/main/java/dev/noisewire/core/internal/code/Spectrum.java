package dev.noisewire.core.internal.code;

import dev.noisewire.core.internal.RecentCache;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One term of a convolutional code's distance spectrum: the paths of one weight that leave the zero state and come back to it once.
 * They are summed over the starts in one period of the puncturing, as in Haccoun and Bégin's tables (IEEE Trans. Commun. 37, 1989).
 *
 * @param wrongBits the data bits that are 1 on all those paths
 */
public record Spectrum(int weight, long paths, long wrongBits) {
    private static final int TERMS = 5;
    private static final RecentCache<ConvolutionalCode, List<Spectrum>> RECENT = new RecentCache<>();

    /** Returns the terms from the free distance on. The code must not be catastrophic, or some paths would never end. */
    public static List<Spectrum> of(ConvolutionalCode code) {
        return RECENT.get(code, () -> {
            List<Spectrum> terms = List.of();
            for (int heaviest = TERMS; terms.size() < TERMS; heaviest += TERMS - terms.size()) {
                terms = upTo(code, heaviest).stream()
                        .dropWhile(term -> term.paths == 0)
                        .toList();
            }
            return terms;
        });
    }

    private static List<Spectrum> upTo(ConvolutionalCode code, int heaviest) {
        Diagram diagram = new Diagram(code);
        long[] paths = new long[heaviest + 1];
        long[] wrongBits = new long[heaviest + 1];
        // By node and weight so far: the number of paths, and the ones in their data.
        Map<List<Integer>, long[]> open = new HashMap<>();
        for (int phase = 0; phase < code.k(); phase++) {
            int zero = phase << code.memory();
            open.put(List.of(diagram.next(zero, 1), diagram.weight(zero, 1)), new long[] {1, 1});
        }
        while (!open.isEmpty()) {
            Map<List<Integer>, long[]> longer = new HashMap<>();
            open.forEach((end, sums) -> {
                for (int input = 0; input <= 1; input++) {
                    int next = diagram.next(end.get(0), input);
                    int weight = end.get(1) + diagram.weight(end.get(0), input);
                    if (weight <= heaviest && diagram.isZero(next)) {
                        paths[weight] += sums[0];
                        wrongBits[weight] += sums[1];
                    } else if (weight <= heaviest) {
                        long[] total = longer.computeIfAbsent(List.of(next, weight), unused -> new long[2]);
                        total[0] += sums[0];
                        total[1] += sums[1] + input * sums[0];
                    }
                }
            });
            open = longer;
        }
        return IntStream.rangeClosed(0, heaviest)
                .mapToObj(weight -> new Spectrum(weight, paths[weight], wrongBits[weight]))
                .toList();
    }

    /** Whether the state diagram has a loop of weight 0 other than that of all-zero data (Massey and Sain, 1968). */
    static boolean isCatastrophic(ConvolutionalCode code) {
        Diagram diagram = new Diagram(code);
        // Follows every silent path at once. One that outlasts the number of nodes has gone round a loop.
        int nodes = code.k() << code.memory();
        BitSet reached = new BitSet();
        IntStream.range(0, nodes)
                .filter(node -> diagram.weight(node, 1) == 0)
                .forEach(node -> reached.set(diagram.next(node, 1)));
        for (int step = 0; step < nodes + code.k() && !reached.isEmpty(); step++) {
            int[] from = reached.stream().toArray();
            reached.clear();
            for (int node : from) {
                if (diagram.isZero(node)) {
                    return true;
                }
                IntStream.of(0, 1)
                        .filter(input -> diagram.weight(node, input) == 0)
                        .forEach(input -> reached.set(diagram.next(node, input)));
            }
        }
        return !reached.isEmpty();
    }

    /** The state diagram. A node is a phase of the puncturing in its high bits, and the last inputs in its low bits. */
    private static final class Diagram {
        private final ConvolutionalCode code;
        private final int memory;

        Diagram(ConvolutionalCode code) {
            this.code = code;
            memory = code.memory();
        }

        boolean isZero(int node) {
            return register(node, 0) == 0;
        }

        int next(int node, int input) {
            return ((node >> memory) + 1) % code.k() << memory | register(node, input) >> 1;
        }

        int weight(int node, int input) {
            return Integer.bitCount(code.outputs(register(node, input)) & code.sent(node >> memory));
        }

        private int register(int node, int input) {
            return input << memory | node & (1 << memory) - 1;
        }
    }
}
