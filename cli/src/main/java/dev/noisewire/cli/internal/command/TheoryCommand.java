package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.OutputFormat;
import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.experiment.internal.Calculation;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        description = "Compute the exact error rates at every point, without measuring.",
        footer = {
            "  noisewire theory --code secded-72-64 --noise bsc:p=1e-12",
            "  noisewire theory --code hamming-7-4,golay-23-12 --noise awgn:ebn0-db=4:1:10"
        })
public final class TheoryCommand extends CalculatingCommand {
    private static final double WORTH_SAYING = 10;

    @Override
    public int run(Terminal terminal) throws IOException {
        Experiment experiment = definition().experiment();
        Advice.on(experiment).forEach(terminal::warn);
        Calculation calculation = new Calculation(experiment, output.format != OutputFormat.TABLE || out != null);
        if (calculation.seconds() > WORTH_SAYING) {
            terminal.say(
                    "note: this theory has many states to follow; allow about " + Text.duration(calculation.seconds()));
        }
        return calculate(terminal, experiment, calculation::execute, calculation::progress, calculation::cancel);
    }
}
