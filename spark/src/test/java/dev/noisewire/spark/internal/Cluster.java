package dev.noisewire.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A standalone master and two workers of one core each, as processes on loopback. */
final class Cluster implements AutoCloseable {
    private static final Pattern MASTER = Pattern.compile("Starting Spark master at (\\S+)");

    private final Path folder;
    private final List<Process> processes = new ArrayList<>();
    private String url = "";

    Cluster(Path folder) {
        this.folder = folder;
    }

    void start() throws IOException {
        spawn("master", List.of("master.Master", "--host", "127.0.0.1", "--port", "0", "--webui-port", "0"));
        url = await().atMost(Duration.ofMinutes(2))
                .until(() -> MASTER.matcher(log("master")), matcher -> matcher.find(0))
                .group(1);
        for (String name : List.of("worker-1", "worker-2")) {
            String options = "worker.Worker --host 127.0.0.1 --webui-port 0 --cores 1 --memory 1g --work-dir " + name;
            spawn(name, List.of((options + " " + url).split(" ", -1)));
        }
        await().atMost(Duration.ofMinutes(2)).until(() -> log("master").split("Registering worker", -1).length == 3);
    }

    Process submit(String name, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of("SparkSubmit", "--master", url, "--executor-memory", "512m"));
        Stream.of("spark.ui.enabled=false", "spark.driver.host=127.0.0.1", "spark.log.level=INFO")
                .forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.add(Path.of("target/noisewire-spark.jar").toAbsolutePath().toString());
        command.addAll(List.of(args));
        return spawn(name, command);
    }

    /** Returns the executors that this cluster's workers have started. */
    List<ProcessHandle> executors() {
        return processes.subList(1, 3).stream().flatMap(Process::children).toList();
    }

    String log(String name) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(name + ".log")), UTF_8);
    }

    private Process spawn(String name, List<String> args) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of("src/test/sh/spark-class").toAbsolutePath().toString());
        builder.command().addAll(args);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile())
                .start();
        processes.add(process);
        return process;
    }

    @Override
    public void close() {
        for (Process process : processes) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
