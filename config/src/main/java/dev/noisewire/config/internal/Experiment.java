package dev.noisewire.config.internal;

import java.util.List;
import java.util.Map;

/**
 * A checked experiment, ready to run.
 *
 * @param definition maps, lists, numbers and strings that, as JSON, make an experiment file for it
 */
public record Experiment(String name, List<Point> points, Stop stop, Map<String, Object> definition) {}
