package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Schema;
import dev.noisewire.core.internal.Resources;
import dev.noisewire.experiment.internal.files.Json;
import dev.noisewire.experiment.internal.files.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a commented starter experiment, and beside it a JSON Schema for editors.",
        footer = "  noisewire init my-link.yaml")
public final class InitCommand extends Subcommand {
    private static final String SCHEMA = "noisewire.schema.json";

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The file to make; experiment.yaml by default, or - for standard output.")
    Path file = Path.of("experiment.yaml");

    @Option(names = "--schema", description = "Only print the JSON Schema.")
    boolean schemaOnly;

    @Override
    public int run(Terminal terminal) throws IOException {
        if (schemaOnly) {
            Json.write(terminal.out(), Schema.document());
            return Exit.DONE;
        }
        String starter = Resources.text(Definition.class, "starter.yaml");
        if (file.toString().equals("-")) {
            terminal.out().print(starter);
            return Exit.DONE;
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw badUsage(file + " exists already; give another name");
        }
        OutputFolder.open(file.resolveSibling(""))
                .replace(Map.of(
                        SCHEMA,
                        out -> Json.write(out, Schema.document()),
                        file.getFileName().toString(),
                        out -> out.write("# yaml-language-server: $schema=" + SCHEMA + "\n" + starter)));
        terminal.err().println("Wrote " + file + " and " + SCHEMA + ". Next: noisewire run " + file);
        return Exit.DONE;
    }
}
