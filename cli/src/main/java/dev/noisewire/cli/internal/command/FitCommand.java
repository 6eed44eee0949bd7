package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.OutputFormat;
import dev.noisewire.cli.internal.terminal.ProgressLine;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.files.ModelFile;
import dev.noisewire.config.internal.files.TraceFile;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.fit.Fit;
import dev.noisewire.core.internal.fit.Fitter;
import dev.noisewire.core.internal.noise.Markov;
import dev.noisewire.core.internal.noise.Trace;
import dev.noisewire.experiment.internal.files.OutputFolder;
import dev.noisewire.web.internal.report.FitChart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Fit a noise model to a trace of your link. It writes model.yaml, and fit.svg to judge it by.",
        footer = {
            "  noisewire fit link.trace --out link",
            "  noisewire theory --code golay-23-12 --noise markov:file=link/model.yaml"
        })
public final class FitCommand extends Subcommand {
    @Parameters(paramLabel = "TRACE", description = "What 'compare --record' wrote, or any other trace.")
    Path file = Path.of("");

    @Option(
            names = "--states",
            paramLabel = "N",
            description = "From 1 to 8; by default, as many as the recording supports.")
    @Nullable
    Integer states;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the two files go; the current folder by default.")
    @Nullable
    Path out;

    @Mixin
    FormatOption output = new FormatOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        if (states != null && (states < 1 || states > Markov.MOST_STATES)) {
            throw badUsage("--states must be from 1 to " + Markov.MOST_STATES + ", but is " + states);
        }
        Trace trace = read(terminal);
        OutputFolder folder = outputFolder(out, Path.of("."));
        Fitter fitter = new Fitter(trace);
        Fit fit;
        ProgressLine progress = ProgressLine.showing(terminal, fitter::progress);
        try (progress) {
            fit = Fit.of(trace, fitter.fit(states == null ? OptionalInt.empty() : OptionalInt.of(states)));
        }
        folder.replace(Map.of(
                "model.yaml", text -> text.write(ModelFile.write(fit.model(), fit.recording())),
                "fit.svg", text -> text.write(FitChart.svg(fit, String.valueOf(file.getFileName())))));
        FitSheet.of(fit).print(output.format, terminal.out());
        if (output.format != OutputFormat.TABLE) {
            fit.finding().forEach(terminal::say);
        }
        terminal.say("Wrote " + folder.path().resolve("model.yaml").normalize() + " and "
                + folder.path().resolve("fit.svg").normalize() + ".");
        return Exit.DONE;
    }

    private Trace read(Terminal terminal) {
        TraceFile read = TraceFile.read(file, file.toString(), terminal::warn);
        Trace trace = read.model();
        if (trace.flips() == 0) {
            throw new ConfigException(
                    file + ": holds no flips, which is too few to tell how the line fails; record for longer");
        }
        if (trace.length().isEmpty()) {
            terminal.warn(file + " gives no length, so it is taken to end with its last flip; "
                    + (read.versioned()
                            ? "noisewire writes the length last, so the file may be cut short"
                            : "to say otherwise, add the line '# length: N bits'"));
        }
        return trace;
    }
}
