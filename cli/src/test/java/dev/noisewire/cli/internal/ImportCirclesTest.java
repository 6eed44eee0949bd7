package dev.noisewire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImportCirclesTest {
    private static final Pattern IMPORT =
            Pattern.compile("import (?:static )?(dev\\.noisewire[a-z.]*\\.internal[a-z.]*)\\.[A-Z]");

    @Test
    void noInternalPackagesImportEachOtherInACircle() throws IOException {
        Map<String, Set<String>> imports = new TreeMap<>();
        for (String module : List.of(
                "simulator-core", "channel-netty", "metrics", "config", "teaching", "experiment", "web", "cli")) {
            Path root = Path.of("..", module, "src/main/java");
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Set<String> own = imports.computeIfAbsent(
                            root.relativize(file.getParent()).toString().replace(File.separatorChar, '.'),
                            unused -> new HashSet<>());
                    IMPORT.matcher(Files.readString(file)).results().forEach(found -> own.add(found.group(1)));
                }
            }
        }
        assertThat(imports.get("dev.noisewire.core.internal.frame")).contains("dev.noisewire.core.internal.stage");
        imports.forEach((name, others) -> others.remove(name));
        while (imports.values().removeIf(others -> Collections.disjoint(others, imports.keySet()))) {
            // What is left at the end lies on a circle, or imports one.
        }
        assertThat(imports).isEmpty();
    }
}
