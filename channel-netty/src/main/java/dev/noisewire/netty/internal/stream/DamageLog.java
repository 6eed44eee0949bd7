package dev.noisewire.netty.internal.stream;

import dev.noisewire.netty.internal.DamagedException;
import java.util.function.Consumer;

/** Reports where a stream is damaged, in a limited number of lines. */
final class DamageLog {
    private static final int MOST_LINES = 20;

    private final Consumer<String> lines;
    private long damaged;
    private long remarks;

    DamageLog(Consumer<String> lines) {
        this.lines = lines;
    }

    void damage(String text) {
        if (++damaged <= MOST_LINES) {
            lines.accept(text);
        } else if (damaged == MOST_LINES + 1) {
            lines.accept("further damage is only counted");
        }
    }

    /** Reports something odd that has cost no data. */
    void remark(String text) {
        if (++remarks <= MOST_LINES) {
            lines.accept(text);
        }
    }

    void check() throws DamagedException {
        if (damaged > 0) {
            throw new DamagedException(
                    "the data is damaged or incomplete in " + damaged + (damaged == 1 ? " place" : " places"));
        }
    }
}
