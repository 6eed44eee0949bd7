package dev.noisewire.config.internal;

import dev.noisewire.config.internal.settings.CodeSetting;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.syntax.Commas;
import dev.noisewire.config.internal.syntax.Ranges;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Suggestions;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.Code;
import dev.noisewire.core.Conventions;
import dev.noisewire.core.Layout;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import dev.noisewire.core.internal.code.Bch;
import dev.noisewire.core.internal.code.Chain;
import dev.noisewire.core.internal.code.CodeName;
import dev.noisewire.core.internal.code.ConvolutionalCode;
import dev.noisewire.core.internal.code.Family;
import dev.noisewire.core.internal.code.Polynomials;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Expands {@code code} and the conventions into every distinct code. */
final class CodeReader {
    private static final int LONGEST_NAME = 4096;
    private static final List<String> OF_CHAIN = List.of("outer", "inner");

    private final Definition definition;
    private final FieldReader fields;
    private final List<Parity> parities;
    private final List<Layout> layouts;
    private final List<OverallParity> places;
    private final Map<List<?>, Candidate> codes = new LinkedHashMap<>();

    /** Stored experiments give {@code field-polynomial} for their Reed-Solomon codes alone, so it goes to those if there are any. */
    private final boolean anyReedSolomon;

    private boolean bchTookField;

    CodeReader(Definition definition) {
        this.definition = definition;
        fields = new FieldReader(definition);
        parities = Sweep.choices(definition.get(Key.PARITY), Parity.class);
        layouts = Sweep.choices(definition.get(Key.LAYOUT), Layout.class);
        places = Sweep.choices(definition.get(Key.OVERALL_PARITY), OverallParity.class);
        Value names = definition.required(Key.CODE, "hamming-7-4");
        Set<Object> seen = new HashSet<>();
        List<List<List<Value>>> entries = Commas.rejoin(names.alternatives(), CodeReader::continuesName).stream()
                .filter(value -> seen.add(value.plain()))
                .map(this::parts)
                .toList();
        anyReedSolomon = entries.stream()
                .flatMap(parts -> parts.get(0).stream())
                .anyMatch(part -> family(part).equals(Optional.of(Family.RS)));
        for (List<List<Value>> parts : entries) {
            for (Conventions conventions : conventions()) {
                expand(parts, conventions, names).forEach(code -> codes.putIfAbsent(code.written(), code));
                Ranges.checkSize(names.origin(), codes.size());
            }
        }
    }

    private static boolean continuesName(String before, String next) {
        return next.matches("(\\w{1,5} ?= ?)?\\d+ *(\\) *(\\+.*)?|\\+\\D.*)?")
                && before.substring(before.lastIndexOf('+') + 1).matches("\\D+\\d+|[^\\d(]*\\([^)]*");
    }

    private List<Conventions> conventions() {
        return parities.stream()
                .flatMap(parity -> layouts.stream()
                        .flatMap(layout -> places.stream().map(place -> new Conventions(parity, layout, place))))
                .toList();
    }

    int size() {
        return codes.size();
    }

    List<CodeSetting> read() {
        List<CodeSetting> settings = codes.values().stream()
                .map(code -> code.setting().get())
                .distinct()
                .toList();
        requireUse(Key.PARITY, parities, settings.stream().map(CodeSetting::parity), "hamming, secded and parity");
        requireUse(Key.LAYOUT, layouts, settings.stream().map(CodeSetting::layout), "hamming and secded");
        requireUse(Key.OVERALL_PARITY, places, settings.stream().map(CodeSetting::overallParity), "secded");
        if (!anyReedSolomon) {
            Stream.of(Key.SYMBOL_BITS, Key.FIRST_ROOT, Key.ROOT_STEP).forEach(key -> refuseIfGiven(key, "rs"));
            if (!bchTookField) {
                refuseIfGiven(Key.FIELD_POLYNOMIAL, "rs and bch");
            }
        }
        return settings;
    }

    /** Returns the choices for a chain's outer code and for its inner one, or else the one code. */
    private List<List<Value>> parts(Value value) {
        if (value instanceof Value.Mapping map) {
            if (OF_CHAIN.stream().noneMatch(map.entries()::containsKey)) {
                return List.of(List.of(map));
            }
            map.allowOnly(OF_CHAIN);
            return OF_CHAIN.stream()
                    .map(key -> Commas.rejoin(
                            map.required(key, "{outer: rs-255-223, inner: conv-1/2}")
                                    .alternatives(),
                            CodeReader::continuesName))
                    .toList();
        }
        String text = Scalars.nonEmpty(value);
        if (text.length() > LONGEST_NAME) {
            throw value.error(
                    "'" + Scalars.excerpt(text) + "' is longer than the limit of " + LONGEST_NAME + " characters");
        }
        // A path may hold a plus sign too.
        Value first = new Value.Scalar(text.replaceFirst("(?s)\\s*\\+.*", ""), value.origin());
        if (!text.contains("+") || exists(value) || (!first.text().isEmpty() && isMatrix(first) && !exists(first))) {
            return List.of(List.of(value));
        }
        if (text.contains("{")) {
            throw value.error(
                    "write a chain whose part is a map as {outer: rs-255-223, inner: {convolutional: [7, 5]}}");
        }
        return value.checked(() -> Chain.split(text)).stream()
                .map(part -> List.<Value>of(new Value.Scalar(part, value.origin())))
                .toList();
    }

    private List<Candidate> expand(List<List<Value>> parts, Conventions conventions, Value place) {
        List<Candidate> chains = new ArrayList<>();
        for (Value outer : parts.get(0)) {
            List<Candidate> firsts = expand(outer, conventions, true);
            if (parts.size() == 1) {
                return firsts;
            }
            for (Value inner : parts.get(1)) {
                List<Candidate> seconds = expand(
                        inner, conventions, family(outer).filter(Family::isBch).isEmpty());
                Ranges.checkSize(place.origin(), chains.size() + (double) firsts.size() * seconds.size());
                firsts.forEach(first -> seconds.forEach(second -> chains.add(new Candidate(
                        List.of(first.written(), second.written()),
                        () -> outer.checked(() ->
                                first.setting().get().before(second.setting().get()))))));
            }
        }
        return chains;
    }

    private List<Candidate> expand(Value value, Conventions conventions, boolean takesField) {
        if (value instanceof Value.Mapping map) {
            return DefinedCodes.read(map);
        }
        String text = Scalars.nonEmpty(value);
        Code own = definition.codes.get(Scalars.word(text));
        if (own != null) {
            return List.of(Candidate.of(List.of(text), () -> own));
        }
        if (isMatrix(value)) {
            if (isLaterName(text)) {
                value.warn(text + " is read as the file of that name; rename the file to get the standard code");
            }
            return List.of(DefinedCodes.matrix(value));
        }
        if (ConvolutionalCode.isMeant(text)) {
            Code code = value.checked(() -> Code.named(text));
            return List.of(Candidate.of(List.of(code), () -> code));
        }
        boolean isBch = family(value).filter(Family::isBch).isPresent();
        if (isBch && takesField && fields.hasField() && !anyReedSolomon) {
            bchTookField = true;
            return fields.bch(value);
        }
        CodeName name = name(value);
        if (isBch && fields.hasField()) {
            value.warn(name + " keeps its usual field, since field-polynomial goes to "
                    + (anyReedSolomon ? "the Reed-Solomon codes here" : "the outer code")
                    + "; for another, give its generator as {polynomial: ..., n: " + name.n() + "}");
        } else if (isBch && Bch.isFieldAGuess(name)) {
            long field = Bch.usualPolynomial(name);
            value.warn(
                    name + " is taken to lie in GF(2^" + Polynomials.degree(field) + "), by " + Polynomials.hex(field)
                            + ", which its name does not say; give field-polynomial as your standard has it");
        }
        return name.family() == Family.RS ? fields.reedSolomon(name, value) : List.of(named(name, conventions));
    }

    private static Candidate named(CodeName name, Conventions conventions) {
        Family family = name.family();
        return new Candidate(
                List.of(
                        name,
                        family.hasParity() ? conventions.parity() : "",
                        family.hasLayout() ? conventions.layout() : "",
                        family.hasOverallParity() ? conventions.overallParity() : ""),
                () -> CodeSetting.named(name, conventions));
    }

    private Optional<Family> family(Value value) {
        return value instanceof Value.Scalar
                        && !definition.codes.containsKey(Scalars.word(value.text()))
                        && !isMatrix(value)
                ? CodeName.familyOf(value.text())
                : Optional.empty();
    }

    /** A block code's own name wins over a file of that name. Other names lose, since stored experiments may mean the file. */
    private static boolean isMatrix(Value value) {
        String text = Scalars.nonEmpty(value);
        return (text.matches(".*[./\\\\].*") && !isLaterName(text)) || (!CodeName.isName(text) && exists(value));
    }

    private static boolean isLaterName(String text) {
        return ConvolutionalCode.isMeant(text) || CodeName.standard(text).isPresent();
    }

    private static boolean exists(Value file) {
        return file.origin().folder().holds(file.text());
    }

    private static CodeName name(Value value) {
        String text = Scalars.nonEmpty(value);
        try {
            return CodeName.parse(text);
        } catch (IllegalArgumentException e) {
            if (text.matches(".*,\\s*\\p{L}.*") && !CodeName.isName(text)) {
                throw value.error(Commas.needsBrackets(text));
            }
            if (text.contains("+")) {
                throw value.error("a chain has two codes, and no more");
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
