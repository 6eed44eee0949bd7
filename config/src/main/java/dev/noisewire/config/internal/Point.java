package dev.noisewire.config.internal;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.frame.Fingerprint;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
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
        settings.put(Key.CODE.column(), link.code().name());
        settings.put("n", (long) link.code().n());
        settings.put("k", (long) link.code().k());
        settings.put(Key.PARITY.column(), nameOf(code.parity()));
        settings.put(Key.LAYOUT.column(), nameOf(code.layout()));
        settings.put(Key.OVERALL_PARITY.column(), nameOf(code.overallParity()));
        settings.put(Key.DECODER.column(), Names.of(link.decoder()));
        settings.put(Key.INTERLEAVE.column(), (long) link.interleave());
        settings.put(Key.FRAME_PAYLOAD.column(), (long) link.payload());
        settings.put(Key.FRAME_CHECKSUM.column(), Names.of(link.checksum()));
        settings.put(Key.SOURCE.column(), source.label());
        settings.put(Key.TRANSPORT.column(), Names.of(transport));
        settings.put(Key.SEED.column(), seed);
        settings.put(Key.NOISE.column(), noise.name());
        settings.put(Key.NOISE_HITS.column(), Names.of(noise.hits()));
        for (NoiseKey key : NoiseKey.values()) {
            Object value = noise.parameters().get(key);
            settings.put(key.column(), value instanceof TraceFile trace ? trace.path() : value);
        }
        if (noise.underflows()) {
            settings.put(NoiseKey.P.column(), null);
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

    private static @Nullable String nameOf(@Nullable Enum<?> convention) {
        return convention == null ? null : Names.of(convention);
    }
}
