package dev.noisewire.benchmarks;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.experiment.internal.Thresholds;
import dev.noisewire.experiment.internal.result.Row;
import java.io.IOException;
import java.util.List;

/** How long importance sampling takes to reach a precision on one warm thread, beside what counting would need. */
final class RareErrors {
    private record Case(String settings, String noise, Measure measure) {}

    /** So many independent events give ±5% in 95 of 100 runs. */
    private static final double EVENTS = 1537;

    private static final int SEEDS = 5;
    private static final double YEAR = 365.25 * 86400;

    private RareErrors() {}

    static void run() throws IOException {
        String bursts = "gilbert-elliott:mean-burst=12";
        Benchmarks.row("Link", "Noise", "Column", "Rate", "Seconds to 5%", "Plain sampling, seconds", "Years");
        for (Case each : List.of(
                new Case("code: hamming-7-4", "bsc", Measure.RESIDUAL_BER),
                new Case("code: secded-72-64", "bsc", Measure.MISCORRECTED_RATE),
                new Case("code: golay-24-12, interleave: 8", bursts, Measure.WORD_ERROR_RATE),
                new Case("code: rs-255-239, interleave: 4, frame.payload: 952", bursts, Measure.WORD_ERROR_RATE),
                new Case("code: rs-544-514", "bsc", Measure.RESIDUAL_BER))) {
            for (String rate : List.of("1e-9", "1e-15", "1e-20")) {
                time(each, rate);
            }
        }
        String serial = "code: hamming-7-4, interleave: 8, frame: {payload: 32, checksum: crc-16/modbus}, noise: '"
                + bursts + ",ber=1e-5', plot: corrupt_frame_rate";
        Benchmarks.row("corrupt_frame_rate under a CRC-16, seconds to 20%", seconds(serial, "20%"));
    }

    private static void time(Case each, String rate) throws IOException {
        String question =
                each.settings + ", target: '" + each.measure.column() + "=" + rate + "', noise: '" + each.noise;
        Row found = new Thresholds(Definition.parse("{" + question + "'}").experimentWithoutStrength())
                .execute((point, row) -> {})
                .points()
                .get(0);
        String settings =
                question + (each.noise.equals("bsc") ? ":p=" + found.number("p") : ",ber=" + found.number("ber")) + "'";

        Row estimate = Throughput.measure(settings + ", sampling: importance, stop.time: 1", 1);
        // The events that counting must wait for: damaged frames, or the share of them that hold a miscorrection.
        double perFrame = estimate.number(Measure.FRAME_ERROR_RATE, "")
                * (each.measure == Measure.MISCORRECTED_RATE
                        ? estimate.number(each.measure, "") / estimate.number(Measure.WORD_ERROR_RATE, "")
                        : 1);
        Throughput.megabits(settings, 1, 1);
        double plain = EVENTS
                / perFrame
                * 8
                * estimate.number("frame_payload")
                / (1e6 * Throughput.megabits(settings, 1, 0.5));
        Benchmarks.row(
                each.settings, each.noise, each.measure.column(), rate, seconds(settings, "5%"), plain, plain / YEAR);
    }

    private static double seconds(String settings, String precision) throws IOException {
        double[] seconds = new double[SEEDS];
        for (int seed = 0; seed < SEEDS; seed++) {
            seconds[seed] = Throughput.measure(
                            settings + ", sampling: importance, stop.precision: " + precision + ", seed: " + seed, 1)
                    .number("seconds");
        }
        return Benchmarks.median(seconds);
    }
}
