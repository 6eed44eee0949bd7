package dev.noisewire.config.internal.files;

import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.RandomBytes;
import dev.noisewire.core.internal.Seeds;
import java.io.IOException;
import java.util.Arrays;

/** What the payload is made of. */
public interface Source {
    /** Returns the value of the {@code source} column. */
    default String label() {
        return identity();
    }

    /** Returns text that differs between any two sources that give different bytes. */
    String identity();

    /** Writes {@code length} bytes, which start this far into the payload. The array needs {@link Bits#SLACK}. */
    void fill(byte[] bytes, int length, long offset, long seed) throws IOException;

    enum Generated implements Source {
        RANDOM,
        ZEROS,
        ONES;

        @Override
        public String identity() {
            return Names.of(this);
        }

        @Override
        public void fill(byte[] bytes, int length, long offset, long seed) {
            if (this != RANDOM) {
                Arrays.fill(bytes, 0, length, (byte) (this == ONES ? -1 : 0));
                return;
            }
            RandomBytes.fill(bytes, length, Seeds.derive(seed, offset));
        }
    }
}
