package dev.noisewire.config.internal.syntax;

/**
 * Where a value was written.
 *
 * @param place {@code file:line}, or a flag
 * @param key the setting's dotted name; empty for a whole file
 * @param folder what paths in the value are relative to
 */
public record Origin(String place, String key, Folder folder) {
    public ConfigException error(String problem) {
        boolean obvious = key.isEmpty() || place.equals("--" + key.replace('.', '-'));
        return new ConfigException(place + ": " + (obvious ? "" : key + ": ") + problem);
    }

    public Origin child(String name) {
        return new Origin(place, key.isEmpty() ? name : key + "." + name, folder);
    }
}
