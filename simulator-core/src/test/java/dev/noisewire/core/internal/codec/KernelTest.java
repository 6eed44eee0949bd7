package dev.noisewire.core.internal.codec;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.core.Code;
import dev.noisewire.core.Conventions;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Layout;
import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import dev.noisewire.core.ReferenceCodec;
import dev.noisewire.core.Verdict;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.Hamming;
import dev.noisewire.core.internal.codec.kernel.Kernel;
import dev.noisewire.core.internal.codec.kernel.Kernels;
import dev.noisewire.core.internal.codec.kernel.MatrixCodec;
import dev.noisewire.core.internal.interleaver.Interleaver;
import dev.noisewire.core.internal.stage.Codecs;
import dev.noisewire.core.internal.stage.Codeword;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "none",
                "parity-2-1",
                "parity-4-3",
                "parity-9-8",
                "parity-65-64",
                "repetition-3-1",
                "repetition-8-1",
                "repetition-4-1",
                "hamming-5-2",
                "hamming-6-3",
                "secded-7-3",
                "parity-8-7",
                "parity-64-63",
                "hamming-63-57",
                "hamming-7-4",
                "secded-8-4",
                "hamming-12-8",
                "secded-16-11",
                "hamming-56-50",
                "hamming-57-51",
                "secded-64-57",
                "secded-72-64",
                "hsiao-72-64",
                "golay-23-12",
                "golay-24-12",
                "bch-15-7",
                "bch-63-45",
                "bch-255-239",
                "bch-511-493",
                "ebch-32-21",
                "parity-16-15",
                "hamming-15-11",
                "hamming-13-9",
                "parity-3-2",
                "secded-4110-4096"
            })
    void agreesWithTheReference(String name) {
        for (DecoderMode mode : DecoderMode.values()) {
            compare(Code.named(name), mode, 1);
        }
    }

    @Property(tries = 250, seed = "1")
    void agreesOnEveryHammingCode(
            @ForAll("dataBits") int k,
            @ForAll boolean secded,
            @ForAll Parity parity,
            @ForAll Layout layout,
            @ForAll OverallParity place,
            @ForAll DecoderMode mode,
            @ForAll long seed) {
        int n = k + Hamming.checkBits(k) + (secded ? 1 : 0);
        compare(
                Code.named((secded ? "secded-" : "hamming-") + n + "-" + k, new Conventions(parity, layout, place)),
                mode,
                seed);
    }

    @Provide
    Arbitrary<Integer> dataBits() {
        return Arbitraries.oneOf(List.of(
                Arbitraries.integers().between(1, 30),
                Arbitraries.integers().between(30, 140),
                Arbitraries.integers().between(140, 4096)));
    }

    @Property(tries = 150, seed = "2")
    void agreesOnAnyMatrix(
            @ForAll @IntRange(min = 13, max = 150) int n,
            @ForAll @IntRange(min = 1, max = 12) int r,
            @ForAll long seed) {
        Random random = new Random(seed);
        List<String> rows = Stream.generate(() -> "1"
                        + random.ints(n - 1, 0, 2).mapToObj(Integer::toString).collect(joining()))
                .limit(r)
                .toList();
        compare(Code.withParityCheck("random", rows), DecoderMode.CORRECT, seed);
    }

    @Property(tries = 60, seed = "4")
    void agreesOnAnyTinyMatrix(
            @ForAll @IntRange(min = 5, max = 16) int n,
            @ForAll @IntRange(min = 2, max = 4) int r,
            @ForAll DecoderMode mode,
            @ForAll long seed) {
        Random random = new Random(seed);
        List<String> rows = Stream.generate(() -> "1"
                        + random.ints(n - 1, 0, 2).mapToObj(Integer::toString).collect(joining()))
                .limit(r)
                .toList();
        compare(Code.withParityCheck("random", rows), mode, seed);
    }

    @ParameterizedTest
    @CsvSource({
        "hamming-7-4, 2",
        "secded-8-4, 2",
        "hamming-12-8, 2",
        "hamming-15-11, 2",
        "secded-16-11, 1",
        "secded-72-64, 2",
        "hsiao-72-64, 2",
        "golay-24-12, 1"
    })
    void tinyCodesHaveAVectorKernelToo(String name, int kernels) {
        assertThat(Kernels.every(Code.named(name), DecoderMode.CORRECT)).hasSize(kernels);
    }

    /** The kernel that {@link #agreesWithTheReference}, with an interleaver after it, is the reference here. */
    @Property(tries = 300, seed = "5")
    void aKernelThatInterleavesAgreesWithOneThatDoesNot(
            @ForAll long seed, @ForAll DecoderMode mode, @ForAll Parity parity) {
        Random random = new Random(seed);
        List<String> names = List.of(
                "hamming-7-4",
                "hamming-3-1",
                "secded-8-4",
                "hamming-15-11",
                "secded-72-64",
                "hamming-521-511",
                "parity-9-8");
        Code code = random.nextInt(4) == 0
                ? Code.named(random.nextBoolean() ? "golay-24-12" : "bch-63-45")
                : Code.named(
                        names.get(random.nextInt(names.size())),
                        new Conventions(parity, Layout.POSITIONAL, OverallParity.LAST));
        int depth = 2 + random.nextInt(List.of(8, 20, 120, 600).get(random.nextInt(4)));
        Optional<Kernel> kernel = Kernels.interleaving(code, mode, depth, true);
        Assume.that(kernel.isPresent());
        int codewords = 1 + random.nextInt(Math.max(10 * depth, 70_000 / code.n()));
        int blocks = (int) Bits.ceilDiv(codewords, depth);
        int bits = blocks * depth * code.n();
        byte[] data = garbage(blocks * depth * code.k(), random);
        byte[] plain = garbage(bits, random);
        byte[] expected = garbage(bits + 24, random);
        byte[] wire = garbage(bits + 24, random);
        BlockCodec tested = new MatrixCodec(kernel.get());
        BlockCodec reference = Codecs.of(code, mode);
        Interleaver interleaver = new Interleaver(depth, code.n(), 1);

        reference.encode(data, plain, 0, blocks * depth);
        interleaver.interleave(plain, expected, 3, blocks);
        tested.encode(data, wire, 3, blocks * depth);
        assertThat(Arrays.mismatch(wire, 3, 3 + Bits.bytesFor(bits), expected, 3, 3 + Bits.bytesFor(bits)))
                .isEqualTo(-1);

        NoiseModel.bsc(Math.pow(0.1, 2 * random.nextDouble()) / code.n())
                .start(seed)
                .corrupt(wire, 0, wire.length * 8L);
        interleaver.deinterleave(wire, 3, plain, blocks);
        Verdicts truth = reference.decode(plain, 0, expected, codewords);
        byte[] out = garbage(codewords * code.k(), random);
        Verdicts verdicts = tested.decode(wire, 3, out, codewords);
        int bytes = Bits.bytesFor(codewords * code.k());
        assertThat(Arrays.mismatch(out, 0, bytes, expected, 0, bytes)).isEqualTo(-1);
        assertThat(IntStream.range(0, codewords).filter(i -> verdicts.get(i) != truth.get(i)))
                .isEmpty();
        IntStream.range(0, 4)
                .forEach(flips -> assertThat(verdicts.correctedBy(flips)).isEqualTo(truth.correctedBy(flips)));
    }

    private static void compare(Code code, DecoderMode mode, long seed) {
        if (Codes.algebraic(code).isPresent()) {
            compare(Codecs.of(code, mode), code, mode, seed);
        } else {
            Kernels.every(code, mode).forEach(kernel -> compare(new MatrixCodec(kernel), code, mode, seed));
        }
    }

    private static void compare(BlockCodec kernel, Code code, DecoderMode mode, long seed) {
        ReferenceCodec reference = new ReferenceCodec(code, mode);
        Random random = new Random(seed);

        int n = code.n();
        int k = code.k();
        for (int codewords : new int[] {1, 3 + 40_000 / n, 2 + random.nextInt(40)}) {
            // Stale bytes all round must not matter.
            byte[] data = garbage(codewords * k, random);
            int start = random.nextInt(20);
            byte[] wire = garbage(start * 8 + codewords * n, random);
            String expected = cut(data, k, codewords).map(reference::encode).collect(joining());
            byte[] before = Arrays.copyOf(wire, start);
            kernel.encode(data, wire, start, codewords);
            assertThat(Arrays.copyOf(wire, start)).isEqualTo(before);
            assertPadded(from(start, wire), expected);
            NoiseModel.bsc(1.0 / n).start(seed).corrupt(wire, 0, wire.length * 8L);
            byte[] coded = from(start, wire);
            List<Codeword.Decoded> decoded =
                    cut(coded, n, codewords).map(reference::decode).toList();
            byte[] out = garbage(codewords * k, random);
            Verdicts verdicts = kernel.decode(wire, start, out, codewords).copy();
            assertThat(from(start, wire)).as("the wire is only read").isEqualTo(coded);
            assertPadded(out, decoded.stream().map(Codeword.Decoded::data).collect(joining()));
            List<String> words = cut(coded, n, codewords).toList();
            List<Long> repairs = IntStream.range(0, codewords)
                    .filter(i -> decoded.get(i).verdict() != Verdict.UNCORRECTABLE)
                    .mapToObj(i -> {
                        String repaired = reference.encode(decoded.get(i).data());
                        return IntStream.range(0, n)
                                .filter(bit ->
                                        repaired.charAt(bit) != words.get(i).charAt(bit))
                                .count();
                    })
                    .toList();
            for (int flips = 0; flips <= Codes.structure(code).radius(mode) + 1; flips++) {
                assertThat(verdicts.correctedBy(flips)).isEqualTo(Collections.frequency(repairs, (long) flips));
            }
            List<Verdict> truth =
                    decoded.stream().map(Codeword.Decoded::verdict).toList();
            assertThat(IntStream.range(0, codewords).mapToObj(verdicts::get).toList())
                    .isEqualTo(truth);
            random.ints(20, 0, codewords)
                    .forEach(i -> assertThat(verdicts.get(i)).isEqualTo(truth.get(i)));
            for (Verdict verdict : Verdict.values()) {
                assertThat(verdicts.count(verdict)).isEqualTo(Collections.frequency(truth, verdict));
            }
        }
    }

    @Property(tries = 300, seed = "3")
    void interleavingSendsTheColumnsOfEachBlock(
            @ForAll @IntRange(min = 2, max = 200) int depth,
            @ForAll @IntRange(min = 1, max = 150) int n,
            @ForAll @IntRange(min = 1, max = 20) int blocks,
            @ForAll boolean binary) {
        int bits = binary ? 1 : 3 + (depth + n) % 10;
        int size = depth * n * bits;
        Random random = new Random(size);
        byte[] codewords = garbage(blocks * size, random);
        int start = random.nextInt(20);
        byte[] wire = garbage(start * 8 + blocks * size, random);
        byte[] back = garbage(blocks * size, random);
        String rows = ReferenceCodec.bits(codewords, blocks * size);
        StringBuilder columns = new StringBuilder();
        for (int i = 0; i < blocks * size; i++) {
            int symbol = i % size / bits;
            columns.append(rows.charAt(i - i % size + (symbol % depth * n + symbol / depth) * bits + i % bits));
        }
        Interleaver interleaver = new Interleaver(depth, n, bits);
        byte[] before = Arrays.copyOf(wire, start);
        interleaver.interleave(codewords, wire, start, blocks);
        assertThat(Arrays.copyOf(wire, start)).isEqualTo(before);
        assertPadded(from(start, wire), columns.toString());
        interleaver.deinterleave(wire, start, back, blocks);
        assertPadded(back, rows);
    }

    private static byte[] from(int start, byte[] bytes) {
        return Arrays.copyOfRange(bytes, start, bytes.length);
    }

    private static void assertPadded(byte[] actual, String expected) {
        String padded = expected + "0".repeat(-expected.length() & 7);
        assertThat(ReferenceCodec.bits(actual, padded.length())).isEqualTo(padded);
    }

    private static Stream<String> cut(byte[] bytes, int length, int count) {
        String bits = ReferenceCodec.bits(bytes, length * count);
        return IntStream.range(0, count).mapToObj(i -> bits.substring(i * length, (i + 1) * length));
    }

    private static byte[] garbage(int bits, Random random) {
        byte[] bytes = new byte[Bits.bytesFor(bits) + Bits.SLACK];
        random.nextBytes(bytes);
        return bytes;
    }
}
