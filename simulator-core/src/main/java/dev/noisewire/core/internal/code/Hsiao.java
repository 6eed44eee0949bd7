package dev.noisewire.core.internal.code;

import dev.noisewire.core.Parity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * SECDED codes with odd-weight columns, as few ones as possible, and rows of equal weight (Hsiao, IBM
 * Journal of Research and Development 14, 1970).
 */
final class Hsiao {
    private Hsiao() {}

    static ParityCheckMatrix matrix(int k, int r) {
        List<Integer> columns = new ArrayList<>();
        for (int weight = 3; columns.size() < k; weight += 2) {
            int wanted = weight;
            NavigableSet<Integer> chosen = new TreeSet<>();
            IntStream.range(0, 1 << r)
                    .filter(column -> Integer.bitCount(column) == wanted)
                    .limit(k - columns.size())
                    .forEach(chosen::add);
            balance(chosen, r);
            columns.addAll(chosen);
        }
        return ParityCheckMatrix.dataFirst(columns.stream().mapToInt(Integer::intValue), r, Parity.EVEN);
    }

    /** Moves ones from the heaviest row to the lightest. By counting, some column can always make the move. */
    private static void balance(NavigableSet<Integer> columns, int r) {
        int[] weights = new int[r];
        Arrays.setAll(weights, row -> (int)
                columns.stream().filter(column -> (column >>> row & 1) != 0).count());
        Comparator<Integer> byWeight = Comparator.comparingInt(row -> weights[row]);
        while (true) {
            int heavy = IntStream.range(0, r).boxed().max(byWeight).orElseThrow();
            int light = IntStream.range(0, r).boxed().min(byWeight).orElseThrow();
            if (weights[heavy] - weights[light] <= 1) {
                return;
            }
            int both = 1 << heavy | 1 << light;
            int moved = columns.stream()
                    .filter(column -> (column & both) == 1 << heavy && !columns.contains(column ^ both))
                    .findFirst()
                    .orElseThrow();
            columns.remove(moved);
            columns.add(moved ^ both);
            weights[heavy]--;
            weights[light]++;
        }
    }
}
