package dev.noisewire.experiment.internal;

import dev.noisewire.core.internal.Resources;

/** Which release of noisewire this is. */
public final class Release {
    private Release() {}

    public static String version() {
        return Resources.text(Release.class, "version.txt").strip();
    }
}
