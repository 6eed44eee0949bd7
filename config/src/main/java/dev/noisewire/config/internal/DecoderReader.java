package dev.noisewire.config.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Suggestions;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.SoftDecoder;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.stage.Codecs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code decoder}. */
final class DecoderReader {

    private final @Nullable Value written;
    private final List<String> names;

    DecoderReader(@Nullable Value written) {
        this.written = written;
        names = Sweep.each(written, Codecs.DECODERS.get(0), DecoderReader::name);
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
        return names.size();
    }

    List<LinkSettings> apply(LinkSettings link) {
        return names.stream().map(name -> withDecoder(link, name)).toList();
    }

    private LinkSettings withDecoder(LinkSettings link, String name) {
        try {
            return switch (name) {
                case "correct" -> link;
                case "detect" -> link.withDecoder(DecoderMode.DETECT);
                case "soft" -> link.withSoftDecoder(SoftDecoder.maximumLikelihood());
                default -> link.withSoftDecoder(SoftDecoder.chase(Integer.parseInt(name.replace("chase-", ""))));
            };
        } catch (BadParameterException e) {
            throw requireNonNull(written).error(e.problem());
        }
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
