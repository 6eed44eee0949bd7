package dev.noisewire.config.internal;

import dev.noisewire.core.Code;
import dev.noisewire.core.Layout;
import dev.noisewire.core.OverallParity;
import dev.noisewire.core.Parity;
import org.jspecify.annotations.Nullable;

/** The code at one point, with the conventions that apply to it. Those that do not are null. */
public record CodeSetting(
        Code code,
        @Nullable Parity parity,
        @Nullable Layout layout,
        @Nullable OverallParity overallParity) {}
