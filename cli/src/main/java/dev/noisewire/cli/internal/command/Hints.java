package dev.noisewire.cli.internal.command;

import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.NoiseKind;
import dev.noisewire.config.internal.syntax.Suggestions;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Suggests what the user meant by a command line that could not be parsed. */
final class Hints {
    /** Other tools' words for our flags. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("depth", "--interleave"),
            Map.entry("crc", "--frame-checksum"),
            Map.entry("output", "--out"),
            Map.entry("o", "--out"),
            Map.entry("port", "--listen"),
            Map.entry("jobs", "--threads"));

    private Hints() {}

    static Optional<String> on(CommandLine.ParameterException failure) {
        if (failure instanceof CommandLine.OverwrittenOptionException twice
                && twice.getOverwritten().userObject() instanceof Key key) {
            return Optional.of("To try several values, give one list, as in " + key.flag()
                    + (key == Key.NOISE ? " '[bsc:p=1e-3, awgn:ebn0-db=6]'." : " A,B."));
        }
        if (!(failure instanceof CommandLine.UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return Optional.empty();
        }
        CommandSpec command = failure.getCommandLine().getCommandSpec();
        String word = unmatched.getUnmatched().get(0);
        if (unmatched.isUnknownOption()) {
            return onFlag(
                    command, word, failure.getCommandLine().getParseResult().originalArgs());
        }
        return Suggestions.closest(word, command.subcommands().keySet())
                .or(() -> Optional.of("run " + word)
                        .filter(run -> !command.subcommands().isEmpty() && word.matches(".*\\.(ya?ml|json)")))
                .map(name -> command.name() + " " + name)
                .map(Hints::didYouMean);
    }

    private static String didYouMean(String text) {
        return "Did you mean '" + text + "'?";
    }

    private static Optional<String> onFlag(CommandSpec command, String word, List<String> arguments) {
        String[] parts = word.replaceFirst("^-+", "").split("=", 2);
        int next = arguments.indexOf(word) + 1;
        String value = parts.length == 2
                ? parts[1]
                : next < arguments.size() && !arguments.get(next).startsWith("--") ? arguments.get(next) : "";
        if (parts[0].matches("poly(nomial)?|generator") && command.findOption(Key.FRAME_CHECKSUM.flag()) != null) {
            return Optional.of(onPolynomial(command, value));
        }
        if (parts[0].matches("rtt|round-?trip(-time)?") && command.findOption("--link-delay") != null) {
            return Optional.of(onRoundTrip(value));
        }
        return flag(command, parts[0], value).map(Hints::didYouMean);
    }

    private static String onPolynomial(CommandSpec command, String value) {
        boolean bare = value.isEmpty() || value.matches("(?i)0x.*");
        String example = !bare
                ? value
                : value.matches("..(..|....|.{8})") ? "crc-" + 4 * (value.length() - 2) + ":" + value : "crc-16:0x1021";
        return "A CRC's polynomial goes in '"
                + (command.findOption("--checksum") != null ? "--checksum" : Key.FRAME_CHECKSUM.flag())
                + " " + example + "'" + (bare ? ", with its width" : "")
                + (command.findOption("--field-polynomial") != null ? ", and a field's in --field-polynomial." : ".");
    }

    private static String onRoundTrip(String value) {
        Matcher time = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?([a-zµ]+)").matcher(value);
        String hint = "--link-delay is the delay one way, so give it half the round trip";
        if (!time.matches()) {
            return hint + ".";
        }
        BigDecimal half = new BigDecimal(time.group(1)).divide(BigDecimal.valueOf(2));
        return hint + ": '--link-delay " + half.toPlainString() + time.group(2) + "'.";
    }

    private static Optional<String> flag(CommandSpec command, String word, String value) {
        List<String> flags = command.options().stream()
                .filter(option -> !option.hidden())
                .map(OptionSpec::longestName)
                .toList();
        String key = word.replaceFirst("^noise[-.]", "")
                .replaceFirst("^(e[bs]n0|snr)$", "$1-db")
                .replace("snr", "ebn0");
        Optional<String> noise = NoiseKind.shortForm(key, value);
        if (noise.isPresent() && flags.contains(Key.NOISE.flag())) {
            return Optional.of(Key.NOISE.flag() + " " + noise.get());
        }
        List<String> names = flags.stream().map(flag -> flag.substring(2)).toList();
        return Optional.ofNullable(SYNONYMS.get(key))
                .filter(flags::contains)
                .or(() ->
                        flags.stream().filter(flag -> flag.endsWith("-" + word)).findFirst())
                .or(() -> Suggestions.closest(word, names).map(name -> "--" + name))
                .map(flag -> command.findOption(flag).arity().max() > 0 ? (flag + " " + value).strip() : flag);
    }
}
