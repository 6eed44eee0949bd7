package dev.noisewire.cli.internal.command;

import dev.noisewire.experiment.internal.run.LocalWorkers;
import picocli.CommandLine.Option;

final class ThreadsOption {
    @Option(names = "--threads", paramLabel = "N", description = "How many cores to use; all by default.")
    int threads = Runtime.getRuntime().availableProcessors();

    int count(Subcommand command) {
        if (threads < 1 || threads > LocalWorkers.MAX_THREADS) {
            throw command.badUsage("--threads must be from 1 to " + LocalWorkers.MAX_THREADS + ", but is " + threads);
        }
        return threads;
    }
}
