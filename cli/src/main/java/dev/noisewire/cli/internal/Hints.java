package dev.noisewire.cli.internal;

import dev.noisewire.config.internal.keys.Key;
import dev.noisewire.config.internal.keys.NoiseKind;
import dev.noisewire.config.internal.syntax.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Works out what a command line that was refused was meant to be. */
final class Hints {
    /** Other tools' words for our flags. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "depth",
            "--interleave",
            "crc",
            "--frame-checksum",
            "output",
            "--out",
            "o",
            "--out",
            "port",
            "--listen",
            "jobs",
            "--threads");

    private Hints() {}

    static Optional<String> on(CommandLine.ParameterException failure) {
        if (!(failure instanceof CommandLine.UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return Optional.empty();
        }
        CommandSpec command = failure.getCommandLine().getCommandSpec();
        String word = unmatched.getUnmatched().get(0);
        Optional<String> meant = !unmatched.isUnknownOption()
                ? Suggestions.closest(word, command.subcommands().keySet())
                        .or(() -> Optional.of("run " + word)
                                .filter(run -> !command.subcommands().isEmpty() && word.matches(".*\\.(ya?ml|json)")))
                        .map(name -> command.name() + " " + name)
                : flag(command, word, failure.getCommandLine().getParseResult().originalArgs());
        return meant.map(text -> "Did you mean '" + text + "'?");
    }

    private static Optional<String> flag(CommandSpec command, String word, List<String> arguments) {
        String[] parts = word.replaceFirst("^-+", "").split("=", 2);
        int next = arguments.indexOf(word) + 1;
        String value = parts.length == 2
                ? parts[1]
                : next < arguments.size() && !arguments.get(next).startsWith("--") ? arguments.get(next) : "";
        List<String> flags = command.options().stream()
                .filter(option -> !option.hidden())
                .map(OptionSpec::longestName)
                .toList();
        String key = parts[0].replaceFirst("^noise[-.]", "")
                .replaceFirst("^(e[bs]n0|snr)$", "$1-db")
                .replace("snr", "ebn0");
        Optional<String> noise = NoiseKind.shortForm(key, value).filter(any -> flags.contains(Key.NOISE.flag()));
        return noise.map(form -> Key.NOISE.flag() + " " + form)
                .or(() -> Optional.ofNullable(SYNONYMS.get(key))
                        .filter(flags::contains)
                        .or(() -> flags.stream()
                                .filter(flag -> flag.endsWith("-" + parts[0]))
                                .findFirst())
                        .or(() -> Suggestions.closest(
                                        parts[0],
                                        flags.stream()
                                                .map(flag -> flag.substring(2))
                                                .toList())
                                .map(name -> "--" + name))
                        .map(flag ->
                                (flag + " " + (command.findOption(flag).arity().max() > 0 ? value : "")).strip()));
    }
}
