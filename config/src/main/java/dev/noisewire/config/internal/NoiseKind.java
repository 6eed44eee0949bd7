package dev.noisewire.config.internal;

import dev.noisewire.core.Code;
import dev.noisewire.core.internal.noise.Bsc;
import dev.noisewire.core.internal.noise.ChannelModel;
import java.util.List;

/** The noise models that an experiment can name, and how each is made from its keys. */
public enum NoiseKind {
    BSC;

    List<NoiseKey> keys() {
        return switch (this) {
            case BSC -> List.of(NoiseKey.P);
        };
    }

    ChannelModel model(NoiseParameters parameters, Code code) {
        return switch (this) {
            case BSC -> new Bsc(parameters.real(NoiseKey.P));
        };
    }
}
