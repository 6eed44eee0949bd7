package dev.noisewire.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.config.internal.Definition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs what the manual shows. Blocks marked "shell" need a cluster, a build or several terminals, and are left out. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ManualIT {
    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(Stream.of(Path.of("../README.md")), docs.filter(Files::isRegularFile))
                    .toList();
        }
    }

    private static List<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : pages()) {
            Pattern.compile("(?s)```" + language + "\n(.*?)```")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(block -> blocks.add(block.group(1)));
        }
        assertThat(blocks).isNotEmpty();
        return blocks;
    }

    @Test
    void everyCommandWorksFromTheArchiveAndPrintsWhatIsShown(@TempDir Path folder) throws IOException {
        try (Installation installed = new Installation(folder)) {
            for (Path page : pages()) {
                runCommandsOf(page, installed);
            }
            assertThat(folder.resolve("results/hamming/report.html")).isNotEmptyFile();
            assertThat(installed
                            .start("bash -c '. completion/noisewire.bash; complete -p noisewire'")
                            .succeeds())
                    .contains("_complete_noisewire");
            assertThat(folder.resolve("third-party/THIRD-PARTY.txt")).content().contains("io.netty");
        }
    }

    /** A block marked "text" is part of what the command before it prints. */
    private static void runCommandsOf(Path page, Installation installed) throws IOException {
        String printed = "";
        Matcher block = Pattern.compile("(?s)```(sh|text)\n(.*?)```").matcher(Files.readString(page));
        while (block.find()) {
            if (block.group(1).equals("text")) {
                assertThat(printed).as(page.toString()).containsIgnoringWhitespaces(block.group(2));
            } else {
                printed = installed.start(block.group(2)).succeeds();
                assertThat(printed).doesNotContain("WARNING", "Exception");
            }
            if (block.group(2).equals("./noisewire run examples/hamming.yaml\n")) {
                // On a slow machine, progress adds lines.
                assertThat(printed.lines().filter(line -> !line.startsWith("point ")))
                        .hasSizeLessThanOrEqualTo(24);
            }
        }
    }

    @Test
    void everyExperimentIsValid() throws IOException {
        for (String block : blocks("yaml")) {
            assertThat(Definition.parse(block).experiment().points()).isNotEmpty();
        }
    }

    @Test
    void theJavaIsWhatOtherTestsRun() throws IOException {
        StringBuilder tested = new StringBuilder();
        for (String name : List.of("EmbeddingTest", "MyHamming", "StuckLine")) {
            tested.append(Files.readString(Path.of("../examples/embedding/src/test/java/org/example", name + ".java")));
        }
        for (String block : blocks("java")) {
            assertThat(tested).containsIgnoringWhitespaces(block);
        }
    }

    @Test
    void theFrameShownIsWhatEncodeWrites() throws IOException {
        String hex = HexFormat.of()
                .formatHex(Cli.run("Hi".getBytes(UTF_8), "encode --code hamming-7-4")
                        .data());
        assertThat(Files.readString(Path.of("../docs/frame-format.md"))).containsIgnoringWhitespaces(hex);
    }

    @Test
    void everyCommandsHelpHasAnExample() {
        for (String command : Main.commands().keySet()) {
            assertThat(Cli.run(command + " --help").out())
                    .containsPattern("Example:\\n(  .*\\n)+\\z")
                    .containsPattern("Example:\\n.*noisewire " + command);
        }
    }
}
