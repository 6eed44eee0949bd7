package dev.noisewire.experiment.internal.choose;

import dev.noisewire.core.Crc;
import dev.noisewire.core.internal.crc.Catalogue;
import dev.noisewire.core.internal.crc.CrcDistance;
import dev.noisewire.core.internal.crc.CrcName;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the named CRCs that are best at a length: for each width, the one with the greatest distance there. */
final class GoodCrcs {
    private static final List<Integer> WIDTHS = List.of(8, 12, 16, 21, 24, 32);

    /** Among equals, these are the easiest to find in hardware and libraries. */
    private static final List<String> COMMON = List.of("crc-8/smbus", "crc-16/xmodem", "crc-24/lte-a", "crc32c");

    private GoodCrcs() {}

    /** Returns no checksum too. */
    static List<Optional<Crc>> forPayload(int bytes) {
        return Stream.concat(
                        Stream.of(Optional.<Crc>empty()), WIDTHS.stream().map(width -> Optional.of(best(width, bytes))))
                .toList();
    }

    private static Crc best(int width, int bytes) {
        Map<Long, Crc> byPolynomial = new LinkedHashMap<>();
        Stream.concat(COMMON.stream(), Catalogue.find("crc-" + width).stream().map(CrcName::name))
                .map(Crc::named)
                .filter(crc -> crc.width() == width)
                .forEach(crc -> byPolynomial.putIfAbsent(crc.generator(), crc));
        return byPolynomial.values().parallelStream()
                .map(crc -> Map.entry(crc, CrcDistance.inBlocks(crc, bytes * Byte.SIZE + width, 1)))
                .reduce((first, second) -> second.getValue() > first.getValue() ? second : first)
                .orElseThrow()
                .getKey();
    }
}
