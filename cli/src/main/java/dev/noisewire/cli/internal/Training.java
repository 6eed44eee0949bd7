package dev.noisewire.cli.internal;

import dev.noisewire.cli.internal.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Goes once through the common commands, so that the JVM can archive the classes that they load and
 * start sooner from then on.
 */
public final class Training {
    private Training() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("noisewire");
        Path file = Files.writeString(folder.resolve("training.yaml"), """
                code: [none, hamming-7-4, secded-72-64]
                interleave: [1, 2]
                noise: [{model: bsc, p: {from: 1e-6, to: 0.1, points: 3, scale: log}}, "awgn:ebn0-db=5"]
                stop: {bits: 1e5}
                """);
        run(new byte[0], "run", file.toString(), "--out", folder.toString());
        run(
                new byte[0],
                "run",
                "--code",
                "hamming-7-4",
                "--noise",
                "bsc:p=0.01",
                "--stop-bits",
                "1e5",
                "--threads",
                "1",
                "--out",
                folder.toString());
        run(new byte[0], "theory", file.toString());
        run(new byte[0], "explain", "encode", "1011", "--flip", "3");
        run(new byte[0], "explain", "decode", "0xE4F", "--format", "json");
        run(run(run(new byte[2000], "encode"), "corrupt", "--noise", "bsc:p=1e-3"), "decode");
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        }
    }

    private static byte[] run(byte[] input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.execute(
                Terminal.of(new ByteArrayInputStream(input), out, OutputStream.nullOutputStream(), false, false), args);
        return out.toByteArray();
    }
}
