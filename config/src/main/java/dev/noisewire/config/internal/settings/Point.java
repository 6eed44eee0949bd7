package dev.noisewire.config.internal.settings;

import dev.noisewire.config.internal.files.Source;
import dev.noisewire.core.Erasures;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Seeds;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.crc.FrameCheck;
import dev.noisewire.core.internal.frame.Fingerprint;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.UserNoise;
import dev.noisewire.core.internal.stage.Codecs;
import dev.noisewire.core.internal.stage.Stage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One combination of an experiment's settings: one row of its results. */
public record Point(
        CodeSetting code,
        LinkSettings link,
        NoiseSetting noise,
        Source source,
        Transport transport,
        long seed,
        DataLink line,
        Sampling sampling) {
    public Point withNoise(NoiseSetting other) {
        return new Point(code, link, other, source, transport, seed, line, sampling);
    }

    /** Returns the same point with another link, and so perhaps with another share of Eb for each bit. */
    public Point withLink(CodeSetting setting, LinkSettings other) {
        return new Point(setting, other, noise.at(FrameSize.shape(other)), source, transport, seed, line, sampling);
    }

    public Point withLine(DataLink other) {
        return new Point(code, link, noise, source, transport, seed, other, sampling);
    }

    public Point withMethod(long otherSeed, Sampling otherSampling) {
        return new Point(code, link, noise, source, transport, otherSeed, line, otherSampling);
    }

    /** Returns the noise as this point's decoder needs it. */
    public ChannelModel channel() {
        return Stage.of(link).needsReliabilities() ? noise.model().soft().orElseThrow() : noise.model();
    }

    /** Whether its counts depend on a user's program, which may have changed since they were measured. */
    public boolean runsUsersProgram() {
        return Codes.parts(link.code()).anyMatch(Codes::isUsers) || noise.model() instanceof UserNoise;
    }

    /** Returns the value of the {@code code} column and tag. */
    public String codeName() {
        return link.code().name();
    }

    public long payloadBits() {
        return link.payload() * 8L;
    }

    /** Returns the bits that a frame takes on the user's line. */
    public long lineBits() {
        return 8L * (line.header() + FrameSize.of(link).bodyBytes());
    }

    /** Returns how many bits of a frame meet the noise. */
    public int exposedBits() {
        FrameSize size = FrameSize.of(link);
        return noise.hits() == NoiseSetting.Hits.BODY ? size.bodyBits() : size.wireBytes() * Byte.SIZE;
    }

    /** Returns nothing for a link that repeats no frame. */
    public Optional<Arq> arq() {
        return line.arq(lineBits());
    }

    /** Returns the seed of one of the point's random processes. */
    public long seedFor(String purpose) {
        return Seeds.derive(Seeds.derive(0, identity()), purpose);
    }

    /** Returns the goodput of a line with no noise. */
    public double payloadShare() {
        return (double) payloadBits() / (double) lineBits();
    }

    /** Returns what a column's share is multiplied by, or nothing if that takes the line's rate and none was given. */
    public Optional<Double> scale(Measure measure) {
        return switch (measure) {
            case GOODPUT -> Optional.of(payloadShare());
            case THROUGHPUT -> Optional.ofNullable(line.rate()).map(rate -> rate * payloadShare());
            case CORRUPT_FRAMES_PER_HOUR ->
                Optional.ofNullable(line.rate()).map(rate -> 3600 * rate / (double) lineBits());
            default -> Optional.of(1.0);
        };
    }

    /**
     * Returns text that holds everything a count depends on: the content of files but not their paths,
     * and not the transport. Seeds derive from it, so a new setting may add to it only when it is used.
     */
    public String identity() {
        return String.join(
                        ";",
                        link.code().n() + "," + link.code().k() + "," + Integer.toHexString(Fingerprint.of(link)),
                        Codecs.decoderName(link),
                        link.interleave() + "," + link.payload() + "," + FrameCheck.identity(link),
                        noise.identity(),
                        source.identity(),
                        Long.toString(seed))
                + (sampling == Sampling.PLAIN ? "" : ";" + Names.of(sampling))
                + (link.erasures() == Erasures.NONE ? "" : ";erasures")
                + (line.loss() == 0 ? "" : ";loss=" + Numbers.exact(line.loss()))
                + arq().map(arq -> ";" + arq.identity()).orElse("");
    }

    /** Returns the settings by result column. Those that do not apply are null. */
    public Map<String, @Nullable Object> settings() {
        Map<String, @Nullable Object> settings = new LinkedHashMap<>();
        for (Key key : Key.ofPoints()) {
            settings.put(key.column(), key.cell(this));
            if (key == Key.CODE) {
                settings.put("n", (long) code.code().n());
                settings.put("k", (long) link.code().k());
            } else if (key == Key.NOISE_HITS) {
                Stream.of(NoiseKey.values())
                        .forEach(parameter -> settings.put(parameter.column(), noise.cell(parameter)));
            }
        }
        return settings;
    }

    /** Returns the settings without those that follow from others: n, k, a window or a timeout that was not given, and derived noise values. */
    public Map<String, @Nullable Object> givenSettings() {
        Map<String, @Nullable Object> settings = settings();
        settings.keySet().removeAll(Set.of("n", "k"));
        settings.put(Key.ARQ_WINDOW.column(), line.protocol().window().orElse(null));
        settings.put(Key.ACK_TIMEOUT.column(), line.protocol().timeout().orElse(null));
        for (NoiseKey key : NoiseKey.values()) {
            if (!noise.given().contains(key)) {
                settings.put(key.column(), null);
            }
        }
        return settings;
    }
}
