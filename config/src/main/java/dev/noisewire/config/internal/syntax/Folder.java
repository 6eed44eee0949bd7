package dev.noisewire.config.internal.syntax;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The folder that an experiment's paths are relative to. It also keeps the files that were read, and the warnings. */
public final class Folder {
    private final Function<String, Optional<Path>> paths;
    private final Map<String, Path> named = new LinkedHashMap<>();

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<List<Object>, Object> read = new HashMap<>();

    /** The function resolves a path, or returns nothing if that file may not be read. */
    public Folder(Function<String, Optional<Path>> paths) {
        this.paths = paths;
    }

    public static Folder at(Path folder) {
        return new Folder(text -> Optional.of(folder.resolve(text)));
    }

    Path resolve(Value value) {
        String text = Scalars.nonEmpty(value);
        try {
            Path path = paths.apply(text)
                    .orElseThrow(() -> value.error("'" + text + "' names a file, which cannot be read here"));
            named.put(text, path);
            return path;
        } catch (InvalidPathException e) {
            throw value.error("'" + text + "' is not a usable path: " + e.getReason());
        }
    }

    public boolean holds(String text) {
        try {
            return paths.apply(text).filter(Files::isRegularFile).isPresent();
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Returns the files by their paths as written. */
    public Map<String, Path> named() {
        return named;
    }

    /** Reads a file only once, however often an experiment names it. */
    public <T> T once(Value value, Class<T> type, Function<Value, T> reader) {
        return type.cast(read.computeIfAbsent(List.of(type, value.text()), unused -> reader.apply(value)));
    }

    /** Empties the cache, so that the next experiment reads the files again. */
    public void forget() {
        read.clear();
    }

    public Set<String> warnings() {
        return warnings;
    }
}
