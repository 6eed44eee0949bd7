package dev.noisewire.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.ReedSolomon;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ErasuresTest {
    /** Past the bound, a word is flagged and left alone, or becomes another codeword that is within the bound. */
    @Property(tries = 1500, seed = "1")
    void correctsJustTheWordsWithinTheBound(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = List.of(3, 4, 8, 10).get(random.nextInt(4));
        int n = random.nextBoolean() && bits < 10 ? (1 << bits) - 1 : 2 + random.nextInt(Math.min(60, (1 << bits) - 2));
        int checks = 1 + random.nextInt(Math.min(n - 1, 20));
        Code code = Code.reedSolomon(
                n,
                n - checks,
                ReedSolomon.usualPolynomial(bits),
                random.nextInt(7),
                List.of(1, 2, 4).get(random.nextInt(3)));
        Codec codec = Codec.of(code);
        byte[] data = new byte[code.dataBits()];
        random.nextBytes(data);
        byte[] coded = Bits.withRoom(Bits.EMPTY, code.codewordBits());
        System.arraycopy(codec.encode(data), 0, coded, 0, code.codewordBits());

        int word = random.nextInt(8);
        int erasures = Math.min(n, random.nextInt(3) == 0 ? checks : random.nextInt(checks + 2));
        int errors = Math.min(n - erasures, Math.max(0, checks - erasures) / 2 + random.nextInt(3) / 2);
        int[] hit = random.ints(word * n, (word + 1) * n)
                .distinct()
                .limit(erasures + errors)
                .toArray();
        BitSet erased = new BitSet();
        for (int i = 0; i < hit.length; i++) {
            erased.set(hit[i], i < erasures);
            Bits.flip(
                    coded, (long) hit[i] * bits, (long) random.nextInt(i < erasures ? 0 : 1, 1 << bits) << -bits, bits);
        }
        Codec.Decoded decoded = codec.decode(coded, data.length, erased);

        byte[] found = Arrays.copyOf(codec.encode(decoded.data()), coded.length);
        int[] changed = IntStream.range(word * n, (word + 1) * n)
                .filter(symbol -> Bits.distance(found, coded, symbol * bits, (symbol + 1) * bits) > 0)
                .toArray();
        if (2 * errors + erasures <= checks) {
            assertThat(decoded.data()).isEqualTo(data);
            assertThat(decoded.count(Verdict.UNCORRECTABLE)).isZero();
            assertThat(decoded.correctedBy(changed.length)).isEqualTo(changed.length == 0 ? 8 : 1);
        } else if (decoded.verdict(word) == Verdict.UNCORRECTABLE) {
            assertThat(IntStream.of(changed).allMatch(symbol -> symbol % n >= code.k()))
                    .isTrue();
        } else {
            assertThat(decoded.data()).isNotEqualTo(data);
            assertThat(2
                                    * IntStream.of(changed)
                                            .filter(symbol -> !erased.get(symbol))
                                            .count()
                            + erasures)
                    .isLessThanOrEqualTo(checks);
        }
    }

    @Test
    void erasuresKeepTheirPlacesInALongArray() {
        Codec codec = Codec.of(Code.named("rs-32-24"));
        byte[] data = new byte[24 * 9000];
        new Random(1).nextBytes(data);
        byte[] coded = codec.encode(data);
        BitSet erased = new BitSet();
        for (int word = 0; word < 9000; word++) {
            erased.set(32 * word + word % 23, 32 * word + word % 23 + 8);
        }
        erased.stream().forEach(symbol -> coded[symbol] = 0);
        assertThat(Arrays.equals(codec.decode(coded, data.length, erased).data(), data))
                .isTrue();
    }

    @Test
    void refusesErasuresThatNothingWouldUse() {
        BitSet erased = BitSet.valueOf(new long[] {1L << 40});
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Codec.of(Code.named("hamming-7-4")).decode(new byte[14], 8, erased))
                .withMessageContaining("erasures need a Reed-Solomon code");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Codec.of(Code.named("rs-32-24")).decode(new byte[32], 24, erased))
                .withMessageContaining("an erased symbol must be from 0 to 31");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        LinkSettings.of(Code.named("rs-15-11+hamming-7-4")).withErasures(Erasures.FLAGGED))
                .withMessageContaining("never flags");
    }
}
