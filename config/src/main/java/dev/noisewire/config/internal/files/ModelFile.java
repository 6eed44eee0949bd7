package dev.noisewire.config.internal.files;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.config.internal.syntax.Folder;
import dev.noisewire.config.internal.syntax.Quantity;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.config.internal.syntax.YamlReader;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Seeds;
import dev.noisewire.core.internal.noise.Markov;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.noise.Recording;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Markov chain in YAML, with the size of the recording that it was fitted to. */
public record ModelFile(String path, MarkovChannel model, Optional<Recording> recording) implements NoiseFile {
    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 1 << 20;
    private static final String EXAMPLE = "{flip: [0, 0.5], transitions: [[0.999, 0.001], [0.1, 0.9]]}";

    public static ModelFile read(Value name) {
        Path file = name.path();
        try {
            return parse(
                    TextFile.read(file, MAX_BYTES),
                    name.text(),
                    file,
                    name.origin().folder());
        } catch (ConfigException e) {
            throw name.error(String.valueOf(e.getMessage()));
        }
    }

    /** Reads the text that a file of this name will hold. */
    public static ModelFile parse(String text, String name) {
        return parse(text, name, Path.of(name), Folder.at(Path.of("")));
    }

    private static ModelFile parse(String text, String name, Path file, Folder folder) {
        Value document =
                YamlReader.read(text, line -> file + ":" + line, "", folder).orElse(null);
        if (!(document instanceof Value.Mapping map)) {
            throw new ConfigException(file + ": is not a noise model, such as " + EXAMPLE
                    + "; if it is a trace, 'noisewire fit' makes a model from it");
        }
        requireFormat(map.entries().get("format"));
        map.allowOnly(List.of("format", "flip", "transitions", "recording"));
        return new ModelFile(
                name,
                chain(map),
                Optional.ofNullable(map.entries().get("recording")).map(ModelFile::recording));
    }

    private static void requireFormat(@Nullable Value format) {
        if (format != null && whole(format, 1) != FORMAT) {
            throw format.error("this noisewire reads models of format " + FORMAT + "; a newer release is needed");
        }
    }

    private static MarkovChannel chain(Value.Mapping map) {
        Value flip = map.required("flip", EXAMPLE);
        Value transitions = map.required("transitions", EXAMPLE);
        List<Value> rows = transitions.alternatives();
        try {
            return Markov.of(
                    chances(flip), rows.stream().map(ModelFile::chances).toArray(double[][]::new));
        } catch (BadParameterException e) {
            Value place = IntStream.range(0, rows.size())
                    .filter(row -> Markov.rowName(row).equals(e.parameter()))
                    .mapToObj(rows::get)
                    .findFirst()
                    .orElse(e.parameter().startsWith("flip") ? flip : transitions);
            throw new ConfigException(place.origin().place() + ": " + e.getMessage());
        }
    }

    private static double[] chances(Value list) {
        return list.alternatives().stream()
                .mapToDouble(value -> Scalars.real(value, Scalars.number(value, Quantity.PROBABILITY)))
                .toArray();
    }

    private static Recording recording(Value value) {
        if (!(value instanceof Value.Mapping map)) {
            throw value.error("expected a map, such as {bits: 1e6, flips: 300}");
        }
        map.allowOnly(List.of("bits", "flips", "packets", "lost", "longest-packet"));
        ToLongFunction<String> optional =
                key -> Optional.ofNullable(map.entries().get(key))
                        .map(count -> whole(count, 0))
                        .orElse(0L);
        return new Recording(
                whole(map.required("bits", "{bits: 1e6}"), 1),
                optional.applyAsLong("flips"),
                optional.applyAsLong("packets"),
                optional.applyAsLong("lost"),
                optional.applyAsLong("longest-packet"));
    }

    private static long whole(Value value, long least) {
        return Scalars.whole(value, Scalars.number(value, Quantity.NUMBER), least, Long.MAX_VALUE / 2);
    }

    /** Returns the text of a model file. */
    public static String write(MarkovChannel chain, Recording recording) {
        Function<IntToDoubleFunction, String> list = chance -> IntStream.range(0, chain.states())
                .mapToObj(state -> Numbers.rounded(chance.applyAsDouble(state), 12))
                .collect(joining(", ", "[", "]\n"));
        StringBuilder text = new StringBuilder("# A noise model for noisewire. Use it as markov:file=model.yaml.\n");
        text.append("format: " + FORMAT + "\n# The chance of a flip in each state.\nflip: ")
                .append(list.apply(chain::flip));
        text.append("# The chance, at each bit, of a step from the row's state to the column's.\ntransitions:\n");
        IntStream.range(0, chain.states())
                .forEach(from -> text.append("  - ").append(list.apply(to -> chain.step(from, to))));
        text.append("# What it was fitted to.\nrecording:\n  bits: " + recording.bits() + "\n  flips: "
                + recording.flips() + "\n");
        if (recording.packets() > 0) {
            text.append("  packets: " + recording.packets() + "\n  lost: " + recording.lost() + "\n  longest-packet: "
                    + recording.longestPacket() + "\n");
        }
        return text.toString();
    }

    @Override
    public String toString() {
        long digest = 0;
        for (int from = 0; from < model.states(); from++) {
            digest = Seeds.derive(digest, Double.doubleToLongBits(model.flip(from)));
            for (int to = 0; to < model.states(); to++) {
                digest = Seeds.derive(digest, Double.doubleToLongBits(model.step(from, to)));
            }
        }
        return Long.toHexString(digest);
    }
}
