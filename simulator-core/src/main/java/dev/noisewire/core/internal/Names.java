package dev.noisewire.core.internal;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.SoftDecoder;
import java.util.Locale;

/** How enum constants are spelt for users. */
public final class Names {
    private Names() {}

    /** In files and flags: {@code data-first}. */
    public static String of(Enum<?> constant) {
        return column(constant).replace('_', '-');
    }

    /** In results: {@code payload_bits}. */
    public static String column(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static String ofDecoder(LinkSettings link) {
        return link.softDecoder().map(SoftDecoder::toString).orElse(of(link.decoder()));
    }
}
