package dev.noisewire.config.internal;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.settings.NoiseSetting;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.Crc;
import dev.noisewire.core.DecoderMode;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.Limits;
import dev.noisewire.core.internal.RecentCache;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.arq.Timing;
import dev.noisewire.core.internal.code.Modulus;
import dev.noisewire.core.internal.crc.FrameCheck;
import dev.noisewire.core.internal.frame.FrameSize;
import dev.noisewire.core.internal.stage.Stage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warnings about settings that are valid, but probably not what the user wants. */
public final class Advice {
    private static final double WASTEFUL = 0.1;
    private static final int MOST_SHOWN = 2;

    private static final RecentCache<Crc, OptionalInt> PERIODS = new RecentCache<>();

    private Advice() {}

    public static List<String> on(Experiment experiment) {
        List<LinkSettings> links =
                experiment.points().stream().map(Point::link).distinct().toList();
        return Stream.of(
                        experiment.warnings(),
                        firstFew(
                                links.stream().flatMap(link -> onFiller(link).stream()),
                                "filler wastes over a tenth of each frame"),
                        firstFew(
                                links.stream().flatMap(link -> onReach(link).stream()),
                                "the frame is past its CRC's reach"),
                        onUnheededFlags(links),
                        firstFew(
                                experiment.points().stream()
                                        .filter(Advice::neverRepeats)
                                        .map(
                                                point -> "with " + point.codeName()
                                                        + " and no checksum, nothing can reject a frame, so arq repeats no damaged one; give a frame.checksum"),
                                "nothing can reject a frame"),
                        firstFew(
                                experiment.points().stream().flatMap(point -> onTimeout(point).stream()),
                                "the timeout is too short"))
                .flatMap(List::stream)
                .toList();
    }

    public static List<String> on(LinkSettings link) {
        return Stream.concat(onFiller(link).stream(), onReach(link).stream()).toList();
    }

    private static Optional<String> onTimeout(Point point) {
        return point.arq().map(Arq::timing).filter(Timing::isHasty).map(timing -> {
            double rate = requireNonNull(point.line().rate());
            return "an answer takes " + Unit.SECONDS.say(timing.roundTrip() / rate, 3) + ", so with an ack.timeout of "
                    + Unit.SECONDS.say(timing.timeout() / rate, 3) + ", frames are sent again before it can be back";
        });
    }

    private static boolean neverRepeats(Point point) {
        return point.arq().isPresent()
                && !point.noise().isNone()
                && point.link().crc().isEmpty()
                && point.noise().hits() == NoiseSetting.Hits.BODY
                && !Stage.of(point.link()).flagsAny();
    }

    /** Only where links with and without a checksum are compared does the rule change a ranking. */
    private static List<String> onUnheededFlags(List<LinkSettings> links) {
        long kinds = links.stream()
                .filter(link -> link.decoder() == DecoderMode.DETECT)
                .map(link -> link.crc().isPresent())
                .distinct()
                .count();
        return kinds < 2
                ? List.of()
                : List.of(
                        "a frame with a checksum is judged by that alone, so decoder: detect rejects frames only where the checksum is none");
    }

    private static List<String> firstFew(Stream<String> warnings, String ofTheRest) {
        List<String> all = warnings.distinct().toList();
        return all.size() <= MOST_SHOWN + 1
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_SHOWN),
                                Stream.of(ofTheRest + " in " + (all.size() - MOST_SHOWN) + " more settings"))
                        .toList();
    }

    /** In a frame longer than its polynomial's period, a CRC misses some pairs of flips. */
    public static Optional<String> onReach(LinkSettings link) {
        return link.crc()
                // No frame is as long as the period of crc32c, which is 2^31 − 1.
                .filter(crc -> !FrameCheck.isCrc32c(crc))
                .flatMap(crc -> PERIODS
                        .get(
                                crc,
                                () -> new Modulus(crc.generator()).periodUpTo(Limits.PAYLOAD * Byte.SIZE + crc.width()))
                        .stream()
                        .boxed()
                        .findAny()
                        .filter(period -> period < FrameSize.of(link).checkedBits())
                        .map(period -> "a payload of "
                                + link.payload() + (link.payload() == 1 ? " byte" : " bytes") + " is past the reach of "
                                + crc + ", which is " + Math.max(0, period - crc.width())
                                + " bits: two flips that lie " + period + (period == 1 ? " bit" : " bits")
                                + " apart pass it"));
    }

    static Optional<String> onFiller(LinkSettings link) {
        double filler = fillerShare(link, link.payload());
        if (filler <= WASTEFUL) {
            return Optional.empty();
        }
        FrameSize size = FrameSize.of(link);
        long blockBits = (long) link.interleave() * size.coded().dataBitsEach();
        int sent = size.coded().sentCodewords() / link.interleave();
        // Eight sizes in a row hold one that is whole bytes. Past the largest payload, fewer blocks must do.
        String mend = IntStream.concat(IntStream.range(sent, sent + 48), IntStream.of(sent - 1))
                .mapToLong(blocks -> (blocks * blockBits - size.checksumBits()) / Byte.SIZE)
                .filter(payload -> payload >= 1 && payload <= Limits.PAYLOAD && fillerShare(link, (int) payload) == 0)
                .mapToObj(payload -> "a frame.payload of " + payload + " avoids it")
                .findFirst()
                .orElse("no frame.payload fills a block this deep");
        return Optional.of("with " + link.code() + " at interleave " + link.interleave() + ", filler wastes "
                + Math.round(100 * filler) + "% of each " + link.payload() + "-byte frame; " + mend);
    }

    private static double fillerShare(LinkSettings link, int payload) {
        FrameSize size = FrameSize.of(link, payload);
        return 1 - size.codewords() / (double) size.coded().sentCodewords();
    }
}
