package dev.noisewire.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Benchmarks of whole processes, start-up and warm-up included, run from the checkout's root. */
record Commands(Path root) {
    private static final String OUT = " --fresh --out benchmarks/target/results";

    /** Returns liquid-dsp's payload Mbit/s. */
    double liquid(String scheme, String p, double bits) throws IOException {
        return peer("liquid_link " + scheme, p, bits);
    }

    /** Returns libfec's payload Mbit/s for a Reed-Solomon code whose size is given as in "255-239". */
    double libfec(String size, String p, double bits) throws IOException {
        return peer("libfec_link " + size.replace('-', ' '), p, bits);
    }

    /** Returns the payload Mbit/s of Viterbi's decoder in "volk" or in "libfec". */
    double viterbi(String library, String p, double bits) throws IOException {
        return peer("viterbi_link " + library, p, bits);
    }

    private double peer(String command, String p, double bits) throws IOException {
        String output = shell("benchmarks/target/" + command + " " + p + " " + (long) bits);
        return Double.parseDouble(output.split(" ", -1)[0]);
    }

    /** Takes the warm speeds from this process, and the cold ones from a new one each time. */
    void cold() throws IOException {
        Benchmarks.row("Code", "p", "noisewire, s", "liquid-dsp, s", "Ratio", "Warm-up over liquid-dsp's time");
        double bits = 1e10;
        for (Throughput.Case each : Throughput.PEERS) {
            Throughput.megabits(each.settings(), 1, Throughput.WARM_UP_SECONDS);
            double warm = bits / 1e6 / Throughput.megabits(each.settings(), 1, 2);
            double liquid = bits / 1e6 / liquid(each.liquid(), each.p(), bits / 5);
            double cold = seconds(run(each.code(), each.p(), bits, 1), 3);
            Benchmarks.row(each.code(), each.p(), cold, liquid, liquid / cold, (cold - warm) / liquid);
        }
        Benchmarks.row("Payload bits", "One thread, s", "Two, s");
        for (double few : new double[] {1e8, 1e9, 1e10}) {
            double[][] times = new double[2][5];
            for (int round = 0; round < 2 * times[0].length; round++) {
                times[round % 2][round / 2] = seconds(run("hamming-7-4", "1e-3", few, 1 + round % 2), 1);
            }
            Benchmarks.row(few, Benchmarks.median(times[0]), Benchmarks.median(times[1]));
        }
    }

    /** Takes turns, so that a busy spell of the host meets all three alike. */
    void warmUp() throws IOException {
        Throughput.Case job = Throughput.PEERS.get(0);
        double bits = 6e9;
        Throughput.megabits(job.settings(), 1, Throughput.WARM_UP_SECONDS);
        double[][] times = new double[4][9];
        for (int round = 0; round < times[0].length; round++) {
            times[0][round] = seconds(run(job.code(), job.p(), 1e5, 1), 1);
            times[1][round] = seconds(run(job.code(), job.p(), bits, 1), 1);
            times[2][round] = bits / 1e6 / Throughput.megabits(job.settings(), 1, 1);
            times[3][round] = (times[1][round] - times[2][round]) / times[0][round];
        }
        Benchmarks.row("A tiny run, s", "6e9 bits, s", "The same when warm, s", "Time lost, in tiny runs");
        Benchmarks.row(Stream.of(times).map(Benchmarks::median).toArray());
    }

    private static String run(String code, String p, double bits, int threads) {
        return "./noisewire run --code " + code + " --noise bsc:p=" + p + " --stop-bits " + (long) bits + " --threads "
                + threads + OUT;
    }

    void startup() throws IOException {
        Benchmarks.row("Command", "Seconds");
        for (String command : List.of(
                "explain encode 1011",
                "run --code hamming-7-4 --noise bsc:p=1e-2 --stop-bits 1e5" + OUT,
                "theory --code secded-72-64,hsiao-72-64,golay-24-12,bch-63-51 --interleave 8 --set"
                        + " 'noise={model: gilbert-elliott, mean-burst: 20, ber: {from: 1e-9, to: 1e-2, points: 25, scale: log}}'",
                "run examples/hamming.yaml" + OUT)) {
            Benchmarks.row(command.split(" --", -1)[0], seconds("./noisewire " + command, 5));
        }
    }

    void choose() throws IOException {
        double tiny = seconds("./noisewire run --code hamming-7-4 --noise bsc:p=1e-2 --stop-bits 1e5" + OUT, 5);
        Benchmarks.row("Question", "Seconds", "Times a tiny run");
        String bursts = "--noise gilbert-elliott:ber=1e-4,mean-burst=20 ";
        for (String question : List.of(
                "--noise bsc:p=1e-3 --frame-payload 32 --target frame_error_rate=1e-6",
                "--noise awgn:ebn0-db=6 --target residual_ber=1e-9",
                bursts + "--frame-payload 32 --target frame_error_rate=1e-4",
                bursts + "--target word_error_rate=1e-9",
                "--noise gilbert-elliott:ber=1e-5,mean-burst=12 --frame-payload 32 --frame-header 0 --link-rate 115200"
                        + " --target corrupt_frames_per_hour=1.14e-4")) {
            double seconds = seconds("./noisewire choose " + question + OUT, 3);
            Benchmarks.row(question, seconds, seconds / tiny);
        }
    }

    void scaling() throws IOException {
        Benchmarks.row("Payload bits", "Seconds", "Peak memory with a 256 MiB heap, MiB");
        for (String bits : List.of("1e10", "1e11")) {
            double[] cost = secondsAndMemory(
                    "JAVA_OPTS=-Xmx256m ./noisewire run --threads 1 --code hamming-7-4 --noise bsc:p=1e-3 --stop-bits "
                            + bits + OUT);
            Benchmarks.row(bits, cost[0], cost[1]);
        }
    }

    void streams() throws IOException {
        long bytes = 2_000_000_000;
        String pipe =
                "test $(head -c " + bytes + " /dev/zero | ./noisewire encode | ./noisewire decode | wc -c) = " + bytes;
        Benchmarks.row("encode, then decode, MB/s", (double) bytes / 1e6 / seconds(pipe, 3));
    }

    /** Times the way from a link to a model, on data that it makes in benchmarks/target. */
    void link() throws IOException {
        String bytes = " --bytes 2e9";
        Benchmarks.row("2 GB, p", "corrupt, s", "pattern into compare, s", "both with corrupt between, s");
        for (String p : List.of("1e-6", "1e-3")) {
            String corrupt = "./noisewire corrupt --noise bsc:p=" + p;
            Benchmarks.row(
                    p,
                    seconds("head -c 2000000000 /dev/zero | " + corrupt + " >/dev/null", 3),
                    seconds("./noisewire pattern prbs31" + bytes + " | ./noisewire compare prbs31 -", 3),
                    seconds(
                            "./noisewire pattern prbs31" + bytes + " | " + corrupt + " | ./noisewire compare prbs31 -",
                            3));
        }
        String files = "cd benchmarks/target && ";
        String noise = " | ../../noisewire corrupt --noise gilbert-elliott:ber=1e-2,mean-burst=20,p-good=1e-3";
        String hex = " | od -An -v -tx1";
        Benchmarks.row("Packets, and flips", "compare, s", "MiB", "fit, s", "MiB");
        for (long size : new long[] {100_000, 1_000_000}) {
            String pattern = "../../noisewire pattern prbs31 --bytes ";
            shell(files + pattern + 16 * size + hex + " > sent.log && " + pattern + 16 * size + noise + hex
                    + " | awk 'NR % 10' > received.log && " + pattern + size * 25 / 2 + noise
                    + " --record flips.trace >/dev/null");
            double[] compare = secondsAndMemory(files + "../../noisewire compare sent.log received.log");
            double[] fit = secondsAndMemory(files + "../../noisewire fit flips.trace");
            Benchmarks.row(size, compare[0], compare[1], fit[0], fit[1]);
        }
    }

    /** Reads the peak of resident memory in MiB from Linux, just before the process ends. */
    private double[] secondsAndMemory(String command) throws IOException {
        long start = System.nanoTime();
        String peak = shell(
                command.replaceFirst("(&& |^)([^&]*)$", "$1{ $2")
                        + " >/dev/null & while now=$(grep VmHWM /proc/$!/status); do peak=$now; sleep 0.05; done; wait $! && echo $peak; }");
        return new double[] {(System.nanoTime() - start) / 1e9, Long.parseLong(peak.replaceAll("\\D", "")) / 1024.0};
    }

    private double seconds(String command, int rounds) throws IOException {
        double[] seconds = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            long start = System.nanoTime();
            shell(command);
            seconds[round] = (System.nanoTime() - start) / 1e9;
        }
        return Benchmarks.median(seconds);
    }

    private String shell(String command) throws IOException {
        Process process = new ProcessBuilder("sh", "-c", command)
                .directory(root.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("this failed: " + command);
        }
        return output;
    }
}
