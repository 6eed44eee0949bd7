package dev.noisewire.benchmarks;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.core.Layout;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.code.Hamming;
import dev.noisewire.experiment.internal.Run;
import dev.noisewire.experiment.internal.result.Row;
import dev.noisewire.experiment.internal.run.LocalWorkers;
import dev.noisewire.experiment.internal.run.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Payload bits a second through {@link Run}, with all that {@code noisewire run} does, once the JIT is warm. */
final class Throughput {
    record Case(String code, String liquid, String p) {
        String settings() {
            return "code: " + code + ", noise: 'bsc:p=" + p + "'";
        }
    }

    static final List<Case> PEERS = List.of(
            new Case("hamming-7-4", "h74", "1e-3"),
            new Case("hamming-7-4", "h74", "1e-2"),
            new Case("hamming-7-4", "h74", "1e-1"),
            new Case("hamming-12-8", "h128", "1e-3"),
            new Case("secded-8-4", "h84", "1e-3"),
            new Case("secded-72-64", "secded7264", "1e-3"),
            new Case("golay-24-12", "g2412", "1e-3"));

    private static final int ROUNDS = Integer.getInteger("rounds", 9);
    private static final double TURN_SECONDS = 0.4;
    /** Long enough for a vector kernel to have had its trial. */
    static final double WARM_UP_SECONDS = 9;

    private static final String QUIET = "noise: 'bsc:p=1e-4'";
    private static final String BASE = "code: hamming-7-4, " + QUIET;
    private static final int[] DEPTHS = {2, 3, 5, 8, 9, 10, 11, 13, 16, 17, 33, 57, 64, 65, 128, 1000, 4096};
    private static final int[] DATA_BITS = {
        1, 2, 4, 5, 7, 11, 13, 16, 24, 26, 32, 47, 51, 57, 64, 100, 120, 247, 512, 1013, 2048, 4096
    };

    private Throughput() {}

    static void againstLiquid(Commands commands) throws IOException {
        Benchmarks.row("Code", "p", "noisewire, Mbit/s", "liquid-dsp, Mbit/s", "Ratio");
        for (Case each : PEERS) {
            String settings = each.settings();
            double bits = 1e6 * TURN_SECONDS * commands.liquid(each.liquid, each.p, 1e8);
            megabits(settings, 1, WARM_UP_SECONDS);
            compare(
                    List.of(each.code, each.p),
                    () -> megabits(settings, 1, TURN_SECONDS),
                    () -> commands.liquid(each.liquid, each.p, bits));
        }
    }

    static void againstLibfec(Commands commands) throws IOException {
        Benchmarks.row("Code", "noisewire, Mbit/s", "libfec, Mbit/s", "Ratio");
        for (String size : List.of("255-239", "544-514")) {
            String settings = "code: rs-" + size + ", noise: 'bsc:p=1e-3'";
            megabits(settings, 1, 5);
            compare(
                    List.of("rs-" + size),
                    () -> megabits(settings, 1, TURN_SECONDS),
                    () -> commands.libfec(size, "1e-3", 5e7));
        }
    }

    static void viterbi(Commands commands) throws IOException {
        String noise = ", noise: 'bsc:p=2e-2'";
        String base = "code: conv-1/2" + noise;
        Benchmarks.row("Beside", "conv-1/2, Mbit/s", "That, Mbit/s", "Ratio");
        megabits(base, 1, 5);
        compare(List.of("VOLK"), () -> megabits(base, 1, 1), () -> commands.viterbi("volk", "2e-2", 6e7));
        compare(List.of("libfec"), () -> megabits(base, 1, 1), () -> commands.viterbi("libfec", "2e-2", 1e7));
        for (String other : List.of(
                base + ", interleave: 64",
                "code: conv-3/4" + noise,
                "code: rs-255-223+conv-1/2, frame.payload: 1111" + noise,
                "code: conv-1/2, decoder: soft, noise: 'awgn:ebn0-db=3'",
                "code: {convolutional: [561, 753]}" + noise)) {
            megabits(other, 1, 2);
            compare(
                    List.of(other.replace(noise, "")),
                    () -> megabits(base, 1, TURN_SECONDS),
                    () -> megabits(other, 1, TURN_SECONDS));
        }
    }

    static void soft() throws IOException {
        String hard = "code: hamming-7-4, noise: 'awgn:ebn0-db=7'";
        String soft = hard + ", decoder: soft";
        Benchmarks.row("Code", "Hard, Mbit/s", "Soft, Mbit/s", "Ratio");
        megabits(hard, 1, 4);
        megabits(soft, 1, 4);
        compare(List.of("hamming-7-4"), () -> megabits(hard, 1, TURN_SECONDS), () -> megabits(soft, 1, TURN_SECONDS));
    }

    /** All in one process, so that the later rows show whether earlier codes have slowed it. */
    static void cliffs(List<String> chosen) throws IOException {
        List<String> cases = new ArrayList<>(List.of(
                "code: hamming-7-4, noise: 'gilbert-elliott:ber=1e-4,mean-burst=20'",
                BASE + ", transport: tcp",
                BASE + ", frame.payload: 32, frame.checksum: crc-16/modbus"));
        // A block holds half as many bytes as its depth, so these frames fill theirs, with the checksum's four bytes.
        IntStream.of(DEPTHS)
                .forEach(depth -> cases.add(BASE + ", interleave: " + depth + ", frame.payload: "
                        + (Math.max(1, 1028 / depth) * depth - 4)));
        for (int i = 0; i < DATA_BITS.length; i++) {
            int k = DATA_BITS[i];
            int n = k + Hamming.checkBits(k);
            cases.add("code: hamming-" + n + "-" + k + ", " + QUIET);
            cases.add("code: secded-" + (n + 1) + "-" + k + ", parity: odd, layout: " + Names.of(Layout.values()[i % 3])
                    + ", " + QUIET);
        }
        Benchmarks.row("Settings", "Mbit/s", "hamming-7-4, Mbit/s", "Ratio");
        megabits(BASE, 1, WARM_UP_SECONDS);
        for (String settings : cases) {
            if (chosen.isEmpty() || chosen.stream().anyMatch(settings::contains)) {
                megabits(settings, 1, 2);
                compare(
                        List.of(settings.replace(", " + QUIET, "")),
                        () -> megabits(settings, 1, TURN_SECONDS / 2),
                        () -> megabits(BASE, 1, TURN_SECONDS / 2));
            }
        }
    }

    static void threads() throws IOException {
        Benchmarks.row("Code", "Two threads, Mbit/s", "One, Mbit/s", "Ratio");
        for (String code : List.of("hamming-7-4", "secded-72-64")) {
            String settings = "code: " + code + ", noise: 'bsc:p=1e-3'";
            megabits(settings, 1, WARM_UP_SECONDS);
            megabits(settings, 2, 6);
            compare(List.of(code), () -> megabits(settings, 2, 1.5), () -> megabits(settings, 1, 1.5));
        }
    }

    private interface Speed {
        double measure() throws IOException;
    }

    private static void compare(List<String> title, Speed first, Speed second) throws IOException {
        double[][] speeds = new double[3][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            speeds[0][round] = first.measure();
            speeds[1][round] = second.measure();
            speeds[2][round] = speeds[0][round] / speeds[1][round];
        }
        Benchmarks.row(Stream.concat(title.stream(), Stream.of(speeds).map(Benchmarks::median))
                .toArray());
    }

    static double megabits(String settings, int threads, double seconds) throws IOException {
        Row row = measure(settings + ", stop.time: " + seconds, threads);
        return row.number("payload_bits") / row.number("seconds") / 1e6;
    }

    static Row measure(String settings, int threads) throws IOException {
        Experiment experiment =
                Definition.parse("{" + settings + "}", "benchmark", Map.of()).experiment();
        Run run = new Run(experiment);
        try (Workers workers = new LocalWorkers(experiment.points(), threads)) {
            run.execute(workers, (point, row) -> {});
        }
        return run.results().points().get(0);
    }
}
