package dev.noisewire.experiment.internal.choose;

import dev.noisewire.config.internal.settings.CodeSetting;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.Code;
import dev.noisewire.core.Crc;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.code.Bch;
import dev.noisewire.core.internal.code.CodeName;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.Family;
import dev.noisewire.core.internal.code.Hamming;
import dev.noisewire.core.internal.code.ReedSolomon;
import dev.noisewire.core.internal.noise.Memory;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The catalogue: every family's codes, shortened to fit the frame, at each depth and with each checksum that is worth trying. It comes as
 * ladders, whose rungs differ only in their strength, and each of which sends at least as many bits as the one before.
 */
final class Designs {
    private static final int MOST_DATA_BITS = 16_384;
    private static final int STRONGEST = 256;
    private static final int MOST_REPEATS = 15;

    /** No code is made more than about so many times as long as its data, unless that is tiny. */
    private static final int MOST_EXPANSION = 5;

    /** Past a few codewords to a frame, their number grows by this factor, which moves the goodput by well under 1%. */
    private static final double GROWTH = 1.12;

    private final Problem problem;
    private final Map<Integer, List<Optional<Crc>>> checksums = new HashMap<>();

    /** Where nothing can be ruled out without measuring it, only sizes and strengths that are powers of two are tried. */
    private final boolean sparse;

    Designs(Problem problem) {
        this.problem = problem;
        sparse = !problem.isScreened();
    }

    /** Returns the ladders of one family. */
    List<Iterator<Design>> of(Tier tier) {
        return problem.bases().stream()
                .flatMap(base -> checksums(base).stream().flatMap(crc -> new Frame(base, crc).ladders(tier)))
                .map(Stream::iterator)
                .toList();
    }

    /** Returns the ways to use a code that the user gave, each as a ladder of one rung. */
    List<Iterator<Design>> of(CodeSetting code) {
        return problem.bases().stream()
                .filter(base -> base.code().equals(code))
                .flatMap(base -> checksums(base).stream().flatMap(crc -> new Frame(base, crc).given(code)))
                .map(Stream::iterator)
                .toList();
    }

    private List<Optional<Crc>> checksums(Point base) {
        return problem.isFree(Key.FRAME_CHECKSUM)
                ? checksums.computeIfAbsent(base.link().payload(), GoodCrcs::forPayload)
                : List.of(base.link().crc());
    }

    /** The designs for one payload and checksum. */
    private final class Frame {
        private final Point base;
        private final Optional<Crc> crc;
        private final int bits;

        Frame(Point base, Optional<Crc> crc) {
            this.base = base;
            this.crc = crc;
            bits = Design.dataBits(base, crc);
        }

        Stream<Stream<Design>> ladders(Tier tier) {
            // A code that only notices more than its neighbour is of use just where wrong frames count, and no CRC is
            // there to do so.
            boolean noticing = problem.measure().concernsChecksum() && crc.isEmpty();
            return switch (tier) {
                case NONE -> named("none");
                case PARITY -> noticing ? matrices(Family.PARITY, k -> 1, 2) : Stream.empty();
                case REPETITION ->
                    atEachDepth(
                            1,
                            depth -> IntStream.iterate(3, n -> n <= MOST_REPEATS, n -> n + 2)
                                    .mapToObj(n -> rung(Family.REPETITION, depth, new Design.Block(n, 1, 1, n))));
                case HAMMING -> matrices(Family.HAMMING, Hamming::checkBits, 3);
                case SECDED ->
                    Stream.of(Family.SECDED, Family.HSIAO)
                            .limit(noticing ? 2 : 1)
                            .flatMap(family -> matrices(family, k -> Hamming.checkBits(k) + 1, 4));
                case GOLAY -> Stream.of("golay-23-12", "golay-24-12").flatMap(this::named);
                case BCH ->
                    Stream.of(Family.BCH, Family.EBCH).limit(noticing ? 2 : 1).flatMap(this::bch);
                case REED_SOLOMON ->
                    IntStream.rangeClosed(ReedSolomon.LEAST_BITS, ReedSolomon.MOST_BITS)
                            .filter(size -> !sparse || size == Byte.SIZE)
                            .boxed()
                            .flatMap(this::reedSolomon);
                case CONVOLUTIONAL ->
                    Stream.of("7/8", "5/6", "3/4", "2/3", "1/2").flatMap(rate -> named("conv-" + rate));
                case CHAIN -> chains();
            };
        }

        private Stream<Stream<Design>> named(String name) {
            return given(CodeSetting.named(name));
        }

        Stream<Stream<Design>> given(CodeSetting setting) {
            Code code = setting.code();
            IntStream depths = Codes.convolutional(code).isPresent()
                    ? depths(IntStream.of(1, 8, 32, 128, 512).filter(depth -> depth == 1 || depth <= bits / 4))
                    : depthsFor(
                            code.n() == 1 ? 1 : (int) Bits.ceilDiv(bits, code.dataBits()),
                            Codes.chain(code).isPresent());
            return depths.mapToObj(depth -> Design.of(base, setting, depth, crc).stream());
        }

        /** An inner decoder's errors come in bursts on any line. */
        private IntStream depthsFor(int codewords, boolean chained) {
            int deepest = (int) Bits.ceilDiv(codewords, Bits.ceilDiv(codewords, Limits.INTERLEAVE));
            return chained && problem.isFree(Key.INTERLEAVE)
                    ? IntStream.of(1, deepest).distinct()
                    : depths(IntStream.of(1, deepest));
        }

        private IntStream depths(IntStream underBursts) {
            return !problem.isFree(Key.INTERLEAVE)
                    ? IntStream.of(base.link().interleave())
                    : base.noise().model().memory().filter(Memory::isNone).isPresent()
                            ? IntStream.of(1)
                            : underBursts.distinct();
        }

        /** Returns the data symbols of codewords that fill the frame, from the longest down. */
        private IntStream sizes(int symbolBits, int most, double growth) {
            int symbols = (int) Bits.ceilDiv(bits, symbolBits);
            int depth = problem.isFree(Key.INTERLEAVE) ? 1 : base.link().interleave();
            int fewest = (int) Bits.ceilDiv(symbols, (long) most * depth);
            return IntStream.iterate(
                            fewest,
                            blocks -> blocks == fewest || blocks <= symbols / depth,
                            blocks -> Math.max(blocks + 1, (int) (blocks * (sparse ? 2 : growth))))
                    .map(blocks -> (int) Bits.ceilDiv(symbols, (long) blocks * depth))
                    .distinct();
        }

        private Stream<Stream<Design>> atEachDepth(int dataBits, IntFunction<Stream<Design>> ladder) {
            return depthsFor((int) Bits.ceilDiv(bits, dataBits), false).mapToObj(ladder);
        }

        private Design rung(Family family, int depth, Design.Block block) {
            return Design.of(
                    base,
                    () -> CodeSetting.named(new CodeName(family, block.n(), block.k()).toString()),
                    depth,
                    crc,
                    block);
        }

        private Stream<Stream<Design>> matrices(Family family, IntUnaryOperator checkBits, int distance) {
            return sizes(1, Limits.DATA_BITS, 1.01)
                    .boxed()
                    .flatMap(k -> atEachDepth(
                            k,
                            depth -> Stream.of(rung(
                                    family, depth, new Design.Block(k + checkBits.applyAsInt(k), k, 1, distance)))));
        }

        private Stream<Stream<Design>> bch(Family family) {
            int extra = family == Family.EBCH ? 1 : 0;
            return sizes(1, MOST_DATA_BITS, GROWTH)
                    .filter(k -> k >= 4)
                    .boxed()
                    .flatMap(k -> atEachDepth(
                            k,
                            depth -> Bch.withDataBits(k)
                                    .map(code -> new Design.Block(code.n() + extra, k, 1, code.distance() + extra))
                                    .takeWhile(this::isSensible)
                                    .filter(block -> block.distance() > 4 && isTried(block))
                                    .map(block -> rung(family, depth, block))));
        }

        private Stream<Stream<Design>> reedSolomon(int size) {
            int longest = (1 << size) - 1;
            int field = ReedSolomon.usualPolynomial(size);
            return sizes(size, Math.min(longest - 2, MOST_DATA_BITS / size), GROWTH)
                    .filter(k -> k > 1 || bits <= size)
                    .boxed()
                    .flatMap(k -> atEachDepth(
                            k * size,
                            depth -> IntStream.rangeClosed(1, (longest - k) / 2)
                                    .mapToObj(t -> new Design.Block(k + 2 * t, k, size, 2 * t + 1))
                                    .takeWhile(this::isSensible)
                                    .filter(this::isTried)
                                    .map(block -> Design.of(
                                            base,
                                            () -> CodeSetting.over(Code.reedSolomon(block.n(), k, field, 0), field),
                                            depth,
                                            crc,
                                            block))));
        }

        private boolean isSensible(Design.Block block) {
            return block.distance() / 2 <= STRONGEST && block.n() <= MOST_EXPANSION * block.k() + 32;
        }

        private boolean isTried(Design.Block block) {
            return !sparse || Integer.bitCount((block.distance() - 1) / 2) == 1;
        }

        /** Reed-Solomon over Viterbi, as in space links and broadcasting. */
        private Stream<Stream<Design>> chains() {
            int k = sizes(Byte.SIZE, 223, GROWTH).findFirst().orElseThrow();
            int field = ReedSolomon.usualPolynomial(Byte.SIZE);
            return Stream.of("conv-3/4", "conv-1/2")
                    .flatMap(inner -> IntStream.of(4, 8, 16)
                            .mapToObj(t -> CodeSetting.over(Code.reedSolomon(k + 2 * t, k, field, 0), field)
                                    .before(CodeSetting.named(inner))))
                    .flatMap(this::given);
        }
    }
}
