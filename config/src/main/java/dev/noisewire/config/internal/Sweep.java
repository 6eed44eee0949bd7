package dev.noisewire.config.internal;

import dev.noisewire.config.internal.files.FileSource;
import dev.noisewire.config.internal.files.Source;
import dev.noisewire.config.internal.settings.CodeSetting;
import dev.noisewire.config.internal.settings.DataLink;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.NoiseSetting;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Sampling;
import dev.noisewire.config.internal.settings.Transport;
import dev.noisewire.config.internal.syntax.Quantity;
import dev.noisewire.config.internal.syntax.Ranges;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.Checksum;
import dev.noisewire.core.Code;
import dev.noisewire.core.Crc;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.crc.CrcName;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.stage.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every combination of a definition's settings. The code varies slowest and the noise fastest. */
final class Sweep {

    private final CodeReader codes;
    private final Definition definition;
    private final DecoderReader decoders;
    private final List<Long> depths;
    private final List<Long> payloads;
    private final List<Optional<Crc>> checksums;
    private final List<DataLink> lines;
    private final List<Source> sources;
    private final List<Transport> transports;
    private final List<Long> seeds;

    private final List<Sampling> samplings;
    private final List<NoiseReader> noises = new ArrayList<>();

    Sweep(Definition definition, boolean withoutStrength) {
        codes = new CodeReader(definition);
        double noiseSettings = 0;
        for (Value.Mapping map : definition.noiseMaps()) {
            noises.add(new NoiseReader(map, definition.noises, withoutStrength));
            noiseSettings += noises.get(noises.size() - 1).size();
            Ranges.checkSize(map.origin(), noiseSettings);
        }
        decoders = new DecoderReader(definition);
        this.definition = definition;
        depths = wholes(definition.get(Key.INTERLEAVE), Quantity.NUMBER, 1, 1, Limits.INTERLEAVE);
        payloads = wholes(definition.get(Key.FRAME_PAYLOAD), Quantity.BYTES, 1024, 1, Limits.PAYLOAD);
        checksums = each(
                definition.get(Key.FRAME_CHECKSUM), Optional.of(Crc.named(CrcName.CRC32C.name())), Sweep::checksum);
        lines = DataLinkReader.read(definition);
        sources = each(definition.get(Key.SOURCE), Source.Generated.RANDOM, Sweep::source);
        transports = choices(definition.get(Key.TRANSPORT), Transport.class);
        seeds = wholes(definition.get(Key.SEED), Quantity.NUMBER, 1, Long.MIN_VALUE, Long.MAX_VALUE);
        samplings = choices(definition.get(Key.SAMPLING), Sampling.class);
        double size = Stream.of(lines, depths, payloads, checksums, sources, transports, seeds, samplings)
                .mapToDouble(List::size)
                .reduce(noiseSettings * codes.size() * decoders.size(), (a, b) -> a * b);
        Ranges.checkSize(definition.origin(), size);
    }

    /** Returns the constants that are listed, or else the first, which is the default. */
    static <E extends Enum<E>> List<E> choices(@Nullable Value value, Class<E> type) {
        return each(value, type.getEnumConstants()[0], item -> Scalars.choice(item, type));
    }

    /** Reads each of a key's alternatives and drops repeats, or returns the default if the key is absent. */
    static <T> List<T> each(@Nullable Value value, T fallback, Function<Value, T> reader) {
        return value == null
                ? List.of(fallback)
                : value.alternatives().stream().map(reader).distinct().toList();
    }

    private static Optional<Crc> checksum(Value value) {
        String text = Scalars.nonEmpty(value);
        if (Scalars.word(text).equals(Names.of(Checksum.NONE))) {
            return Optional.empty();
        }
        Crc crc = value.checked(() -> Crc.named(text));
        CrcName.doubtOn(text).ifPresent(value::warn);
        return Optional.of(crc);
    }

    private static Source source(Value value) {
        if (value instanceof Value.Mapping map) {
            map.allowOnly(List.of("file"));
            return file(map.required("file", "{file: photo.bmp}"));
        }
        // The short form for flags, and what the results' source column holds.
        String[] parts = value.text().split("[:=]", 2);
        if (parts.length == 2 && Scalars.word(parts[0]).equals("file")) {
            return file(new Value.Scalar(parts[1].strip(), value.origin()));
        }
        if (value.text().contains(".") || value.text().contains("/")) {
            throw value.error("to send a file, write {file: " + value.text() + "}");
        }
        return Scalars.choice(value, Source.Generated.class);
    }

    private static Source file(Value path) {
        return path.origin().folder().once(path, FileSource.class, FileSource::read);
    }

    static List<Long> wholes(@Nullable Value value, Quantity quantity, long fallback, long min, long max) {
        return value == null ? List.of(fallback) : Ranges.wholes(value, quantity, min, max);
    }

    List<Point> points() {
        List<Point> points = new ArrayList<>();
        Map<Stage.Shape, List<NoiseSetting>> known = new HashMap<>();
        for (CodeSetting code : codes.read()) {
            links(code.code())
                    .forEach(link ->
                            addPoints(points, code, link, known.computeIfAbsent(FrameSize.shape(link), this::noises)));
        }
        decoders.requireUse();
        points.forEach(point -> Combinations.check(point, definition));
        return List.copyOf(points);
    }

    private List<NoiseSetting> noises(Stage.Shape shape) {
        return noises.stream()
                .flatMap(noise -> noise.settings(shape).stream())
                .distinct()
                .toList();
    }

    private Stream<LinkSettings> links(Code code) {
        return decoders.apply(withinLimit(() -> LinkSettings.of(code).withPayload(1))).stream()
                .flatMap(link -> depths.stream().map(depth -> withinLimit(() -> link.withInterleave(depth.intValue()))))
                .flatMap(link ->
                        payloads.stream().map(payload -> withinLimit(() -> link.withPayload(payload.intValue()))))
                .flatMap(link -> checksums.stream()
                        .map(crc -> crc.map(link::withCrc).orElseGet(() -> link.withChecksum(Checksum.NONE))));
    }

    private LinkSettings withinLimit(Supplier<LinkSettings> link) {
        try {
            return link.get();
        } catch (BadParameterException e) {
            throw definition.origin().error("a frame.payload " + e.problem());
        }
    }

    private void addPoints(List<Point> points, CodeSetting code, LinkSettings link, List<NoiseSetting> settings) {
        for (Source source : sources) {
            for (Transport transport : transports) {
                for (long seed : seeds) {
                    for (Sampling sampling : samplings) {
                        lines.forEach(line -> settings.forEach(noise ->
                                points.add(new Point(code, link, noise, source, transport, seed, line, sampling))));
                    }
                }
            }
        }
    }
}
