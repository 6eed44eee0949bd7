package dev.noisewire.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.experiment.internal.files.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** What the commands share: the terminal, and a flag for each of the experiment's keys that they take. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExample:%n")
public abstract class Subcommand implements Callable<Integer> {
    private @Nullable Terminal terminal;
    private @Nullable CommandSpec spec;

    /** Returns the keys that this command takes as flags. */
    protected Set<Key> keys() {
        return Set.of();
    }

    /** Returns those of them that change nothing here. They are accepted, so that commands can share their flags, but not listed. */
    protected Set<Key> ignoredKeys() {
        return Set.of();
    }

    public abstract int run(Terminal terminal) throws IOException;

    public final CommandSpec attach(Terminal attached) {
        CommandSpec model = CommandSpec.forAnnotatedObject(this);
        for (Key key : keys()) {
            model.addOption(option(key.flag(), key)
                    .description(key.description().replace("%", "%%"))
                    .hidden(ignoredKeys().contains(key))
                    .build());
            if (key.path().contains(".")) {
                model.addOption(option("--" + key.path(), key).hidden(true).build());
            }
        }
        model.usageMessage().sectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpPages::options);
        model.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        terminal = attached;
        spec = model;
        return model;
    }

    private static OptionSpec.Builder option(String name, Key key) {
        return OptionSpec.builder(name)
                .paramLabel(key.form().label())
                .type(String.class)
                .userObject(key);
    }

    @Override
    public final Integer call() throws IOException {
        int status = run(requireNonNull(terminal));
        requireNonNull(terminal).checkOut();
        return status;
    }

    /** Returns the file's settings, if there is a file, with the flags laid over them. */
    protected final Definition definition(@Nullable Path file) {
        Definition definition = file == null ? Definition.empty() : Definition.read(file);
        for (OptionSpec option : commandLine().getParseResult().matchedOptions()) {
            if (option.userObject() instanceof Key key) {
                definition.set(key.flag(), key.path(), option.getValue());
            }
        }
        return definition;
    }

    /** Returns a definition's one point, after any warnings on how it was read. */
    protected final Point onePoint(Definition definition) {
        Point point = definition.onePoint();
        definition.warnings().forEach(requireNonNull(terminal)::warn);
        return point;
    }

    /** Opens the folder that {@code --out} names, unless the name is clearly meant for a file. */
    protected final OutputFolder outputFolder(@Nullable Path given, Path fallback) throws IOException {
        Matcher file = Pattern.compile("(?i)(.*[^/.])\\.(csv|json|svg|html?|png|pdf|txt|xlsx?)")
                .matcher(String.valueOf(given));
        if (given != null && file.matches() && !Files.isDirectory(given)) {
            String format = file.group(2).toLowerCase(Locale.ROOT);
            throw badUsage(
                    "--out names a folder, which takes all the result files; did you mean '--out " + file.group(1) + "'"
                            + (format.matches("csv|json") ? ", or '--format " + format + " > " + given + "'?" : "?"));
        }
        return OutputFolder.open(given != null ? given : fallback);
    }

    /** Refuses to record into a file that is being read. */
    protected final void requireApart(Path record, @Nullable Path input) throws IOException {
        if (input != null && Files.exists(record) && Files.exists(input) && Files.isSameFile(record, input)) {
            throw badUsage("--record would overwrite the input, " + record);
        }
    }

    final List<String> arguments() {
        return commandLine().getParseResult().originalArgs();
    }

    protected final CommandLine.ParameterException badUsage(String message) {
        return new CommandLine.ParameterException(commandLine(), message);
    }

    final CommandLine commandLine() {
        return requireNonNull(spec).commandLine();
    }
}
