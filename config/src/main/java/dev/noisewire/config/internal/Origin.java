package dev.noisewire.config.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a value was written.
 *
 * @param place {@code file:line}, or a flag
 * @param key the setting's dotted name; empty for a whole file
 * @param folder what paths in the value are relative to; null where no file may be named
 */
record Origin(String place, String key, @Nullable Path folder) {
    ConfigException error(String problem) {
        boolean obvious = key.isEmpty() || place.equals("--" + key.replace('.', '-'));
        return new ConfigException(place + ": " + (obvious ? "" : key + ": ") + problem);
    }

    Origin child(String name) {
        return new Origin(place, key.isEmpty() ? name : key + "." + name, folder);
    }
}
