package dev.noisewire.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.noisewire.core.internal.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Measures the whole job. The things compared take turns, and each figure is a median over the
 * rounds, so that a busy machine slows both sides alike. Run it through {@code benchmarks/run}.
 */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException {
        Commands commands = new Commands(Path.of(args[0]));
        List<String> rest = List.of(args).subList(2, args.length);
        System.out.println(
                "JDK " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores\n");
        switch (args[1]) {
            case "liquid" -> Throughput.againstLiquid(commands);
            case "cold" -> commands.cold();
            case "warm-up" -> commands.warmUp();
            case "libfec" -> Throughput.againstLibfec(commands);
            case "viterbi" -> Throughput.viterbi(commands);
            case "soft" -> Throughput.soft();
            case "rare" -> RareErrors.run();
            case "cliffs" -> Throughput.cliffs(rest);
            case "threads" -> Throughput.threads();
            case "scaling" -> commands.scaling();
            case "startup" -> commands.startup();
            case "choose" -> commands.choose();
            case "streams" -> commands.streams();
            case "link" -> commands.link();
            default -> throw new IllegalArgumentException("no benchmark is called " + args[1]);
        }
    }

    static double median(double[] values) {
        return DoubleStream.of(values).sorted().toArray()[values.length / 2];
    }

    static void row(Object... cells) {
        System.out.println(Stream.of(cells)
                .map(cell -> cell instanceof Double real ? Numbers.rounded(real, 3) : cell.toString())
                .collect(joining(" | ", "| ", " |")));
    }
}
