package dev.noisewire.experiment.internal.choose;

import dev.noisewire.config.internal.settings.CodeSetting;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.Checksum;
import dev.noisewire.core.Code;
import dev.noisewire.core.Crc;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.BadParameterException;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.arq.Arq;
import dev.noisewire.core.internal.code.Codes;
import dev.noisewire.core.internal.frame.FrameSize;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One way to protect a link, as far as its sizes go. Its code is built only if the search comes to need it.
 *
 * @param base the point that gives every setting which the search does not vary
 * @param block nothing for a code whose failures cannot be told from a count of wrong symbols
 */
record Design(
        Point base,
        Supplier<CodeSetting> code,
        int depth,
        Optional<Crc> crc,
        int bodyBits,
        double rate,
        Optional<Block> block) {
    /** A block code's sizes, in symbols of so many bits. */
    record Block(int n, int k, int symbolBits, int distance) {
        int dataBits() {
            return k * symbolBits;
        }
    }

    static Design of(Point base, Supplier<CodeSetting> code, int depth, Optional<Crc> crc, Block block) {
        long blocks = Bits.ceilDiv(dataBits(base, crc), (long) depth * block.dataBits());
        long bits = Math.min(Integer.MAX_VALUE, blocks * depth * block.n * block.symbolBits);
        return new Design(base, code, depth, crc, (int) bits, (double) block.k / block.n, Optional.of(block));
    }

    /** Returns nothing if the code does not suit the base's decoder, or makes too long a frame. */
    static Optional<Design> of(Point base, CodeSetting setting, int depth, Optional<Crc> crc) {
        Code code = setting.code();
        Optional<Block> block = Optional.of(code)
                .filter(any -> Codes.isBlock(code) && !Codes.isUsers(code))
                .map(any -> new Block(code.n(), code.k(), code.symbolBits(), code.distance()));
        return link(base, code, depth, crc)
                .map(link -> new Design(
                        base,
                        () -> setting,
                        depth,
                        crc,
                        FrameSize.of(link).bodyBits(),
                        FrameSize.shape(link).rate(),
                        block));
    }

    private static Optional<LinkSettings> link(Point base, Code code, int depth, Optional<Crc> crc) {
        LinkSettings given = base.link();
        try {
            LinkSettings bare =
                    LinkSettings.of(code).withPayload(given.payload()).withInterleave(depth);
            LinkSettings checked = crc.map(bare::withCrc).orElseGet(() -> bare.withChecksum(Checksum.NONE));
            return Optional.of(given.softDecoder()
                    .map(checked::withSoftDecoder)
                    .orElseGet(() -> checked.withDecoder(given.decoder()))
                    .withErasures(given.erasures()));
        } catch (BadParameterException unsuited) {
            return Optional.empty();
        }
    }

    /** Returns nothing if the code does not suit the base's decoder, or makes too long a frame. */
    Optional<Point> point() {
        CodeSetting setting = code.get();
        return link(base, setting.code(), depth, crc).map(link -> base.withLink(setting, link));
    }

    static int dataBits(Point base, Optional<Crc> crc) {
        return (int) base.payloadBits() + crc.map(Crc::width).orElse(0);
    }

    int dataBits() {
        return dataBits(base, crc);
    }

    /** Returns the bits on the line of what a measure counts: a codeword, or else a frame. */
    int trialBits(Measure measure) {
        return block.filter(any -> measure == Measure.WORD_ERROR_RATE)
                .map(sizes -> sizes.n * sizes.symbolBits)
                .orElse(bodyBits);
    }

    long lineBits() {
        return 8L * (base.line().header() + Bits.bytesFor(bodyBits));
    }

    Optional<Arq> arq() {
        return base.line().arq(lineBits());
    }

    /** Returns the share of the time in which a clean line carries a frame. */
    double utilisation() {
        return arq().map(Arq::utilisation).orElse(1.0);
    }

    /** Returns the goodput or the throughput on a line with no noise, which no noise can raise. */
    double cleanMerit(Measure merit) {
        double goodput = (1 - base.line().loss()) * (double) base.payloadBits() / (double) lineBits();
        return merit == Measure.GOODPUT
                ? goodput
                : goodput
                        * utilisation()
                        * Objects.requireNonNullElse(base.line().rate(), 0.0);
    }
}
