package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Terminal;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.experiment.internal.run.LocalWorkers;
import dev.noisewire.experiment.internal.run.Workers;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Measure the error rates at every point of an experiment. A broken run resumes.",
        footer = {
            "  noisewire run --code hamming-7-4 --noise bsc:p=1e-3",
            "  noisewire run --code none,secded-8-4 --noise bsc:p=1e-3,1e-2 --plot goodput",
            "  noisewire run examples/hamming.yaml"
        })
public final class RunCommand extends MeasuringCommand {
    @Mixin
    ThreadsOption threads = new ThreadsOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        threads.count(this);
        return super.run(terminal);
    }

    @Override
    protected Workers workers(Experiment experiment) {
        return new LocalWorkers(experiment.points(), threads.count(this));
    }
}
