package dev.noisewire.cli.internal.command;

import dev.noisewire.cli.internal.terminal.Text;
import dev.noisewire.config.internal.settings.Unit;
import dev.noisewire.core.internal.Words;
import dev.noisewire.core.internal.fit.Check;
import dev.noisewire.core.internal.fit.Fit;
import dev.noisewire.core.internal.noise.MarkovChannel;
import dev.noisewire.core.internal.noise.Recording;
import dev.noisewire.experiment.internal.result.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code fit} says of its model. */
final class FitSheet {
    /** The sizes of word that a table shows, each with the fewest flips that beat its code. */
    private static final Map<Integer, Map.Entry<String, Integer>> CODES =
            Map.of(7, Map.entry("hamming-7-4", 2), 23, Map.entry("golay-23-12", 4));

    private FitSheet() {}

    static Sheet of(Fit fit) {
        MarkovChannel model = fit.model();
        Recording recording = fit.recording();
        Sheet sheet = new Sheet(
                "A model of " + Words.count(model.states(), "state") + " for " + Words.count(recording.flips(), "flip")
                        + " in " + Words.count(recording.bits(), "bit") + ", a BER of " + Unit.RATE.say(fit.ber(), 2),
                0);
        if (model.states() > 1) {
            sheet.section("The line moves between these states:", Text.table(states(model)));
        }
        List<List<String>> codes = codes(fit);
        if (codes.size() > 1) {
            sheet.section("Codewords with more flips than their code can correct:", Text.table(codes));
        }
        List<String> finding = new ArrayList<>(fit.finding());
        recording
                .loss()
                .filter(loss -> loss > 0)
                .ifPresent(loss -> finding.add("The link also lost " + Unit.SHARE.say(loss, 2)
                        + " of its packets whole, which no model of flips covers."));
        sheet.paragraph(finding);

        sheet.field("states", model.states());
        sheet.field("bits", recording.bits());
        sheet.field("flips", recording.flips());
        sheet.field("ber", fit.ber());
        sheet.field("loss", recording.loss().orElse(null));
        sheet.field("too_few_flips", fit.hasTooFewFlips());
        sheet.field("finding", finding);
        sheet.rows("checks", fit.checks().stream().map(FitSheet::fields).toList());
        return sheet;
    }

    private static List<List<String>> states(MarkovChannel model) {
        List<List<String>> table =
                new ArrayList<>(List.of(List.of("state", "flip rate", "share of the time", "mean stay, bits")));
        for (int state = 0; state < model.states(); state++) {
            table.add(List.of(
                    Integer.toString(state + 1),
                    Unit.RATE.say(model.flip(state), 2),
                    Unit.percent(model.stationary(state), 3),
                    Unit.count(1 / model.leave(state), 2)));
        }
        return table;
    }

    private static List<List<String>> codes(Fit fit) {
        List<List<String>> table =
                new ArrayList<>(List.of(List.of("code", "depth", "recording", "model", "independent flips")));
        for (Check check : fit.checks()) {
            Map.Entry<String, Integer> code = CODES.get(check.bits());
            if (code != null && code.getValue() == check.flips()) {
                table.add(List.of(
                        code.getKey(),
                        Integer.toString(check.depth()),
                        Unit.count((double) check.seen(), 12),
                        expected(check.expected()),
                        expected(check.independent())));
            }
        }
        return table;
    }

    private static String expected(double words) {
        return Unit.count(words < 10 ? words : Math.rint(words), words < 10 ? 2 : 12);
    }

    private static Row fields(Check check) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("bits", check.bits());
        fields.put("depth", check.depth());
        fields.put("flips", check.flips());
        fields.put("seen", check.seen());
        fields.put("expected", check.expected());
        fields.put("independent", check.independent());
        fields.put("miss", check.isMiss());
        return new Row(fields);
    }
}
