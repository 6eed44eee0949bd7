package dev.noisewire.config.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Suggestions;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.SoftDecoder;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Names;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code decoder}, and refuses a soft decoder where its reliabilities could not reach it. */
public final class DecoderReader {
    public static final List<String> NAMES = Stream.concat(
                    Stream.of("correct", "detect", "soft"),
                    IntStream.rangeClosed(1, 8).mapToObj(bits -> "chase-" + bits))
            .toList();

    private final @Nullable Value written;
    private final List<String> names;

    DecoderReader(@Nullable Value written) {
        this.written = written;
        names = written == null
                ? NAMES.subList(0, 1)
                : written.alternatives().stream()
                        .map(DecoderReader::name)
                        .distinct()
                        .toList();
    }

    private static String name(Value value) {
        String name = Scalars.word(Scalars.nonEmpty(value))
                .replaceFirst("^chase ?(?=\\d)", "chase-")
                .replaceFirst("^hard$", "correct");
        if (!NAMES.contains(name)) {
            throw value.error("'" + Scalars.excerpt(value.text()) + "' is unknown; "
                    + (name.startsWith("chase")
                            ? "write chase-1 to chase-8, for the number of bits to test"
                            : Suggestions.mend(name, List.of("correct", "detect", "soft", "chase-4"))));
        }
        return name;
    }

    int size() {
        return names.size();
    }

    Stream<LinkSettings> apply(LinkSettings link) {
        return names.stream().map(name -> switch (name) {
            case "correct" -> link;
            case "detect" -> link.withDecoder(DecoderMode.DETECT);
            default ->
                soft(
                        link,
                        name.equals("soft")
                                ? SoftDecoder.maximumLikelihood()
                                : SoftDecoder.chase(Integer.parseInt(name.replace("chase-", ""))));
        });
    }

    private LinkSettings soft(LinkSettings link, SoftDecoder decoder) {
        try {
            return link.withSoftDecoder(decoder);
        } catch (BadParameterException e) {
            throw requireNonNull(written).error(e.problem());
        }
    }

    void check(Point point) {
        if (point.link().softDecoder().isPresent() && point.noise().soft().isEmpty()) {
            throw requireNonNull(written)
                    .error(Names.ofDecoder(point.link()) + " needs awgn or rayleigh noise, since "
                            + point.noise().name() + " gives no reliabilities");
        }
        if (point.link().softDecoder().isPresent() && point.transport() == Transport.TCP) {
            throw requireNonNull(written)
                    .error(Names.ofDecoder(point.link())
                            + " needs transport: memory, since tcp carries no reliabilities");
        }
    }

    /** For commands that get bits or bytes alone. */
    void requireHard() {
        names.stream().filter(name -> NAMES.indexOf(name) > 1).findFirst().ifPresent(name -> {
            throw requireNonNull(written)
                    .error(
                            name
                                    + " needs reliabilities, which this command's input does not carry; measure it with 'noisewire run'");
        });
    }
}
