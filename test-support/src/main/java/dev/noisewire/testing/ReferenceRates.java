package dev.noisewire.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One row of exact rates that were computed outside this project, by a dynamic program that was checked
 * against full enumeration.
 *
 * @param rates by result column
 */
public record ReferenceRates(String code, String decoder, String interleave, String noise, Map<String, Double> rates) {
    private static final int SETTINGS = 4;

    public static List<ReferenceRates> all() {
        List<String[]> lines = table("exact-rates.csv");
        String[] columns = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> {
                    Map<String, Double> rates = new LinkedHashMap<>();
                    for (int i = SETTINGS; i < columns.length; i++) {
                        rates.put(columns[i], Double.parseDouble(cells[i]));
                    }
                    return new ReferenceRates(cells[0], cells[1], cells[2], cells[3].replace("\"", ""), rates);
                })
                .toList();
    }

    /** Returns rows of code, flips, patterns, corrected, uncorrectable, miscorrected and undetected, by enumeration. */
    public static List<String[]> outcomesByFlips() {
        return table("outcomes-by-flips.csv").stream().skip(1).toList();
    }

    /** Returns rows of code, payload, checksum, noise, and the exact chance that a wrong frame passes its CRC. */
    public static List<String[]> corruptFrames() {
        return table("corrupt-frames.csv").stream().skip(1).toList();
    }

    /** Returns rows of code, symbol bits, depth, noise, and the exact word error rate. */
    public static List<String[]> symbolCodes() {
        return table("symbol-codes.csv").stream().skip(1).toList();
    }

    /** Returns rows of code, Eb/N0, codewords, word errors and source, from others' simulations of maximum likelihood. */
    public static List<String[]> softDecisions() {
        return table("soft-decisions.csv").stream().skip(1).toList();
    }

    private static List<String[]> table(String name) {
        try (InputStream in = requireNonNull(ReferenceRates.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return String.join(" ", code, decoder, interleave, noise);
    }
}
