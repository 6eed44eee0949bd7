package dev.noisewire.core.internal.crc;

import dev.noisewire.core.internal.code.Modulus;
import dev.noisewire.core.internal.code.Polynomials;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/**
 * The cycles of the nonzero states of a shift register whose polynomial divides a CRC's. Each state of the CRC's own
 * register reduces to one of these or to 0, so the cycles tell {@link DualWordCounter} where to start and how far to
 * slide.
 */
record Cycles(Modulus divisor, List<Cycle> cycles) {
    record Cycle(long start, long length) {}

    /** Up to this degree, the cycles are found by visiting every state. */
    private static final int LISTED_DEGREE = 20;

    /** Takes as large a divisor as can be handled, since its cycles are then long. */
    static Cycles under(Modulus crc) {
        List<Long> factors = new ArrayList<>(crc.factors());
        Collections.reverse(factors);
        if (Polynomials.degree(factors.get(0)) > LISTED_DEGREE) {
            return ofField(new Modulus(factors.get(0)));
        }
        long product = 1;
        for (long factor : factors) {
            if (Polynomials.degree(product) + Polynomials.degree(factor) <= LISTED_DEGREE) {
                product = Polynomials.multiply(product, (int) factor);
            }
        }
        return listed(new Modulus(product));
    }

    private static Cycles listed(Modulus divisor) {
        List<Cycle> cycles = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int start = 1; start < 1 << divisor.degree(); start = seen.nextClearBit(start)) {
            long length = 0;
            for (long state = start; !seen.get((int) state); state = divisor.timesX(state), length++) {
                seen.set((int) state);
            }
            cycles.add(new Cycle(start, length));
        }
        return new Cycles(divisor, cycles);
    }

    /** In a field the cycles are the cosets of the powers of x, and a primitive element's first powers lie one in each. */
    private static Cycles ofField(Modulus field) {
        long units = (1L << field.degree()) - 1;
        long[] divisors = LongStream.rangeClosed(1, 1 << 16)
                .filter(d -> units % d == 0)
                .flatMap(d -> LongStream.of(d, units / d))
                .sorted()
                .toArray();
        LongUnaryOperator order = element -> LongStream.of(divisors)
                .filter(d -> field.power(element, d) == 1)
                .findFirst()
                .orElseThrow();
        long length = order.applyAsLong(field.timesX(1));
        long primitive = LongStream.iterate(2, element -> element + 1)
                .filter(element -> order.applyAsLong(element) == units)
                .findFirst()
                .orElseThrow();
        return new Cycles(
                field,
                LongStream.iterate(1, start -> field.times(start, primitive))
                        .limit(units / length)
                        .mapToObj(start -> new Cycle(start, length))
                        .toList());
    }
}
