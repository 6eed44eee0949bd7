package dev.noisewire.config.internal;

import dev.noisewire.config.internal.settings.CodeSetting;
import dev.noisewire.core.Code;
import java.util.List;
import java.util.function.Supplier;

/**
 * A code that has been read, but not yet built, so that an oversized sweep is refused first.
 *
 * @param written what tells it from others, so that a code which is listed twice is built once
 */
record Candidate(List<?> written, Supplier<CodeSetting> setting) {
    static Candidate of(List<?> written, Supplier<Code> code) {
        return new Candidate(written, () -> CodeSetting.of(code.get()));
    }
}
