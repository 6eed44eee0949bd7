package dev.noisewire.spark.internal;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Point;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkFiles;

/**
 * What an executor needs to make the same points as the driver.
 *
 * @param files Spark's name for each file, by its path as the experiment writes it
 */
record Shipment(String definition, Map<String, String> files) implements Serializable {
    List<Point> points() {
        Map<String, Path> paths = new HashMap<>();
        files.forEach((written, name) -> paths.put(written, Path.of(SparkFiles.get(name))));
        return Definition.parse(definition, "the shipped experiment", paths)
                .experiment()
                .points();
    }
}
