package dev.noisewire.config.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Suggestions;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.Erasures;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.SoftDecoder;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.stage.Codecs;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads {@code decoder} and {@code erasures}. Each code takes those of a list that suit it, but each must suit some code. */
final class DecoderReader {

    private final @Nullable Value written;
    private final List<String> names;

    private final @Nullable Value writtenErasures;
    private final List<Erasures> erasures;
    private final Set<Object> used = new HashSet<>();

    /** The last reason why each choice did not suit a code. */
    private final Map<Object, ConfigException> refusals = new LinkedHashMap<>();

    DecoderReader(Definition definition) {
        written = definition.get(Key.DECODER);
        names = Sweep.each(written, Codecs.DECODERS.get(0), DecoderReader::name);
        writtenErasures = definition.get(Key.ERASURES);
        erasures = Sweep.choices(writtenErasures, Erasures.class);
    }

    private static String name(Value value) {
        String name = Scalars.word(Scalars.nonEmpty(value))
                .replaceFirst("^chase ?(?=\\d)", "chase-")
                .replaceFirst("^hard$", "correct");
        if (!Codecs.DECODERS.contains(name)) {
            throw value.error("'" + Scalars.excerpt(value.text()) + "' is unknown; "
                    + (name.startsWith("chase")
                            ? "write chase-1 to chase-8, for the number of bits to test"
                            : Suggestions.mend(name, List.of("correct", "detect", "soft", "chase-4"))));
        }
        return name;
    }

    int size() {
        return names.size() * erasures.size();
    }

    List<LinkSettings> apply(LinkSettings link) {
        List<LinkSettings> links = names.stream()
                .flatMap(name -> attempt(name, written, () -> withDecoder(link, name)).stream())
                .flatMap(decoding -> erasures.stream()
                        .map(choice -> attempt(choice, writtenErasures, () -> decoding.withErasures(choice))
                                .orElse(decoding)))
                .distinct()
                .toList();
        if (links.isEmpty()) {
            throw requireNonNull(refusals.get(names.get(0)));
        }
        return links;
    }

    private Optional<LinkSettings> attempt(Object choice, @Nullable Value place, Supplier<LinkSettings> change) {
        try {
            LinkSettings link = change.get();
            used.add(choice);
            return Optional.of(link);
        } catch (BadParameterException e) {
            refusals.put(choice, requireNonNull(place).error(e.problem()));
            return Optional.empty();
        }
    }

    /** A choice that suited no code would otherwise be ignored in silence. */
    void requireUse() {
        refusals.forEach((choice, refusal) -> {
            if (!used.contains(choice)) {
                throw refusal;
            }
        });
    }

    private static LinkSettings withDecoder(LinkSettings link, String name) {
        return switch (name) {
            case "correct" -> link;
            case "detect" -> link.withDecoder(DecoderMode.DETECT);
            case "soft" -> link.withSoftDecoder(SoftDecoder.maximumLikelihood());
            default -> link.withSoftDecoder(SoftDecoder.chase(Integer.parseInt(name.replace("chase-", ""))));
        };
    }

    /** Refuses soft decoders, for commands whose input has no reliabilities. */
    void requireHard() {
        for (String name : names) {
            if (!name.equals("correct") && !name.equals("detect")) {
                throw requireNonNull(written)
                        .error(name + " needs reliabilities, which this command's input does not carry;"
                                + " measure it with 'noisewire run'");
            }
        }
    }
}
