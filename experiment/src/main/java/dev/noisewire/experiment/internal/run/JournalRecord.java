package dev.noisewire.experiment.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noisewire.config.internal.Stop;
import dev.noisewire.config.internal.settings.Measure;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.core.internal.Names;
import dev.noisewire.core.internal.stats.Tally;
import dev.noisewire.experiment.internal.files.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** A line of the journal: eight hex digits of CRC-32C, a space, and the JSON object that they check. */
record JournalRecord(String point, Checkpoint checkpoint) {
    private static final int JSON_START = 9;

    /** Returns the name under which a point is kept. Unlike a count, its time depends on the transport. */
    static String nameOf(Point point) {
        return point.identity() + ";" + Names.of(point.transport());
    }

    String line() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("point", point);
        fields.put("seconds", checkpoint.seconds());
        fields.put("error_limit", checkpoint.errorLimit());
        checkpoint.precision().ifPresent(precision -> {
            fields.put("precision_of", precision.measure().column());
            fields.put("precision", precision.share());
        });
        fields.put("ended", checkpoint.ended());
        fields.putAll(checkpoint.tally().store());
        String json = Json.line(fields);
        return check(json) + json + "\n";
    }

    /** Returns nothing for a line that is torn or damaged. */
    static Optional<JournalRecord> parse(String line, UnaryOperator<Map<String, @Nullable Object>> upgrade)
            throws IOException {
        String json = line.substring(Math.min(JSON_START, line.length()));
        if (json.isEmpty() || !line.startsWith(check(json))) {
            return Optional.empty();
        }
        Map<String, @Nullable Object> fields =
                Json.map(Json.read(new ByteArrayInputStream(json.getBytes(UTF_8)), Integer.MAX_VALUE));
        return fields.get("point") instanceof String point
                        && fields.get("seconds") instanceof Double seconds
                        && fields.get("error_limit") instanceof Long errorLimit
                        && fields.get("ended") instanceof Boolean ended
                ? tally(fields, upgrade)
                        .map(tally -> new JournalRecord(
                                point, new Checkpoint(tally, seconds, errorLimit, precision(fields), ended)))
                : Optional.empty();
    }

    private static Optional<Tally> tally(
            Map<String, @Nullable Object> fields, UnaryOperator<Map<String, @Nullable Object>> upgrade) {
        try {
            return Optional.of(Tally.restore(JournalUpgrade.withInnerErrors(upgrade.apply(fields))));
        } catch (IllegalArgumentException incomplete) {
            return Optional.empty();
        }
    }

    private static Optional<Stop.Precision> precision(Map<String, @Nullable Object> fields) {
        return fields.get("precision_of") instanceof String column && fields.get("precision") instanceof Double share
                ? Measure.ofColumn(column).map(measure -> new Stop.Precision(measure, share))
                : Optional.empty();
    }

    private static String check(String json) {
        CRC32C crc = new CRC32C();
        crc.update(json.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue()) + " ";
    }
}
