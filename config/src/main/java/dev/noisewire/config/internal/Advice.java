package dev.noisewire.config.internal;

import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.frame.FrameSize;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warnings about settings that are valid, but probably not what the user wants. */
public final class Advice {
    private static final double WASTEFUL = 0.1;
    private static final int MOST_SHOWN = 5;

    private Advice() {}

    public static List<String> on(Experiment experiment) {
        return Stream.concat(experiment.warnings().stream(), onFiller(experiment.points()).stream())
                .toList();
    }

    private static List<String> onFiller(List<Point> points) {
        List<String> all = points.stream()
                .map(Point::link)
                .distinct()
                .flatMap(link -> onFiller(link).stream())
                .distinct()
                .toList();
        return all.size() <= MOST_SHOWN + 1
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_SHOWN),
                                Stream.of("filler wastes over a tenth of each frame in " + (all.size() - MOST_SHOWN)
                                        + " more settings"))
                        .toList();
    }

    public static Optional<String> onFiller(LinkSettings link) {
        double filler = fillerShare(link, link.payload());
        if (filler <= WASTEFUL) {
            return Optional.empty();
        }
        FrameSize size = FrameSize.of(link);
        long blockBits = (long) link.interleave() * link.code().k();
        // Eight sizes in a row hold one that is whole bytes. Past the largest payload, fewer blocks must do.
        String mend = IntStream.concat(
                        IntStream.range(size.blocks(), size.blocks() + 48), IntStream.of(size.blocks() - 1))
                .mapToLong(blocks -> blocks * blockBits / Byte.SIZE - size.checksumBytes())
                .filter(payload -> payload >= 1 && payload <= Limits.PAYLOAD && fillerShare(link, (int) payload) == 0)
                .mapToObj(payload -> "a frame.payload of " + payload + " avoids it")
                .findFirst()
                .orElse("no frame.payload fills a block this deep");
        return Optional.of("with " + link.code() + " at interleave " + link.interleave() + ", filler wastes "
                + Math.round(100 * filler) + "% of each " + link.payload() + "-byte frame; " + mend);
    }

    private static double fillerShare(LinkSettings link, int payload) {
        FrameSize size = FrameSize.of(link, payload);
        return 1 - size.codewords() / ((double) size.blocks() * link.interleave());
    }
}
