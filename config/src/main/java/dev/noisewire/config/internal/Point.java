package dev.noisewire.config.internal;

import dev.noisewire.config.internal.keys.Key;
import dev.noisewire.config.internal.keys.NoiseKey;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.frame.Fingerprint;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One combination of an experiment's settings: one row of its results. */
public record Point(
        CodeSetting code, LinkSettings link, NoiseSetting noise, Source source, Transport transport, long seed) {
    /**
     * Returns text that holds everything a count depends on: the content of files but not their paths,
     * and not the transport. Seeds derive from it, so a new setting may add to it only when it is used.
     */
    public String identity() {
        return String.join(
                ";",
                link.code().n() + "," + link.code().k() + "," + Integer.toHexString(Fingerprint.of(link)),
                Names.of(link.decoder()),
                link.interleave() + "," + link.payload() + "," + Names.of(link.checksum()),
                noise.identity(),
                source.identity(),
                Long.toString(seed));
    }

    /** Returns the settings by result column. Those that do not apply are null. */
    public Map<String, @Nullable Object> settings() {
        Map<String, @Nullable Object> settings = new LinkedHashMap<>();
        for (Key key : Key.ofPoints()) {
            settings.put(key.column(), key.cell(this));
            if (key == Key.CODE) {
                settings.put("n", (long) link.code().n());
                settings.put("k", (long) link.code().k());
            } else if (key == Key.NOISE_HITS) {
                Stream.of(NoiseKey.values())
                        .forEach(parameter -> settings.put(parameter.column(), noise.cell(parameter)));
            }
        }
        return settings;
    }

    /** Returns the settings without those that follow from others: n, k, and derived noise values. */
    public Map<String, @Nullable Object> givenSettings() {
        Map<String, @Nullable Object> settings = settings();
        settings.keySet().removeAll(Set.of("n", "k"));
        for (NoiseKey key : NoiseKey.values()) {
            if (!noise.given().contains(key)) {
                settings.put(key.column(), null);
            }
        }
        return settings;
    }
}
