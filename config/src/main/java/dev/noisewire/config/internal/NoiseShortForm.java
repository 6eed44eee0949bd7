package dev.noisewire.config.internal;

import dev.noisewire.config.internal.settings.NoiseKey;
import dev.noisewire.config.internal.syntax.Commas;
import dev.noisewire.config.internal.syntax.Flags;
import dev.noisewire.config.internal.syntax.Origin;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.internal.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads noise that is written as {@code bsc:p=1e-3}. */
final class NoiseShortForm {
    private NoiseShortForm() {}

    /** Returns a noise map as it is, or the map that {@code model:key=value,…} stands for. */
    static Value.Mapping expand(Value noise) {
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
                        : Flags.splitAtCommas(parts[1]).stream())
                .<Value>map(item -> new Value.Scalar(item, origin))
                .toList();
        // A comma starts another key only where a name follows, so p=0.1,0.2 is a list.
        for (Value assignment : Commas.rejoin(items, (before, next) -> !next.contains("="))) {
            String[] pair = assignment.text().split("=", 2);
            if (pair.length < 2) {
                NoiseKey strength = NoiseReader.kinds(new Value.Mapping(entries, origin), Set.of())
                        .get(0)
                        .strength()
                        .orElseThrow(() -> noise.error("none takes no keys"));
                throw noise.error(
                        "expected MODEL:KEY=VALUE, but found '" + Scalars.excerpt(noise.text()) + "'; did you mean "
                                + parts[0] + ":" + Names.of(strength) + "=" + Scalars.excerpt(parts[1]) + "?");
            }
            String key = Scalars.word(pair[0]);
            Value value = Flags.parse(pair[1], origin.child(key));
            Value earlier = entries.put(key, value);
            if (earlier != null) {
                throw value.duplicateOf(earlier);
            }
        }
        return new Value.Mapping(entries, origin);
    }

    /** Whether a list item continues the short form before it, rather than naming another model. */
    static boolean continues(String before, String next) {
        int colon = next.indexOf(':');
        boolean isKey = next.contains("=") && (colon < 0 || next.indexOf('=') < colon);
        return before.contains(":") && before.contains("=") && (isKey || Scalars.startsLikeANumber(next));
    }
}
