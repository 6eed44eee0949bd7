package dev.noisewire.cli.internal.command;

import static java.util.stream.Collectors.joining;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.experiment.internal.files.OutputFolder;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.web.internal.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Draw curves.svg and report.html again from results, or overlay several runs.",
        footer = "  noisewire report results/hamming results/coding-gain --out results/both")
public final class ReportCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "RESULTS.json",
            description = "What 'run' wrote, or 'theory --format json' printed.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the pictures go; beside a single file, or in results/overlay.")
    @Nullable
    Path out;

    @Override
    public int run(Terminal terminal) throws IOException {
        Map<Path, Results> read = new LinkedHashMap<>();
        files.stream()
                .map(file -> Files.isDirectory(file) ? file.resolve("results.json") : file)
                .forEach(file -> read.put(file, Results.read(file)));
        boolean namesDiffer =
                read.values().stream().map(Results::name).distinct().count() == read.size();
        Map<String, Results> runs = new LinkedHashMap<>();
        read.forEach(
                (file, results) -> runs.put(namesDiffer ? results.name() : distinctPart(file, read.keySet()), results));
        Path fallback =
                read.size() == 1 ? read.keySet().iterator().next().resolveSibling("") : Path.of("results", "overlay");
        OutputFolder folder = outputFolder(out, fallback);
        folder.replace(new Report(runs).files());
        terminal.err()
                .println("Drew " + folder.path().resolve("curves.svg") + " and "
                        + folder.path().resolve("report.html"));
        return Exit.DONE;
    }

    private static String distinctPart(Path file, Set<Path> all) {
        String part = StreamSupport.stream(file.spliterator(), false)
                .filter(name -> !all.stream()
                        .allMatch(other ->
                                StreamSupport.stream(other.spliterator(), false).anyMatch(name::equals)))
                .map(Path::toString)
                .collect(joining("/"));
        return part.isEmpty() ? file.toString() : part;
    }
}
