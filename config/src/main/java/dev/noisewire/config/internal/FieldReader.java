package dev.noisewire.config.internal;

import dev.noisewire.config.internal.settings.CodeSetting;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.syntax.Quantity;
import dev.noisewire.config.internal.syntax.Ranges;
import dev.noisewire.config.internal.syntax.Value;
import dev.noisewire.core.Code;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.code.CodeName;
import dev.noisewire.core.internal.code.Polynomials;
import dev.noisewire.core.internal.code.ReedSolomon;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Expands the name of a Reed-Solomon or BCH code by the keys that choose its field and its roots. */
final class FieldReader {
    private final Definition definition;
    private final @Nullable Value fields;

    FieldReader(Definition definition) {
        this.definition = definition;
        fields = definition.get(Key.FIELD_POLYNOMIAL);
    }

    boolean hasField() {
        return fields != null;
    }

    private List<Long> polynomials(long usual) {
        return Sweep.each(
                fields,
                usual,
                field -> DefinedCodes.polynomial(field, Long.SIZE - 2).longValue());
    }

    /** A field polynomial that is given alone also says how large the symbols are. */
    List<Candidate> reedSolomon(CodeName name, Value written) {
        Value sizes = definition.get(Key.SYMBOL_BITS);
        int most = 1 << ReedSolomon.MOST_BITS;
        List<Long> roots = Sweep.wholes(definition.get(Key.FIRST_ROOT), Quantity.NUMBER, 0, 0, most);
        List<Long> steps = Sweep.wholes(definition.get(Key.ROOT_STEP), Quantity.NUMBER, 1, 1, most);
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
        List<Candidate> codes = new ArrayList<>();
        for (long size : bits) {
            for (long polynomial : polynomials(ReedSolomon.usualPolynomial((int) size))) {
                int degree = Polynomials.degree(polynomial);
                boolean usable =
                        degree >= ReedSolomon.LEAST_BITS && degree <= ReedSolomon.MOST_BITS && name.n() < 1 << degree;
                int symbolBits = sizes == null && usable ? degree : (int) size;
                Ranges.checkSize(written.origin(), codes.size() + (double) roots.size() * steps.size());
                roots.forEach(root -> steps.forEach(step -> codes.add(new Candidate(
                        List.of(name, symbolBits, polynomial, root, step),
                        () -> reedSolomon(name, symbolBits, polynomial, root.intValue(), step.intValue(), written)))));
            }
        }
        return codes;
    }

    private static CodeSetting reedSolomon(
            CodeName name, int symbolBits, long polynomial, int root, int step, Value written) {
        try {
            int field = ReedSolomon.of(name.n(), name.k(), symbolBits, polynomial, root, step)
                    .fieldPolynomial();
            return CodeSetting.over(Code.reedSolomon(name.n(), name.k(), field, root, step), field);
        } catch (BadParameterException e) {
            throw written.error(name + ": " + e.getMessage());
        }
    }

    /** There must be a {@link #hasField field}. Which sizes exist depends on it. */
    List<Candidate> bch(Value written) {
        return polynomials(0).stream()
                .map(field -> {
                    CodeName name = written.checked(() -> CodeName.parse(written.text(), OptionalLong.of(field)));
                    return new Candidate(
                            List.of(name, field),
                            () -> CodeSetting.over(Code.bch(name.toString(), field.intValue()), field));
                })
                .toList();
    }
}
