package dev.noisewire.config.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What the paths in an experiment are relative to. It remembers the files that were named. */
final class Folder {
    private final Function<String, Optional<Path>> paths;
    private final Map<String, Path> named = new LinkedHashMap<>();

    /** Takes a function that gives nothing where a file may not be named. */
    Folder(Function<String, Optional<Path>> paths) {
        this.paths = paths;
    }

    static Folder at(Path folder) {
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

    boolean holds(String text) {
        try {
            return paths.apply(text).filter(Files::isRegularFile).isPresent();
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Returns the files by their paths as written. */
    Map<String, Path> named() {
        return named;
    }
}
