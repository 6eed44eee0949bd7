package dev.noisewire.cli.internal.command;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.NoiseKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Groups commands and flags by task, with the common ones first. */
public final class HelpPages {
    private static final int FLAG_WIDTH = 28;
    private static final int COMMAND_WIDTH = 14;

    /** A command with no more flags than this needs no groups. */
    private static final int FEW_FLAGS = 12;

    private record Group(String heading, List<String> members) {
        Group(String heading, String members) {
            this(heading, List.of(members.split(" ", -1)));
        }
    }

    private static final List<Group> COMMANDS = List.of(
            new Group("Compare codes on a noisy line", "run choose theory threshold"),
            new Group("Measure your own link", "pattern compare fit"),
            new Group("Work with experiment files and results", "init check report"),
            new Group("Learn and teach", "explain inspect lab"),
            new Group("Protect or damage real bytes", "encode corrupt decode send proxy receive"),
            new Group("Set up the shell", "completion"));

    private static final List<Group> FLAGS = List.of(
            new Group("Common", "--code --noise --interleave --target --show --plot --out --format --listen --to"),
            new Group(
                    "Frames and the link",
                    "--frame-payload --frame-checksum --frame-header --link-rate --link-delay --link-loss --noise-hits"),
            new Group("Retransmission", "--arq --window --sequence-bits --ack-bytes --ack-loss --ack-timeout"),
            new Group(
                    "How long to measure", "--stop-errors --stop-bits --stop-time --stop-precision --sampling --seed"),
            new Group(
                    "Details of the code",
                    "--decoder --parity --layout --overall-parity --symbol-bits --field-polynomial --first-root --root-step --erasures"));

    private HelpPages() {}

    public static String commands(CommandLine.Help help) {
        return COMMANDS.stream()
                .map(group -> section(
                        group.heading,
                        group.members.stream()
                                .filter(help.subcommands()::containsKey)
                                .flatMap(name -> entry(
                                        name,
                                        requireNonNull(help.subcommands().get(name))
                                                .commandSpec()
                                                .usageMessage()
                                                .description()[0]
                                                .replaceFirst("(?<=\\.) .*", ""),
                                        COMMAND_WIDTH))))
                .collect(joining());
    }

    static String options(CommandLine.Help help) {
        Map<String, OptionSpec> left = new LinkedHashMap<>();
        help.commandSpec().options().stream()
                .filter(option -> !option.hidden())
                .forEach(option -> left.put(option.longestName(), option));
        boolean takesNoise = left.containsKey(Key.NOISE.flag());
        StringBuilder text = new StringBuilder();
        for (Group group : left.size() <= FEW_FLAGS ? List.<Group>of() : FLAGS) {
            text.append(section(
                    group.heading,
                    group.members.stream().filter(left::containsKey).toList().stream()
                            .flatMap(name -> entry(requireNonNull(left.remove(name))))));
        }
        text.append(section(
                text.isEmpty() ? "Options" : "Other options",
                left.values().stream().flatMap(HelpPages::entry)));
        return text
                + (takesNoise
                        ? section(
                                "Noise models",
                                Stream.of(NoiseKind.values())
                                        .map(NoiseKind::example)
                                        .flatMap(example -> entry(example.getKey(), example.getValue(), 42)))
                        : "");
    }

    private static Stream<String> entry(OptionSpec option) {
        return entry(
                String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : ""),
                String.join(" ", option.description()).replace("%%", "%"),
                FLAG_WIDTH);
    }

    /** A name that is too long for its column gets a line of its own. */
    private static Stream<String> entry(String name, String meaning, int width) {
        String lead = "  " + name;
        boolean fits = lead.length() + 2 <= width;
        return Stream.concat(
                Stream.of(lead).filter(any -> !fits),
                Text.hanging(StringUtils.rightPad(fits ? lead : "", width), meaning).stream());
    }

    private static String section(String heading, Stream<String> lines) {
        String body = lines.map(line -> line + System.lineSeparator()).collect(joining());
        return body.isEmpty() ? "" : System.lineSeparator() + heading + ":" + System.lineSeparator() + body;
    }
}
