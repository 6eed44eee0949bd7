package dev.noisewire.config.internal;

import dev.noisewire.core.internal.Names;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the values of flags, with their short forms: {@code 1,8,64} and {@code bsc:p=1e-3}. */
public final class Flags {
    private static final long MAX_BYTES = 1L << 56;
    private static final double MAX_SECONDS = 1e9;

    private Flags() {}

    /** Reads a size, in the same forms as an experiment file has. */
    public static long bytes(String flag, String text) {
        Value value = scalar(flag, text);
        return Scalars.whole(value, Scalars.number(value, Quantity.BYTES), 0, MAX_BYTES);
    }

    /** Reads a time, in the same forms as an experiment file has. */
    public static Duration duration(String flag, String text) {
        return Duration.ofMillis((long) Math.ceil(1000 * Math.min(MAX_SECONDS, Scalars.seconds(scalar(flag, text)))));
    }

    private static Value scalar(String flag, String text) {
        return new Value.Scalar(text.strip(), new Origin(flag, "", Folder.at(Path.of(""))));
    }

    static Value parse(String text, Origin origin) {
        String value = text.strip();
        boolean isYaml = value.startsWith("[") || value.startsWith("{");
        if (origin.key().equals(Key.NAME.path()) || (origin.key().equals(Key.NOISE.path()) && !isYaml)) {
            return new Value.Scalar(value, origin);
        }
        List<String> items = value.contains(",") ? splitAtCommas(value) : List.of(value);
        if (items.size() > 1) {
            List<Value> values = items.stream().map(item -> parse(item, origin)).toList();
            Commas.check(
                    values, items.stream().map(item -> !item.startsWith(" ")).toList());
            return new Value.Sequence(values, origin);
        }
        return isYaml
                ? YamlReader.read(value, line -> origin.place(), origin.key(), origin.folder())
                        .orElseThrow()
                : new Value.Scalar(value, origin);
    }

    /** Returns a noise map as it is, or the map that {@code model:key=value,…} stands for. */
    static Value.Mapping noiseMap(Value noise) {
        if (noise instanceof Value.Mapping map) {
            return map;
        }
        String[] parts = Scalars.nonEmpty(noise).split(":", 2);
        Origin origin = noise.origin();
        Map<String, Value> entries = new LinkedHashMap<>();
        entries.put(NoiseReader.MODEL, new Value.Scalar(parts[0].strip(), origin.child(NoiseReader.MODEL)));
        if (Scalars.startsLikeANumber(parts[0])) {
            throw noise.error("'" + Scalars.excerpt(noise.text()) + "' names no model; did you mean bsc:p="
                    + Scalars.excerpt(noise.text()) + "?");
        }
        List<Value> items = (parts.length == 1 || parts[1].isBlank()
                        ? Stream.<String>empty()
                        : splitAtCommas(parts[1]).stream())
                .<Value>map(item -> new Value.Scalar(item, origin))
                .toList();
        // A comma starts another key only where a name follows, so p=0.1,0.2 is a list.
        for (Value assignment : Commas.rejoin(items, (before, next) -> !next.contains("="))) {
            String[] pair = assignment.text().split("=", 2);
            if (pair.length < 2) {
                NoiseKey strength = NoiseReader.kinds(new Value.Mapping(entries, origin))
                        .get(0)
                        .keys()
                        .get(0);
                throw noise.error(
                        "expected MODEL:KEY=VALUE, but found '" + Scalars.excerpt(noise.text()) + "'; did you mean "
                                + parts[0] + ":" + Names.of(strength) + "=" + Scalars.excerpt(parts[1]) + "?");
            }
            String key = Scalars.word(pair[0]);
            Value value = parse(pair[1], origin.child(key));
            Value earlier = entries.put(key, value);
            if (earlier != null) {
                throw Definition.duplicate(value, earlier);
            }
        }
        return new Value.Mapping(entries, origin);
    }

    /** Whether an item of a list is more of the short form before it, not another model. */
    static boolean continuesNoise(String before, String next) {
        int colon = next.indexOf(':');
        boolean isKey = next.contains("=") && (colon < 0 || next.indexOf('=') < colon);
        return before.contains(":") && before.contains("=") && (isKey || Scalars.startsLikeANumber(next));
    }

    private static List<String> splitAtCommas(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (c == ',' && depth == 0) {
                items.add(text.substring(start, i));
                start = i + 1;
            }
        }
        items.add(text.substring(start));
        return items;
    }
}
