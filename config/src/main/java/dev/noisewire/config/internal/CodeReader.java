package dev.noisewire.config.internal;

import dev.noisewire.core.Code;
import dev.noisewire.core.Conventions;
import dev.noisewire.core.Layout;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import dev.noisewire.core.internal.code.CodeName;
import dev.noisewire.core.internal.code.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Expands {@code code} and the conventions into every distinct code. */
public final class CodeReader {
    private CodeReader() {}

    public static List<CodeSetting> read(Definition definition) {
        List<CodeSetting> codes = new ArrayList<>();
        List<Parity> parities = Sweep.choices(definition.get(Key.PARITY), Parity.class);
        List<Layout> layouts = Sweep.choices(definition.get(Key.LAYOUT), Layout.class);
        List<OverallParity> places = Sweep.choices(definition.get(Key.OVERALL_PARITY), OverallParity.class);
        Value names = definition.required(Key.CODE, "hamming-7-4");

        for (Value value : Commas.rejoin(names.alternatives(), "\\D+\\d+", "\\d+ *\\)?")) {
            if (isMatrix(value)) {
                codes.add(new CodeSetting(MatrixFile.read(value), null, null, null));
                continue;
            }
            CodeName name = name(value);
            Family family = name.family();
            for (Parity parity : family.hasParity() ? parities : List.of(Parity.EVEN)) {
                for (Layout layout : family.hasLayout() ? layouts : List.of(Layout.POSITIONAL)) {
                    for (OverallParity place : family.hasOverallParity() ? places : List.of(OverallParity.LAST)) {
                        codes.add(new CodeSetting(
                                Code.named(name.toString(), new Conventions(parity, layout, place)),
                                family.hasParity() ? parity : null,
                                family.hasLayout() ? layout : null,
                                family.hasOverallParity() ? place : null));
                    }
                }
            }
        }
        requireUse(definition.get(Key.PARITY), parities, codes, CodeSetting::parity, "hamming, secded and parity");
        requireUse(definition.get(Key.LAYOUT), layouts, codes, CodeSetting::layout, "hamming and secded");
        requireUse(definition.get(Key.OVERALL_PARITY), places, codes, CodeSetting::overallParity, "secded");
        return codes.stream().distinct().toList();
    }

    /** A code's name has no dot or slash, and wins over a file of that name. */
    private static boolean isMatrix(Value value) {
        String text = Scalars.nonEmpty(value);
        return text.matches(".*[./\\\\].*")
                || (!CodeName.isName(text) && value.origin().folder().holds(text));
    }

    private static CodeName name(Value value) {
        String text = Scalars.nonEmpty(value);
        try {
            return CodeName.parse(text);
        } catch (IllegalArgumentException e) {
            if (text.matches(".*,\\s*\\p{L}.*")) {
                throw value.error(Commas.needsBrackets(text));
            }
            String family = Scalars.word(text).replaceFirst("[^a-z].*", "");
            throw value.error(Suggestions.closest(family, Scalars.names(Family.class))
                    .filter(meant -> !meant.equals(family))
                    .map(meant -> "'" + text + "' is not a code; did you mean '" + meant
                            + text.substring(family.length()) + "'?")
                    .orElse(String.valueOf(e.getMessage())));
        }
    }

    /** A convention that no code here has would otherwise be ignored in silence. */
    private static <E extends Enum<E>> void requireUse(
            @Nullable Value value,
            List<E> chosen,
            List<CodeSetting> codes,
            Function<CodeSetting, @Nullable E> convention,
            String families) {
        boolean isDefault = chosen.stream().allMatch(choice -> choice.ordinal() == 0);
        if (value != null && !isDefault && codes.stream().map(convention).allMatch(Objects::isNull)) {
            throw value.error("applies only to " + families + " codes, and there are none here; remove it");
        }
    }
}
