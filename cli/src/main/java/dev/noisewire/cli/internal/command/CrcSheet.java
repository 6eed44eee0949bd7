package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.Crc;
import dev.noisewire.core.LinkSettings;
import dev.noisewire.core.internal.code.FlipCounts;
import dev.noisewire.core.internal.code.Polynomials;
import dev.noisewire.core.internal.crc.Catalogue;
import dev.noisewire.core.internal.crc.CrcName;
import dev.noisewire.core.internal.crc.DualWeights;
import dev.noisewire.core.internal.crc.FrameCheck;
import dev.noisewire.core.internal.frame.FrameSize;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code inspect} says of a CRC on a payload of one length. */
final class CrcSheet {
    private CrcSheet() {}

    /** Takes the most flips to count, or null for a few past the distance. */
    static Sheet of(LinkSettings link, @Nullable Integer flips) {
        Crc crc = link.crc().orElseThrow();
        int bits = FrameSize.of(link).checkedBits();
        if (bits > DualWeights.LONGEST) {
            throw new ConfigException("--frame-payload: inspect counts a CRC's patterns up to "
                    + DualWeights.LONGEST / Byte.SIZE / 1024 + " KiB, but this is " + link.payload() + " bytes");
        }
        // The generator itself is an undetected pattern, so the distance is at most its number of terms.
        int terms = Long.bitCount(crc.generator());
        int most = Math.min(bits, Math.max(flips == null ? 6 : flips, terms + 2));
        List<FlipCounts> counts = FlipCounts.of(
                DualWeights.of(crc, bits - crc.width(), done -> {}).words(), crc.width(), most);
        int distance = counts.stream()
                .filter(row -> row.undetected().signum() > 0)
                .findFirst()
                .orElseThrow()
                .flips();

        Sheet sheet = new Sheet(crc.name(), 12);
        sheet.field("checksum", crc.name());
        sheet.field("width", crc.width());
        notations(crc).forEach((name, notation) -> {
            sheet.field(name, notation);
            sheet.fact(name, notation.replace("+", " + "));
        });
        List<String> names = Catalogue.namesOf(crc.generator());
        sheet.field("names", names);
        if (!names.isEmpty()) {
            sheet.fact("names", String.join(", ", names));
        }
        sheet.field("frame_payload", link.payload());
        sheet.field("distance", distance);
        sheet.fact(
                "distance",
                distance + " on a payload of " + Text.count(link.payload(), "byte") + ": it catches every pattern of "
                        + Text.count(distance - 1L, "flip") + " or fewer"
                        + (terms % 2 == 0 ? ", every odd number of flips" : "")
                        + ", and every burst of up to " + Text.count(FrameCheck.longestBurst(crc), "bit"));
        sheet.table(
                "by_flips",
                "Every pattern of flips in the payload and its checksum",
                List.of("flips", "patterns", "undetected"),
                counts.stream()
                        .limit(flips == null ? Math.max(6, distance + 2) : flips)
                        .map(row -> List.of(row.flips(), row.patterns(), row.undetected())));
        return sheet;
    }

    private static Map<String, String> notations(Crc crc) {
        int width = crc.width();
        long normal = crc.generator() ^ 1L << width;
        Map<String, String> notations = new LinkedHashMap<>();
        notations.put("polynomial", Polynomials.terms(crc.generator()));
        notations.put("bits", Long.toBinaryString(crc.generator()));
        notations.put("normal", CrcName.hex(normal, width));
        notations.put("reversed", CrcName.hex(CrcName.reversed(normal, width), width));
        notations.put("koopman", CrcName.hex(crc.generator() >>> 1, width));
        return notations;
    }
}
