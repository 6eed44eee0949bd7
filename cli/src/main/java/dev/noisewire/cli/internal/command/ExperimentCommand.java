package dev.noisewire.cli.internal.command;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Key;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that takes a whole experiment: a file, flags, or both. */
abstract class ExperimentCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The experiment, in YAML or JSON. Flags override it.")
    @Nullable
    Path file;

    @Mixin
    FormatOption output = new FormatOption();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Override any key, as in noise.p=[1e-3,1e-2]. Any number may be a range: FROM:STEP:TO, or {from: 1e-4, to: 1e-1, points: 7, scale: log}.")
    List<String> assignments = new ArrayList<>();

    @Override
    protected final Set<Key> keys() {
        return EnumSet.complementOf(EnumSet.of(Key.FORMAT));
    }

    final Definition definition() {
        Definition definition = definition(file);
        for (String assignment : assignments) {
            String[] pair = assignment.split("=", 2);
            if (pair.length < 2) {
                throw badUsage("--set takes KEY=VALUE, as in --set noise.p=1e-3, but got '" + assignment + "'");
            }
            definition.set("--set", pair[0], pair[1]);
        }
        return definition;
    }
}
