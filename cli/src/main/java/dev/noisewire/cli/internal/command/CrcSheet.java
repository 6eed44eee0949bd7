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
import dev.noisewire.experiment.internal.result.Row;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What {@code inspect} says of a CRC on a payload of one length. */
final class CrcSheet {
    private static final List<String> COLUMNS = List.of("flips", "patterns", "undetected");

    private final LinkSettings link;
    private final Crc crc;
    private final int distance;
    private final List<Row> byFlips;

    /** Takes the most flips to count, or null for a few past the distance. */
    CrcSheet(LinkSettings link, @Nullable Integer flips) {
        this.link = link;
        crc = link.crc().orElseThrow();
        int bits = FrameSize.of(link).checkedBits();
        if (bits > DualWeights.LONGEST) {
            throw new ConfigException("--frame-payload: inspect counts a CRC's patterns up to "
                    + DualWeights.LONGEST / Byte.SIZE / 1024 + " KiB, but this is " + link.payload() + " bytes");
        }
        // The polynomial itself is a pattern that passes, so the distance is at most its number of terms.
        int most = Math.min(bits, Math.max(flips == null ? 6 : flips, Long.bitCount(crc.generator()) + 2));
        List<FlipCounts> counts = FlipCounts.of(
                DualWeights.of(crc, bits - crc.width(), done -> {}).words(), crc.width(), most);
        distance = counts.stream()
                .filter(each -> each.undetected().signum() > 0)
                .findFirst()
                .orElseThrow()
                .flips();
        byFlips = counts.stream()
                .limit(flips == null ? Math.max(6, distance + 2) : flips)
                .map(CrcSheet::row)
                .toList();
    }

    private static Row row(FlipCounts counts) {
        List<Number> values = List.of(counts.flips(), counts.patterns(), counts.undetected());
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        COLUMNS.forEach(column -> row.put(column, values.get(row.size())));
        return new Row(row);
    }

    List<Row> byFlips() {
        return byFlips;
    }

    private Map<String, String> notations() {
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

    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("checksum", crc.name());
        json.put("width", crc.width());
        json.putAll(notations());
        json.put("names", Catalogue.namesOf(crc.generator()));
        json.put("frame_payload", link.payload());
        json.put("distance", distance);
        json.put("by_flips", byFlips.stream().map(Row::values).toList());
        return json;
    }

    void print(PrintWriter out) {
        Map<String, String> facts = new LinkedHashMap<>(notations());
        facts.computeIfPresent("polynomial", (name, terms) -> terms.replace("+", " + "));
        if (!Catalogue.namesOf(crc.generator()).isEmpty()) {
            facts.put("names", String.join(", ", Catalogue.namesOf(crc.generator())));
        }
        facts.put(
                "distance",
                distance + " on a payload of " + Text.count(link.payload(), "byte") + ": it catches every pattern of "
                        + Text.count(distance - 1L, "flip") + " or fewer"
                        + (Long.bitCount(crc.generator()) % 2 == 0 ? ", every odd number of flips" : "")
                        + ", and every burst of up to " + Text.count(FrameCheck.longestBurst(crc), "bit"));
        out.println(crc.name());
        facts.forEach((name, fact) ->
                Text.hanging("  " + StringUtils.rightPad(name, 12), fact).forEach(out::println));
        out.println("\nEvery pattern of flips in the payload and its checksum");
        Text.counts(COLUMNS, byFlips).forEach(out::println);
    }
}
