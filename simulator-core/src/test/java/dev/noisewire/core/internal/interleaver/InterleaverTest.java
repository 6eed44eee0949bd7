package dev.noisewire.core.internal.interleaver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noisewire.core.internal.Bits;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class InterleaverTest {
    private static final int START = 3;

    /** Arrays have no more room than is promised, and are full of ones, so that a stray read or a missed write shows. */
    private static byte[] dirty(int bytes) {
        byte[] array = new byte[bytes + Bits.SLACK];
        Arrays.fill(array, (byte) -1);
        return array;
    }

    private static void check(int depth, int n, int blocks) {
        int bits = depth * n * blocks;
        int bytes = Bits.bytesFor(bits);
        byte[] codewords = dirty(bytes);
        new Random(bits).nextBytes(codewords);
        byte[] expected = new byte[bytes];
        for (int bit = 0; bit < bits; bit++) {
            int within = bit % (depth * n);
            if (Bits.get(codewords, bit) != 0) {
                Bits.flip(expected, (long) bit - within + (long) within % n * depth + within / n);
            }
        }
        Interleaver interleaver = new Interleaver(depth, n, 1);
        byte[] wire = dirty(START + bytes);
        byte[] back = dirty(bytes);
        interleaver.interleave(codewords, wire, START, blocks);
        String shape = blocks + " blocks of " + depth + " by " + n;

        assertThat(Arrays.mismatch(wire, START, START + bytes, expected, 0, bytes))
                .as(shape)
                .isEqualTo(-1);
        assertThat(wire).as(shape).startsWith(-1, -1, -1);
        interleaver.deinterleave(wire, START, back, blocks);
        assertThat(Bits.distance(back, codewords, 0, bits)).as(shape).isZero();
    }

    @Test
    void everyDepthUpTo130SendsTheColumns() {
        IntStream.rangeClosed(2, 130).forEach(depth -> check(depth, 7, 17 + depth % 8));
    }

    @Property(tries = 400, seed = "1")
    void anyShapeSendsTheColumns(@ForAll long seed) {
        Random random = new Random(seed);
        IntSupplier side = () -> switch (random.nextInt(4)) {
            case 0 -> 2 + random.nextInt(8);
            case 1 -> 8 * (1 + random.nextInt(20));
            default -> 2 + random.nextInt(random.nextInt(8) == 0 ? 700 : 110);
        };
        int depth = side.getAsInt();
        int n = side.getAsInt();
        check(depth, n, random.nextInt(Math.max(20, 100_000 / depth / n)));
    }
}
