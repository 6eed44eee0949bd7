package dev.noisewire.config.internal.settings;

import dev.noisewire.core.Code;
import dev.noisewire.core.Conventions;
import dev.noisewire.core.Layout;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.code.CodeName;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.code.ConvolutionalCode;
import dev.noisewire.core.internal.code.Family;
import dev.noisewire.core.internal.code.Polynomials;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The code at one point, with the conventions that apply to it. Those that do not are null.
 *
 * @param field the polynomial of a Reed-Solomon code's field, or of a BCH code's if that was given
 */
public record CodeSetting(
        Code code,
        @Nullable Parity parity,
        @Nullable Layout layout,
        @Nullable OverallParity overallParity,
        @Nullable String field) {
    /** Returns the setting of a code to which no convention applies. */
    public static CodeSetting of(Code code) {
        return new CodeSetting(code, null, null, null, null);
    }

    /** Returns a binary block code or a convolutional one by its name, under the default conventions. */
    public static CodeSetting named(String name) {
        return ConvolutionalCode.isMeant(name)
                ? of(Code.named(name))
                : named(CodeName.parse(name), Conventions.DEFAULT);
    }

    /** The name must not be that of a Reed-Solomon code. */
    public static CodeSetting named(CodeName name, Conventions conventions) {
        Family family = name.family();
        return new CodeSetting(
                Code.named(name.toString(), conventions),
                family.hasParity() ? conventions.parity() : null,
                family.hasLayout() ? conventions.layout() : null,
                family.hasOverallParity() ? conventions.overallParity() : null,
                null);
    }

    public static CodeSetting over(Code code, long fieldPolynomial) {
        return new CodeSetting(code, null, null, null, Polynomials.hex(fieldPolynomial));
    }

    /** Returns the chain of this code and an inner one. Both must have been given the same conventions. */
    public CodeSetting before(CodeSetting inner) {
        return new CodeSetting(
                Code.chain(code, inner.code),
                parity != null ? parity : inner.parity,
                layout != null ? layout : inner.layout,
                overallParity != null ? overallParity : inner.overallParity,
                field != null ? field : inner.field);
    }

    /** Returns the sizes of each code that is given by a file, a polynomial or generators, so that a misreading is seen. */
    public Stream<String> descriptions() {
        return Codes.parts(code)
                .filter(part -> !CodeName.isName(part.name())
                        && !Codes.isUsers(part)
                        && !part.name().matches("conv-./."))
                .map(part -> part.name()
                        + (Codes.isBlock(part)
                                ? ": n " + part.n() + ", k " + part.k() + ", distance "
                                : ": rate " + part.k() + "/" + part.n() + ", free distance ")
                        + part.distance());
    }

    /** Returns something of a Reed-Solomon code, alone or in a chain, or null for a binary code. */
    public @Nullable Object ofReedSolomon(Function<AlgebraicCode, Object> part) {
        return Codes.parts(code)
                .filter(each -> each.symbolBits() > 1)
                .findFirst()
                .flatMap(Codes::algebraic)
                .map(part)
                .orElse(null);
    }
}
