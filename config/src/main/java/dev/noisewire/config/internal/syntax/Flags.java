package dev.noisewire.config.internal.syntax;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Reads the values of flags: YAML, or a list with bare commas such as {@code 1,8,64}. */
public final class Flags {
    private static final long MAX_BYTES = 1L << 56;
    private static final double MAX_SECONDS = 1e9;

    private Flags() {}

    /** Reads a size, in the same forms as an experiment file has. */
    public static long bytes(String flag, String text) {
        Value value = scalar(flag, text);
        return Scalars.whole(value, Scalars.number(value, Quantity.BYTES), 0, MAX_BYTES);
    }

    /** Reads a whole number within limits. */
    public static int whole(String flag, String text, int min, int max) {
        Value value = scalar(flag, text);
        return (int) Scalars.whole(value, Scalars.number(value, Quantity.NUMBER), min, max);
    }

    /** Reads a time, in the same forms as an experiment file has. */
    public static Duration duration(String flag, String text) {
        return Duration.ofMillis((long) Math.ceil(1000 * Math.min(MAX_SECONDS, Scalars.seconds(scalar(flag, text)))));
    }

    /** Reads one of an enum's names. */
    public static <E extends Enum<E>> E choice(String flag, String text, Class<E> type) {
        return Scalars.choice(scalar(flag, text), type);
    }

    private static Value scalar(String flag, String text) {
        return new Value.Scalar(text.strip(), new Origin(flag, "", Folder.at(Path.of(""))));
    }

    public static Value parse(String text, Origin origin) {
        String value = text.strip();
        boolean isYaml = value.startsWith("[") || value.startsWith("{");
        if (origin.key().equals("name") || (origin.key().equals("noise") && !isYaml)) {
            return new Value.Scalar(value, origin);
        }
        List<String> items = value.contains(",") ? splitAtCommas(value) : List.of(value);
        if (items.size() > 1) {
            List<Value> values = items.stream().map(item -> parse(item, origin)).toList();
            return Commas.checked(new Value.Sequence(
                    values, items.stream().map(item -> !item.startsWith(" ")).toList(), origin));
        }
        return isYaml
                ? YamlReader.read(value, line -> origin.place(), origin.key(), origin.folder())
                        .orElseThrow()
                : new Value.Scalar(value, origin);
    }

    public static List<String> splitAtCommas(String text) {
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
