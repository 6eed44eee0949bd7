package dev.noisewire.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.noisewire.experiment.internal.result.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;

/** The release archive, unpacked outside the checkout, and shell commands run in it. */
final class Installation implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(20);

    /** A command under way. Standard output and standard error go to one file. */
    record Job(Process process, Path log) {
        String output() throws IOException {
            return new String(Files.readAllBytes(log), UTF_8);
        }

        int status() {
            await().pollInterval(POLL).atMost(Duration.ofMinutes(3)).until(() -> !process.isAlive());
            return process.exitValue();
        }

        String succeeds() throws IOException {
            assertThat(status()).as(output()).isZero();
            return output();
        }

        /** Waits for the pattern in the output, and returns its group. */
        String awaits(String pattern) {
            return await().pollInterval(POLL)
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> Pattern.compile(pattern).matcher(output()), matcher -> matcher.find(0))
                    .group(1);
        }
    }

    private final Path folder;
    private final List<Process> started = new CopyOnWriteArrayList<>();

    Installation(Path folder) throws IOException {
        this.folder = folder;
        Path archive =
                Path.of("target/noisewire-" + Results.VERSION + ".tar.gz").toAbsolutePath();
        start("tar xzf '" + archive + "' --strip-components=1").succeeds();
    }

    Path folder() {
        return folder;
    }

    Job start(String script) throws IOException {
        Path log = Files.createTempFile(folder, "job", ".log");
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("no_proxy", "127.0.0.1");
        Process process = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        started.add(process);
        return new Job(process, log);
    }

    void assumeInstalled(String program) throws IOException {
        assumeTrue(start("command -v " + program).status() == 0, program + " is on the PATH");
    }

    @Override
    public void close() {
        for (Process process : started) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }
}
