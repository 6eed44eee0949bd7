package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.Advice;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.experiment.internal.Thresholds;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        description =
                "Find the worst noise that still meets a target, by exact theory. Give the noise without the value that is searched for: bsc, awgn, rayleigh, or gilbert-elliott:mean-burst=20.",
        footer = "  noisewire threshold --code golay24 --noise bsc --target residual_ber=1e-9")
public final class ThresholdCommand extends CalculatingCommand {
    @Override
    public int run(Terminal terminal) throws IOException {
        Experiment experiment = definition().experimentWithoutStrength();
        Advice.on(experiment).forEach(terminal::warn);
        Thresholds thresholds = new Thresholds(experiment);
        return calculate(terminal, experiment, thresholds::execute, thresholds::progress, thresholds::cancel);
    }
}
