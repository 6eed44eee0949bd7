package dev.noisewire.config.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.files.MatrixFile;
import dev.noisewire.config.internal.settings.CodeSetting;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.syntax.Commas;
import dev.noisewire.config.internal.syntax.Quantity;
import dev.noisewire.config.internal.syntax.Ranges;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Suggestions;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.Code;
import dev.noisewire.core.Conventions;
import dev.noisewire.core.Layout;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.code.CodeName;
import dev.noisewire.core.internal.code.Family;
import dev.noisewire.core.internal.code.Polynomials;
import dev.noisewire.core.internal.code.ReedSolomon;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Expands {@code code} and the conventions into every distinct code. Codes are built lazily, so that an oversized sweep
 * is refused first.
 */
final class CodeReader {
    private static final int LONGEST_NAME = 4096;

    private final Definition definition;
    private final List<Parity> parities;
    private final List<Layout> layouts;
    private final List<OverallParity> places;

    /** Keyed by what was written, so that a code which is listed twice is built once. */
    private final Map<List<Object>, Supplier<CodeSetting>> codes = new LinkedHashMap<>();

    CodeReader(Definition definition) {
        this.definition = definition;
        parities = Sweep.choices(definition.get(Key.PARITY), Parity.class);
        layouts = Sweep.choices(definition.get(Key.LAYOUT), Layout.class);
        places = Sweep.choices(definition.get(Key.OVERALL_PARITY), OverallParity.class);
        Value names = definition.required(Key.CODE, "hamming-7-4");
        Set<Object> seen = new HashSet<>();
        for (Value value : Commas.rejoin(names.alternatives(), CodeReader::continuesName)) {
            if (!seen.add(value.plain())) {
                continue;
            }
            if (value instanceof Value.Mapping map) {
                addDefined(map);
            } else if (definition.codes.containsKey(Scalars.word(value.text()))) {
                add(List.of(value.text()), () -> requireNonNull(definition.codes.get(Scalars.word(value.text()))));
            } else if (isMatrix(value)) {
                add(List.of(value.text()), () -> MatrixFile.read(value, MatrixFile.Kind.UNLABELLED, ""));
            } else if (name(value).family() == Family.RS) {
                addReedSolomon(name(value), value);
            } else {
                addNamed(name(value));
            }
            Ranges.checkSize(names.origin(), codes.size());
        }
    }

    private static boolean continuesName(String before, String next) {
        return next.matches("(\\w{1,5} ?= ?)?\\d+ *\\)?") && before.matches("\\D+\\d+|[^\\d(]*\\([^)]*");
    }

    int size() {
        return codes.size();
    }

    List<CodeSetting> read() {
        List<CodeSetting> settings =
                codes.values().stream().map(Supplier::get).distinct().toList();
        requireUse(Key.PARITY, parities, settings.stream().map(CodeSetting::parity), "hamming, secded and parity");
        requireUse(Key.LAYOUT, layouts, settings.stream().map(CodeSetting::layout), "hamming and secded");
        requireUse(Key.OVERALL_PARITY, places, settings.stream().map(CodeSetting::overallParity), "secded");
        if (settings.stream().allMatch(setting -> setting.code().symbolBits() == 1)) {
            EnumSet.range(Key.SYMBOL_BITS, Key.FIRST_ROOT).forEach(key -> refuseIfGiven(key, "rs"));
        }
        return settings;
    }

    /** A field polynomial that is given alone also says how large the symbols are. */
    private void addReedSolomon(CodeName name, Value written) {
        Value sizes = definition.get(Key.SYMBOL_BITS);
        Value fields = definition.get(Key.FIELD_POLYNOMIAL);
        List<Long> roots =
                Sweep.wholes(definition.get(Key.FIRST_ROOT), Quantity.NUMBER, 0, 0, 1 << ReedSolomon.MOST_BITS);
        List<Long> bits = Sweep.wholes(
                sizes,
                Quantity.BITS,
                ReedSolomon.usualSymbolBits(name.n()),
                ReedSolomon.LEAST_BITS,
                ReedSolomon.MOST_BITS);
        if (sizes == null && fields == null && ReedSolomon.isSymbolSizeAGuess(name.n())) {
            written.warn(name + " is taken to have symbols of " + bits.get(0)
                    + " bits, which its name does not say; give symbol-bits as your standard has it");
        }
        for (long size : bits) {
            List<Long> polynomials = fields == null
                    ? List.of((long) ReedSolomon.usualPolynomial((int) size))
                    : fields.alternatives().stream()
                            .map(field -> field.checked(() -> polynomial(Scalars.nonEmpty(field))))
                            .toList();
            for (long polynomial : polynomials) {
                int degree = Polynomials.degree(polynomial);
                boolean usable =
                        degree >= ReedSolomon.LEAST_BITS && degree <= ReedSolomon.MOST_BITS && name.n() < 1 << degree;
                int symbolBits = sizes == null && usable ? degree : (int) size;
                roots.forEach(root -> add(
                        List.of(name, symbolBits, polynomial, root),
                        () -> reedSolomon(name, symbolBits, polynomial, root.intValue(), written)));
                Ranges.checkSize(written.origin(), codes.size());
            }
        }
    }

    private Code reedSolomon(CodeName name, int symbolBits, long polynomial, int firstRoot, Value written) {
        try {
            AlgebraicCode checked = ReedSolomon.of(name.n(), name.k(), symbolBits, polynomial, firstRoot);
            return Code.reedSolomon(name.n(), name.k(), checked.fieldPolynomial(), firstRoot);
        } catch (BadParameterException e) {
            throw written.error(name + ": " + e.getMessage());
        }
    }

    private void add(List<Object> written, Supplier<Code> code) {
        codes.putIfAbsent(written, () -> new CodeSetting(code.get(), null, null, null));
    }

    private void addNamed(CodeName name) {
        Family family = name.family();
        for (Parity parity : family.hasParity() ? parities : List.of(Parity.EVEN)) {
            for (Layout layout : family.hasLayout() ? layouts : List.of(Layout.POSITIONAL)) {
                for (OverallParity place : family.hasOverallParity() ? places : List.of(OverallParity.LAST)) {
                    Conventions conventions = new Conventions(parity, layout, place);
                    codes.putIfAbsent(
                            List.of(name, conventions),
                            () -> new CodeSetting(
                                    Code.named(name.toString(), conventions),
                                    family.hasParity() ? parity : null,
                                    family.hasLayout() ? layout : null,
                                    family.hasOverallParity() ? place : null));
                }
            }
        }
    }

    private void addDefined(Value.Mapping map) {
        map.allowOnly(List.of("generator", "polynomial", "n", "file", "offset"));
        String form = Stream.of("generator", "polynomial", "file")
                .filter(map.entries()::containsKey)
                .findFirst()
                .orElseThrow(() -> map.error(
                        "write {generator: FILE}, {polynomial: 0x769, n: 31} or {file: FILE, offset: \"1010\"}"));
        String companion = form.equals("polynomial") ? "n" : form.equals("file") ? "offset" : form;
        map.entries().forEach((key, value) -> {
            if (!key.equals(form) && !key.equals(companion)) {
                throw value.error("does not go with '" + form + "'; remove one of them");
            }
        });
        for (Value value : map.required(form, "").alternatives()) {
            switch (form) {
                case "generator" ->
                    add(List.of(form, value.text()), () -> MatrixFile.read(value, MatrixFile.Kind.GENERATOR, ""));
                case "polynomial" -> addCyclic(value, map.required("n", "{polynomial: 0x769, n: 31}"));
                default -> addChecks(value, map.entries().get("offset"));
            }
            Ranges.checkSize(map.origin(), codes.size());
        }
    }

    private void addChecks(Value file, @Nullable Value offsets) {
        if (offsets == null) {
            add(List.of(file.text()), () -> MatrixFile.read(file, MatrixFile.Kind.UNLABELLED, ""));
            return;
        }
        for (Value offset : offsets.alternatives()) {
            String bits = Scalars.nonEmpty(offset).replaceAll("[ _]", "");
            if (!bits.matches("[01]+")) {
                throw offset.error("must be a 0 or a 1 for each row of the matrix, as in \"1010\"");
            }
            add(List.of("offset", file.text(), bits), () -> MatrixFile.read(file, MatrixFile.Kind.PARITY_CHECK, bits));
        }
    }

    private void addCyclic(Value written, Value lengths) {
        long polynomial = written.checked(() -> polynomial(Scalars.nonEmpty(written)));
        for (long n : Ranges.wholes(lengths, Quantity.BITS, 2, Limits.CODEWORD_BITS)) {
            add(List.of(polynomial, n), () -> {
                Code code = written.checked(() -> Code.withPolynomial(polynomial, (int) n));
                if (n - code.k() > 1
                        && IntStream.range(1, code.n()).anyMatch(position -> code.column(position) == code.column(0))) {
                    written.warn(code + " is longer than the period of " + Polynomials.terms(polynomial)
                            + ", so it corrects nothing; is the top term missing?");
                }
                return code;
            });
        }
    }

    private static long polynomial(String written) {
        String text = written.toLowerCase(Locale.ROOT);
        if (text.matches("0x\\p{XDigit}{1,15}|0o[0-7]{1,20}")) {
            return Long.parseLong(text.substring(2), text.charAt(1) == 'x' ? 16 : 8);
        }
        return Polynomials.parse(text).orElseGet(() -> {
            if (!text.matches("[1-9]\\d{0,17}")) {
                throw new IllegalArgumentException(
                        "'" + Scalars.excerpt(written) + "' is no polynomial; write it like 0x13, 10011 or x^4+x+1");
            }
            if (text.matches("[0-7]{2,}")) {
                throw new IllegalArgumentException(text + " could be decimal or octal; write "
                        + Polynomials.hex(Long.parseLong(text)) + " or 0o" + text);
            }
            return Long.parseLong(text);
        });
    }

    /** A code's name has no dot or slash, and wins over a file of that name. */
    private static boolean isMatrix(Value value) {
        String text = Scalars.nonEmpty(value);
        if (text.length() > LONGEST_NAME) {
            throw value.error(
                    "'" + Scalars.excerpt(text) + "' is longer than the limit of " + LONGEST_NAME + " characters");
        }
        return text.matches(".*[./\\\\].*")
                || (!CodeName.isName(text) && value.origin().folder().holds(text));
    }

    private static CodeName name(Value value) {
        String text = Scalars.nonEmpty(value);
        try {
            return CodeName.parse(text);
        } catch (IllegalArgumentException e) {
            if (text.matches(".*,\\s*\\p{L}.*") && !CodeName.isName(text)) {
                throw value.error(Commas.needsBrackets(text));
            }
            String family = Scalars.word(text).replaceFirst("(?s)[^a-z].*", "");
            throw value.error(Suggestions.closest(family, Scalars.names(Family.class))
                    .filter(meant -> !meant.equals(family) && !CodeName.isName(text) && !CodeName.isNotModelled(text))
                    .map(meant -> "'" + text + "' is not a code; did you mean '" + meant
                            + text.substring(family.length()) + "'?")
                    .orElse(String.valueOf(e.getMessage())));
        }
    }

    /** A convention that no code here has would otherwise be ignored in silence. */
    private void requireUse(Key key, List<? extends Enum<?>> chosen, Stream<?> used, String families) {
        if (chosen.stream().anyMatch(choice -> choice.ordinal() > 0) && used.allMatch(Objects::isNull)) {
            refuseIfGiven(key, families);
        }
    }

    private void refuseIfGiven(Key key, String families) {
        Value value = definition.get(key);
        if (value != null) {
            throw value.error("applies only to " + families + " codes, and there are none here; remove it");
        }
    }
}
