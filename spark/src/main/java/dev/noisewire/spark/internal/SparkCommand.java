package dev.noisewire.spark.internal;

import dev.noisewire.cli.internal.command.MeasuringCommand;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.experiment.internal.run.Workers;
import picocli.CommandLine.Command;

/** The main class for spark-submit: {@code noisewire run}, with the cluster's cores for workers. */
@Command(
        description = "Measure the error rates at every point of an experiment, on Apache Spark.",
        footer = "  spark-submit --master spark://HOST:7077 noisewire-spark.jar campaign.yaml --out results/campaign")
public final class SparkCommand extends MeasuringCommand {
    private SparkCommand() {}

    public static void main(String[] args) {
        System.exit(new SparkCommand().execute("spark-submit noisewire-spark.jar", args));
    }

    @Override
    protected Workers workers(Experiment experiment) {
        return new SparkWorkers(experiment);
    }
}
