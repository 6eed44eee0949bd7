package dev.noisewire.core.internal.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noisewire.core.NoiseModel;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.noise.Noises;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AlignerTest {
    private record Result(Differences counts, StreamComparer comparer, List<Long> flips) {}

    @TempDir
    Path folder;

    private static byte[] pattern(Prbs pattern, int skip, int length) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pattern.write(out, skip + length, BitOrder.MSB_FIRST);
        return Arrays.copyOfRange(out.toByteArray(), skip, skip + length);
    }

    private static Result compare(Reference sent, byte[] received, int read) {
        List<Long> flips = new ArrayList<>();
        Differences counts = new Differences(new Differences.Listener() {
            @Override
            public void flip(long offset) {
                flips.add(offset);
            }
        });
        StreamComparer comparer = new StreamComparer(sent, BitOrder.MSB_FIRST, counts);
        for (int from = 0; from < received.length; from += read) {
            byte[] bytes = Arrays.copyOfRange(received, from, Math.min(received.length, from + read));
            comparer.accept(bytes, bytes.length);
        }
        comparer.finish(true);
        return new Result(counts, comparer, flips);
    }

    private static Result compare(Prbs sent, byte[] received) {
        return compare(new PatternReference(sent), received, 1 << 16);
    }

    private Result compare(byte[] sent, byte[] received) throws IOException {
        try (FileChannel file = FileChannel.open(Files.write(folder.resolve("sent"), sent))) {
            return compare(new FileReference(file, BitOrder.MSB_FIRST), received, 1 << 16);
        }
    }

    private static List<Long> corrupt(byte[] bytes, NoiseModel model, long seed) {
        List<Long> flips = new ArrayList<>();
        byte[] padded = Arrays.copyOf(bytes, bytes.length + Bits.SLACK);
        Noises.recorded(model.start(seed), flips::add).corrupt(padded, 0, 8L * bytes.length);
        System.arraycopy(padded, 0, bytes, 0, bytes.length);
        return flips;
    }

    /** Drops or inserts so many units of bits, at evenly spread places. A negative size drops. */
    private static byte[] slip(byte[] bytes, Random random, int unit, int... sizes) {
        byte[] out =
                new byte[2 * bytes.length + IntStream.of(sizes).map(Math::abs).sum()];
        long from = 0;
        long to = 0;
        for (int i = 0; i <= sizes.length; i++) {
            long part = 8L * bytes.length / (sizes.length + 1);
            for (long end = i == sizes.length ? 8L * bytes.length : (i + 1) * part / unit * unit;
                    from < end;
                    from++, to++) {
                if (Bits.get(bytes, from) == 1) {
                    Bits.flip(out, to);
                }
            }
            int size = i == sizes.length ? 0 : sizes[i] * unit;
            from += Math.max(0, -size);
            for (int inserted = 0; inserted < size; inserted++, to++) {
                if (random.nextBoolean()) {
                    Bits.flip(out, to);
                }
            }
        }
        return Arrays.copyOf(out, (int) (to / 8));
    }

    /** The bytes are from ITU-T O.150's rules, worked out by another program. */
    @ParameterizedTest
    @CsvSource({
        "PRBS7, 020c28f22cea7d0e, false", "PRBS9, 07be2e64129da3cf, false", "PRBS11, 00603c198ff605c2, false",
        "PRBS15, 0002000c002800f0, true", "PRBS23, 00003e000ffc03e0, true", "PRBS31, 0000000e000000fc, true"
    })
    void aPatternStartsAsPublishedAndKeepsItsRule(Prbs prbs, String start, boolean inverted) throws IOException {
        byte[] bytes = pattern(prbs, 0, 70_000);

        assertThat(Bits.getLong(bytes, 0)).isEqualTo(HexFormat.fromHexDigitsToLong(start) ^ (inverted ? -1 : 0));
        assertThat(IntStream.range(prbs.degree, 8 * bytes.length)
                        .map(i -> Bits.get(bytes, i) ^ Bits.get(bytes, i - prbs.degree) ^ Bits.get(bytes, i - prbs.tap))
                        .distinct())
                .containsExactly(inverted ? 1 : 0);
    }

    @Property(tries = 300, seed = "1")
    void withoutASlipEveryFlipIsFoundInItsPlace(@ForAll Prbs prbs, @ForAll long seed, @ForAll boolean inverted)
            throws IOException {
        Random random = new Random(seed);
        byte[] line = pattern(
                prbs, random.nextBoolean() ? random.nextInt(20) : random.nextInt(100_000), 20_000 + random.nextInt(8));
        for (int i = 0; inverted && i < line.length; i++) {
            line[i] ^= (byte) -1;
        }
        // A burst at either end cannot be told from junk, so the bursts spare the ends.
        NoiseModel bursts = List.of(
                        NoiseModel.bursts(0.02, 500),
                        NoiseModel.bursts(0.02, 30, 0.005, 0.2),
                        NoiseModel.burst(300, 9000))
                .get(random.nextInt(3));
        List<Long> flips = corrupt(
                line,
                random.nextBoolean()
                        ? NoiseModel.bsc(0.05)
                        : (key, offset) -> (data, from, to) -> bursts.start(key).corrupt(data, from + 3000, to - 3000),
                seed);

        Result result = compare(new PatternReference(prbs), line, 1 + random.nextInt(5000));

        assertThat(result.counts.slips()).isZero();
        assertThat(result.counts.bits()).isEqualTo(8L * line.length);
        assertThat(result.flips).isEqualTo(flips);
        assertThat(result.comparer.isInverted()).isEqualTo(inverted);
        assertThat(result.comparer.hasMatched()).isTrue();
    }

    @Property(tries = 200, seed = "2")
    void eachSlipOfAPatternCountsOnceAndLeavesNoFalseFlips(@ForAll Prbs prbs, @ForAll long seed, @ForAll boolean noisy)
            throws IOException {
        Random random = new Random(seed);
        int[] sizes = random.ints(8, 1, 60)
                .map(size -> random.nextBoolean() ? size : -size)
                .toArray();
        byte[] line = slip(pattern(prbs, random.nextInt(1000), 9000), random, random.nextBoolean() ? 1 : 8, sizes);
        int flips = corrupt(line, NoiseModel.bsc(noisy ? 0.05 : 0), seed).size();

        Result result = compare(prbs, line);

        assertThat(result.counts.slips()).isEqualTo(sizes.length);
        assertThat(result.counts.flips()).isBetween(flips * 94L / 100, flips + (noisy ? 12L : 1));
    }

    @Test
    void slipsCanComeEveryThirtyBytes() throws IOException {
        int[] drops = IntStream.range(0, 299).map(i -> -1).toArray();

        Result result = compare(Prbs.PRBS15, slip(pattern(Prbs.PRBS15, 500, 9000), new Random(1), 8, drops));

        assertThat(result.counts.slips()).isEqualTo(299);
        assertThat(result.counts.flips()).isZero();
        assertThat(result.comparer.hasMatched()).isTrue();
    }

    private static byte[] file(String kind, Random random, int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        for (int i = 0; i < length; i++) {
            bytes[i] = switch (kind) {
                case "text" -> (byte) "eeettaoin shrdlu\n".charAt(random.nextInt(17));
                case "sparse" -> i % 16 == 0 ? bytes[i] : 0;
                case "counter" -> (byte) (i / 4 >> 8 * (i % 4));
                default -> bytes[i];
            };
        }
        return bytes;
    }

    @ParameterizedTest
    @CsvSource({
        "random, 0",
        "random, 0.05",
        "text, 0",
        "text, 0.01",
        "sparse, 0",
        "sparse, 1e-3",
        "counter, 0",
        "counter, 1e-3"
    })
    void aFileIsFollowedThroughSlips(String kind, double p) throws IOException {
        Random random = new Random(3);
        byte[] sent = file(kind, random, 600_000);
        byte[] line = slip(sent, random, 8, -1, 1, -3, 700, -40_001, 2, -2);
        int flips = corrupt(line, NoiseModel.bsc(p), 1).size();

        Result result = compare(sent, line);

        assertThat(result.counts.slips()).isEqualTo(7);
        assertThat(result.counts.flips()).isBetween(flips * 99L / 100, flips + 8L);
        assertThat(result.counts.bits()).isCloseTo(8L * (line.length - 703), within(400L));
    }

    @Test
    void aFileHasKnownEndsSoBurstsThereCount() throws IOException {
        byte[] sent = file("random", new Random(1), 1025);
        byte[] line = sent.clone();
        List<Long> flips = corrupt(line, NoiseModel.burst(200, 2000), 1);

        assertThat(compare(sent, line).flips).isEqualTo(flips);
        assertThat(compare("Hello".getBytes(UTF_8), "Jello".getBytes(UTF_8)).flips)
                .containsExactly(6L);
    }

    @Test
    void junkAroundAPatternAndAnOutageAreLeftOutAndOwnedUpTo() throws IOException {
        byte[] line = pattern(Prbs.PRBS23, 777, 3_000_000);
        Arrays.fill(line, 0, 100, (byte) 'x');
        Arrays.fill(line, 100_000, 2_900_000, (byte) 0);
        Arrays.fill(line, line.length - 100, line.length, (byte) -1);

        Result result = compare(Prbs.PRBS23, line);

        assertThat(result.counts.flips()).isZero();
        assertThat(result.counts.slips()).isZero();
        assertThat(result.counts.bits()).isCloseTo(8L * 199_800, within(40L));
        assertThat(result.comparer.unmatchedBits()).isCloseTo(8L * 2_800_200, within(40L));
    }

    @Test
    void anOutageOfMostOfTheStreamIsABurstAndIsNamed() throws IOException {
        byte[] line = pattern(Prbs.PRBS15, 0, 100_000);
        Arrays.fill(line, 20_000, 80_000, (byte) 0);

        Result result = compare(Prbs.PRBS15, line);

        assertThat(result.comparer.hasMatched()).isTrue();
        assertThat(result.counts.ber()).isCloseTo(0.3, within(0.001));
        assertThat(result.comparer.remarks()).singleElement().asString().matches(".* lost for about 4(79|80),.*");
    }

    @Test
    void bytesInsertedInALongRunOfZerosAreASlip() throws IOException {
        byte[] sent = file("random", new Random(1), 40_000);
        Arrays.fill(sent, 15_000, 35_000, (byte) 0);

        Result result = compare(sent, slip(sent, new Random(2), 8, 50));

        assertThat(List.of(result.counts.slips(), result.counts.flips())).containsExactly(1L, 0L);
    }

    @Test
    void aMissingStartAndACaptureInHexAreNamed() throws IOException {
        byte[] sent = file("random", new Random(1), 5000);
        byte[] hex = HexFormat.ofDelimiter(" ")
                .formatHex(pattern(Prbs.PRBS9, 0, 5000))
                .getBytes(UTF_8);

        assertThat(compare(sent, Arrays.copyOfRange(sent, 1200, 5000)).comparer.remarks())
                .containsExactly("What arrived starts 1,200 bytes after the start of what was sent.");
        assertThat(compare(Prbs.PRBS9, hex).comparer.doubts())
                .singleElement()
                .asString()
                .contains("text in hex");
    }

    @ParameterizedTest
    @EnumSource
    void aDeadLineRandomBytesAndAnotherPatternHaveNothingInCommon(Prbs prbs) throws IOException {
        for (int fill : new int[] {0, -1}) {
            byte[] dead = new byte[20_000];
            Arrays.fill(dead, (byte) fill);
            corrupt(dead, NoiseModel.bsc(1e-3), 1);
            assertThat(compare(prbs, dead).comparer.hasMatched()).isFalse();
        }
        assertThat(compare(prbs, file("random", new Random(1), 20_000)).comparer.hasMatched())
                .isFalse();
        Prbs other = Prbs.values()[(prbs.ordinal() + 1) % Prbs.values().length];
        StreamComparer wrong = compare(prbs, pattern(other, 0, 20_000)).comparer;
        assertThat(wrong.hasMatched()).isFalse();
        assertThat(wrong.doubts()).singleElement().asString().contains("like " + Names.of(other) + ",");
    }

    @Test
    void twoTextsHaveNothingInCommon() throws IOException {
        assertThat(compare(file("text", new Random(1), 200_000), file("text", new Random(2), 200_000))
                        .comparer
                        .hasMatched())
                .isFalse();
    }

    /** Independent flips are called bursty less than once in 1500 seeds. */
    @Test
    void burstsShowInTheDistancesBetweenFlips() throws IOException {
        for (boolean bursty : List.of(false, true)) {
            byte[] line = pattern(Prbs.PRBS15, 0, 200_000);
            corrupt(line, bursty ? NoiseModel.bursts(1e-3, 300, 5e-4, 0.02) : NoiseModel.bsc(1e-3), 1);
            assertThat(compare(Prbs.PRBS15, line).counts.clustering().clear()).isEqualTo(bursty);
        }
    }
}
