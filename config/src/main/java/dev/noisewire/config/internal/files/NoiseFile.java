package dev.noisewire.config.internal.files;

import dev.noisewire.core.internal.noise.ChannelModel;
import dev.noisewire.core.internal.noise.Recording;
import java.util.Optional;

/** Noise that a file describes. Its {@code toString} is a hash, so that a point's identity depends on the content and not on the path. */
public sealed interface NoiseFile permits TraceFile, ModelFile {
    /** Returns the path as it was written. */
    String path();

    ChannelModel model();

    /** Returns the size of the recording that it rests on, if that is known. */
    Optional<Recording> recording();
}
