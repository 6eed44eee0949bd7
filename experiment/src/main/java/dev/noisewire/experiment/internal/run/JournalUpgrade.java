package dev.noisewire.experiment.internal.run;

import dev.noisewire.core.internal.Require;
import dev.noisewire.experiment.internal.files.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Brings an older journal's tally up to date. Format 1 held its fields in lists, whose orders are frozen. */
final class JournalUpgrade {
    private static final List<String> COUNTS = words(
            "payload_bits residual_bit_errors channel_bits channel_flips wire_bits codewords clean corrected uncorrectable miscorrected"
                    + " undetected frames frames_intact frames_rejected frames_corrupt frames_lost");
    private static final List<String> RATES = words(
            "channel_ber residual_ber corrected_rate uncorrectable_rate miscorrected_rate undetected_rate word_error_rate frame_error_rate"
                    + " corrupt_frame_rate delivered_ber");
    private static final List<String> TRAFFIC = words(
            "sent kept intact losses time latency unsettled intact_intact intact_sent sent_sent intact_time time_time");

    private JournalUpgrade() {}

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    /** A tally with no word of inner errors is that of no chain, and so had no inner bits. */
    static Map<String, @Nullable Object> withInnerErrors(Map<String, @Nullable Object> old) {
        Map<String, @Nullable Object> counts = new HashMap<>(Map.of("inner_bits", 0L, "inner_bit_errors", 0L));
        Map<String, @Nullable Object> moments = new HashMap<>(Map.of("inner_ber", List.of(0.0, 0.0, 0.0)));
        counts.putAll(Json.map(old.get("counts")));
        moments.putAll(Json.map(old.get("moments")));
        Map<String, @Nullable Object> fields = new HashMap<>(old);
        fields.putAll(Map.of("counts", counts, "moments", moments));
        return fields;
    }

    static Map<String, @Nullable Object> fromFormat1(Map<String, @Nullable Object> old) {
        Map<String, Object> counts = named(COUNTS, old.get("counts"), 1, false);
        Map<String, Object> moments = named(RATES.subList(0, 8), old.get("moments"), 3, true);
        if (old.containsKey("delivery_counts")) {
            counts.putAll(named(words("delivered_bits delivered_bit_errors"), old.get("delivery_counts"), 1, false));
            moments.putAll(named(RATES.subList(8, 10), old.get("delivery_moments"), 3, true));
        } else {
            inferDelivery(counts, moments);
        }
        Map<String, @Nullable Object> fields = new HashMap<>(Map.of("counts", counts, "moments", moments));
        if (old.containsKey("weighted_sums")) {
            fields.put("weighted", named(RATES, old.get("weighted_sums"), 4, false));
        }
        if (old.containsKey("traffic_sums")) {
            Map<String, Object> traffic = named(TRAFFIC, old.get("traffic_sums"), 1, false);
            traffic.put("latencies", Json.list(old.get("latencies")));
            fields.put("traffic", traffic);
        }
        return fields;
    }

    /** Gives each name so many values of a list, which lie side by side, or else are dealt out in turn. */
    private static Map<String, Object> named(List<String> names, @Nullable Object stored, int each, boolean dealt) {
        List<?> values = Json.list(stored);
        Require.between("a list's length", values.size(), (long) names.size() * each, (long) names.size() * each);
        Map<String, Object> named = new HashMap<>();
        for (String name : names) {
            int index = names.indexOf(name);
            List<?> own = IntStream.range(0, each)
                    .mapToObj(i -> values.get(dealt ? i * names.size() + index : index * each + i))
                    .toList();
            named.put(name, each == 1 ? own.get(0) : own);
        }
        return named;
    }

    /** The delivered errors follow from the other counts unless some frames were corrupt and others rejected. Then nothing counts as delivered. */
    private static void inferDelivery(Map<String, Object> counts, Map<String, Object> moments) {
        ToLongFunction<String> count = name -> counts.get(name) instanceof Long value ? value : 0;
        long corrupt = count.applyAsLong("frames_corrupt");
        long accepted = count.applyAsLong("frames_intact") + corrupt;
        long found = accepted + count.applyAsLong("frames_rejected");
        long spoilt = count.applyAsLong("frames") - count.applyAsLong("frames_intact");
        boolean known = accepted > 0 && (corrupt == 0 || accepted == found);
        boolean wrong = known && corrupt > 0;
        counts.put("delivered_bits", known ? count.applyAsLong("payload_bits") / found * accepted : 0);
        counts.put("delivered_bit_errors", wrong ? count.applyAsLong("residual_bit_errors") : 0);
        moments.put(
                "corrupt_frame_rate",
                part(moments.get("frame_error_rate"), corrupt == 0 ? 0 : (double) corrupt / (double) spoilt, 1));
        moments.put(
                "delivered_ber",
                part(moments.get("residual_ber"), wrong ? 1 : 0, known ? (double) accepted / (double) found : 0));
    }

    /** A share of a rate's events is taken to cluster as much as all of them do, which errs on the wide side. */
    private static List<Double> part(@Nullable Object moments, double ofEvents, double ofTrials) {
        return IntStream.range(0, 3)
                .mapToObj(i -> (i < 2 ? ofEvents : ofTrials)
                        * (Json.list(moments).get(i) instanceof Double sum ? sum : Double.NaN))
                .toList();
    }
}
