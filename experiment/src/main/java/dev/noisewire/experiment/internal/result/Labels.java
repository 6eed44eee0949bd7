package dev.noisewire.experiment.internal.result;

import static java.util.stream.Collectors.joining;

import dev.noisewire.config.internal.settings.Column;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.Numbers;
import dev.noisewire.core.internal.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.StringUtils;

/** Puts the settings of some points into words. Each setting keeps one notation for all of them. */
public final class Labels {
    private static final String CODE = Key.CODE.column();

    private final List<Row> settings;
    private final Map<String, Function<Row, String>> notations = new HashMap<>();
    private final boolean anySoft;
    private final boolean widthsDiffer;

    /** Takes rows that hold only the settings which the user gave. */
    public Labels(List<Row> settings) {
        this.settings = settings;
        anySoft = settings.stream()
                .anyMatch(row -> row.brief(Key.DECODER.column()).matches("soft|chase.*"));
        List<String> checksums = settings.stream()
                .map(row -> row.brief(Key.FRAME_CHECKSUM.column()))
                .distinct()
                .toList();
        widthsDiffer = checksums.stream().map(Labels::shortCrc).distinct().count() == checksums.size();
    }

    private static String shortCrc(String name) {
        return name.replaceFirst("[/:].*", "").replace("crc32c", "CRC-32C").replace("crc", "CRC");
    }

    /** Returns the word for a setting: {@code depth}. */
    public static String heading(String column) {
        return switch (column) {
            case "interleave" -> "depth";
            case "ebn0_db" -> "Eb/N0";
            case "esn0_db" -> "Es/N0";
            case "ber" -> "BER";
            case "link_loss" -> "frame loss";
            case "ack_loss" -> "ACK loss";
            case "ack_bytes" -> "ACK size";
            case "ack_timeout" -> "timeout";
            default -> column.replaceFirst("^(frame|link|arq|noise)_", "").replace('_', '-');
        };
    }

    /** Returns a setting's value, or an empty string where it does not apply. */
    public String value(String column, Row row) {
        if (row.get(column) == null) {
            return "";
        }
        String text =
                notations.computeIfAbsent(column, unused -> notation(column)).apply(row);
        return switch (column) {
            case "code" -> text.equals("none") ? "no code" : text;
            case "decoder" -> text.equals("correct") && anySoft ? "hard" : text;
            case "arq" -> text.equals("none") ? "no ARQ" : text;
            case "ebn0_db", "esn0_db" -> text + " dB";
            case "noise" -> text.equals("none") ? "a line with no flips" : text;
            case "frame_payload", "frame_header", "ack_bytes" -> text + " B";
            default -> text;
        };
    }

    /** Takes the fewest digits that tell the values apart, and powers of ten for all of them if some are small. */
    private Function<Row, String> notation(String column) {
        Unit unit = Column.named(column).map(Column::unit).orElse(Unit.PLAIN);
        double[] values = settings.stream()
                .filter(row -> row.get(column) instanceof Double)
                .mapToDouble(row -> row.number(column))
                .distinct()
                .toArray();
        boolean small = DoubleStream.of(values).anyMatch(value -> value > 0 && value < 0.01) && !column.endsWith("_db");
        DoubleFunction<String> brief = value -> unit != Unit.PLAIN
                ? unit.say(value, 3)
                : small ? Numbers.scientific(value).replaceFirst("\\.?0*e", "e") : Numbers.rounded(value, 4);
        boolean distinct = DoubleStream.of(values).mapToObj(brief).distinct().count() == values.length;
        return distinct
                ? row -> row.get(column) instanceof Double value ? brief.apply(value) : row.brief(column)
                : Row.notationFor(column, settings);
    }

    /** Returns {@code p = 1e-3}. */
    public String equation(String column, Row row) {
        return column.equals(Key.NOISE.column()) ? value(column, row) : heading(column) + " = " + value(column, row);
    }

    /** Returns some settings as a phrase: {@code hamming-7-4 at depth 8, with CRC-16}. */
    public String phrase(Collection<String> columns, Row row) {
        return columns.stream()
                .filter(column -> row.get(column) != null)
                .map(column -> part(column, row, columns.contains(CODE)))
                .filter(part -> !part.isEmpty())
                .collect(joining(", "))
                .replaceAll(", (at depth|under|without|\\()", " $1");
    }

    /** Returns some keys of the noise: {@code gilbert-elliott (BER = 1e-3, mean-burst 20)}. */
    String noise(Collection<String> columns, Row row) {
        String own = phrase(
                columns.stream()
                        .filter(column -> !column.equals(Key.NOISE.column()))
                        .toList(),
                row);
        return value(Key.NOISE.column(), row) + (own.isEmpty() ? "" : " (" + own + ")");
    }

    /** Returns the same without the depth and the decoder of no code, which change nothing worth a word. */
    public String name(Collection<String> columns, Row row) {
        boolean uncoded = "none".equals(row.get(CODE));
        return phrase(
                columns.stream()
                        .filter(column -> !uncoded
                                || !List.of(Key.INTERLEAVE.column(), Key.DECODER.column())
                                        .contains(column))
                        .toList(),
                row);
    }

    /** Returns alternatives with their common start said once: {@code golay-23-12 at depth 128 or 256}. */
    static String either(List<String> names) {
        String start = names.size() < 2
                ? ""
                : StringUtils.getCommonPrefix(names.toArray(String[]::new)).replaceFirst("\\S*$", "");
        boolean lastWords =
                names.stream().noneMatch(name -> name.substring(start.length()).contains(" "));
        return lastWords
                ? start
                        + Words.or(names.stream()
                                .map(name -> name.substring(start.length()))
                                .toList())
                : String.join(names.stream().anyMatch(name -> name.contains(",")) ? "; or " : " or ", names);
    }

    private String part(String column, Row row, boolean afterCode) {
        String value = value(column, row);
        return switch (column) {
            case "code", "noise", "run" -> value;
            case "interleave" -> !afterCode ? "depth " + value : value.equals("1") ? "" : "at depth " + value;
            case "decoder" -> {
                String word = value.equals("detect") ? "detect only" : value;
                yield !afterCode ? word : word.equals("correct") ? "" : "(" + word + ")";
            }
            case "erasures" -> value.equals("none") ? (afterCode ? "" : "no erasures") : "with erasures";
            case "frame_checksum" ->
                "with " + (value.equals("none") ? "no checksum" : widthsDiffer ? shortCrc(value) : value);
            case "arq" -> value.equals("no ARQ") ? "without ARQ" : "under " + value;
            default -> Axes.isStrength(column) ? equation(column, row) : heading(column) + " " + value;
        };
    }
}
