package dev.noisewire.config.internal;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.files.MatrixFile;
import dev.noisewire.config.internal.settings.CodeSetting;
import dev.noisewire.config.internal.syntax.Quantity;
import dev.noisewire.config.internal.syntax.Ranges;
import dev.noisewire.config.internal.syntax.Scalars;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.Code;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.Require;
import dev.noisewire.core.internal.code.Bch;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.Polynomials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the maps that define one code: by a matrix file, a polynomial, or a shift register. */
final class DefinedCodes {
    /** The key that starts each form, and the one that may go with it. */
    private static final List<List<String>> FORMS = List.of(
            List.of("generator"),
            List.of("polynomial", "n"),
            List.of("file", "offset"),
            List.of("convolutional", "puncture"));

    private DefinedCodes() {}

    static List<Candidate> read(Value.Mapping map) {
        map.allowOnly(Stream.concat(FORMS.stream().flatMap(List::stream), Stream.of("outer", "inner"))
                .toList());
        List<String> keys = FORMS.stream()
                .filter(form -> map.entries().containsKey(form.get(0)))
                .findFirst()
                .orElseThrow(
                        () -> map.error(
                                "write {generator: FILE}, {polynomial: 0x769, n: 31}, {file: FILE, offset: \"1010\"} or {convolutional: [15, 17]}"));
        String form = keys.get(0);
        map.entries().forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.error("does not go with '" + form + "'; remove one of them");
            }
        });
        if (form.equals("convolutional")) {
            return List.of(convolutional(map));
        }
        List<Candidate> codes = new ArrayList<>();
        for (Value value : map.required(form, "").alternatives()) {
            codes.addAll(
                    switch (form) {
                        case "generator" ->
                            List.of(Candidate.of(
                                    List.of(form, value.text()),
                                    () -> MatrixFile.read(value, MatrixFile.Kind.GENERATOR, "")));
                        case "polynomial" -> cyclic(value, map.required("n", "{polynomial: 0x769, n: 31}"));
                        default -> checks(value, map.entries().get("offset"));
                    });
            Ranges.checkSize(map.origin(), codes.size());
        }
        return codes;
    }

    static Candidate matrix(Value file) {
        return Candidate.of(List.of(file.text()), () -> MatrixFile.read(file, MatrixFile.Kind.UNLABELLED, ""));
    }

    private static List<Candidate> checks(Value file, @Nullable Value offsets) {
        if (offsets == null) {
            return List.of(matrix(file));
        }
        return offsets.alternatives().stream()
                .map(offset -> {
                    String bits = Scalars.nonEmpty(offset).replaceAll("[ _]", "");
                    if (!bits.matches("[01]+")) {
                        throw offset.error("must be a 0 or a 1 for each row of the matrix, as in \"1010\"");
                    }
                    return Candidate.of(
                            List.of("offset", file.text(), bits),
                            () -> MatrixFile.read(file, MatrixFile.Kind.PARITY_CHECK, bits));
                })
                .toList();
    }

    private static List<Candidate> cyclic(Value written, Value lengths) {
        BigInteger polynomial = polynomial(written, Bch.MOST_CHECK_BITS);
        int longest = polynomial.bitLength() - 1 > Bch.MATRIX_CHECK_BITS ? Bch.LONGEST : Limits.CODEWORD_BITS;
        return Ranges.wholes(lengths, Quantity.BITS, 2, longest).stream()
                .map(n -> new Candidate(List.of(polynomial, n), () -> cyclic(written, polynomial, n.intValue())))
                .toList();
    }

    private static CodeSetting cyclic(Value written, BigInteger polynomial, int n) {
        Code code = written.checked(() -> Code.withPolynomial(polynomial, n));
        if (code.hasMatrix()
                && n - code.k() > 1
                && IntStream.range(1, n).anyMatch(position -> code.column(position) == code.column(0))) {
            written.warn(code + " is longer than the period of " + Polynomials.terms(polynomial.longValue())
                    + ", so it corrects nothing; is the top term missing?");
        }
        return Codes.algebraic(code)
                .map(bch -> CodeSetting.over(code, bch.fieldPolynomial()))
                .orElseGet(() -> CodeSetting.of(code));
    }

    static BigInteger polynomial(Value value, int mostDegree) {
        String written = Scalars.nonEmpty(value);
        String text = written.toLowerCase(Locale.ROOT);
        if (text.matches("0x\\p{XDigit}{1," + (mostDegree / 4 + 1) + "}|0o[0-7]{1," + (mostDegree / 3 + 1) + "}")) {
            BigInteger polynomial = new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8);
            value.checked(() ->
                    Require.between("the polynomial's degree", Math.max(0, polynomial.bitLength() - 1), 0, mostDegree));
            return polynomial;
        }
        return value.checked(() -> Polynomials.parse(text, mostDegree)).orElseGet(() -> {
            if (!text.matches("[1-9]\\d{0,17}")) {
                throw value.error(
                        "'" + Scalars.excerpt(written) + "' is no polynomial; write it like 0x13, 10011 or x^4+x+1");
            }
            if (text.matches("[0-7]{2,}")) {
                throw value.error(text + " could be decimal or octal; write " + Polynomials.hex(Long.parseLong(text))
                        + " or 0o" + text);
            }
            return new BigInteger(text);
        });
    }

    /** Its lists are the parts of one code, and no sweeps. */
    private static Candidate convolutional(Value.Mapping map) {
        List<String> generators = map.required("convolutional", "").alternatives().stream()
                .map(generator -> Scalars.excerpt(Scalars.nonEmpty(generator)))
                .toList();
        Value pattern = map.entries().get("puncture");
        List<String> rows = pattern == null
                ? List.of()
                : pattern.alternatives().stream()
                        .map(row -> row.alternatives().stream()
                                .map(Value::text)
                                .collect(joining())
                                .replace(" ", ""))
                        .toList();
        return Candidate.of(List.of(generators, rows), () -> {
            try {
                return Code.convolutional(generators, rows);
            } catch (BadParameterException e) {
                throw map.required(e.parameter(), "").error(e.problem());
            }
        });
    }
}
