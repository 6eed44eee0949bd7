package dev.noisewire.web.internal.lab;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.ConfigException;
import dev.noisewire.config.internal.keys.Key;
import dev.noisewire.experiment.internal.result.Json;
import dev.noisewire.teaching.internal.BitString;
import dev.noisewire.teaching.internal.Lesson;
import dev.noisewire.teaching.internal.Notation;
import dev.noisewire.teaching.internal.Reception;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers the Codeword view with all that it draws, in the order written. */
final class CodewordView {
    private static final int MAX_DATA_BITS = 64;

    private CodewordView() {}

    static void explain(Map<String, @Nullable Object> request, Page page) {
        BitString data = BitString.parse(Page.text(request, "data"));
        if (data.bits().length() > MAX_DATA_BITS) {
            throw new ConfigException(
                    "this view has room for " + MAX_DATA_BITS + " data bits; 'noisewire explain' takes more");
        }
        Notation.Numbering numbering =
                Page.text(request, "numbering").equals("right") ? Notation.Numbering.RIGHT : Notation.Numbering.LEFT;
        // Only these two names, since any other code could be a file's.
        String code = Page.text(request, "code").equals("secded") ? "secded" : "hamming";
        List<Integer> flips = Json.list(request.get("flips")).stream()
                .map(flip -> Integer.valueOf(String.valueOf(flip)))
                .toList();
        Lesson lesson = Lesson.encode(
                new Lesson.Question(Page.settings(request, Key.PARITY, Key.LAYOUT), code, numbering, data), flips);
        Notation notation = lesson.notation();
        Reception reception = requireNonNull(lesson.reception());
        List<Map<String, Object>> bits = notation.order().stream()
                .map(index -> Map.<String, Object>of(
                        "position",
                        notation.position(index),
                        "role",
                        notation.role(index),
                        "data",
                        notation.isData(index)))
                .toList();
        List<Map<String, Object>> checks = new ArrayList<>();
        for (Notation.Check check : notation.checks()) {
            checks.add(Map.of(
                    "name",
                    check.name(),
                    "positions",
                    check.indexes().stream().map(notation::position).toList(),
                    "ones",
                    check.ones(reception.received()),
                    "fails",
                    reception.fails(checks.size())));
        }
        page.send(
                "codeword",
                "lesson",
                lesson.json(),
                "bits",
                bits,
                "checks",
                checks,
                "binary",
                reception.syndromeInBinary(),
                "reasoning",
                reception.reasoning(),
                "truth",
                lesson.truth().orElse(""));
    }
}
