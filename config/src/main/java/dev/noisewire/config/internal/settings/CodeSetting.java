package dev.noisewire.config.internal.settings;

import dev.noisewire.core.Code;
import dev.noisewire.core.Layout;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import dev.noisewire.core.internal.code.AlgebraicCode;
import dev.noisewire.core.internal.code.CodeName;
import dev.noisewire.core.internal.code.Codes;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The code at one point, with the conventions that apply to it. Those that do not are null. */
public record CodeSetting(
        Code code,
        @Nullable Parity parity,
        @Nullable Layout layout,
        @Nullable OverallParity overallParity) {
    /** Returns the name and, for a code of the user's own, its sizes, so that a misread file is seen. */
    public String description() {
        return CodeName.isName(code.name()) || Codes.isUsers(code)
                ? code.name()
                : code.name() + ": n " + code.n() + ", k " + code.k() + ", distance " + code.distance();
    }

    /** Returns something of a Reed-Solomon code's field, or null for a binary code. */
    public @Nullable Object ofField(Function<AlgebraicCode, Object> part) {
        return Codes.algebraic(code)
                .filter(algebraic -> algebraic.symbolBits() > 1)
                .map(part)
                .orElse(null);
    }
}
