package dev.noisewire.web.internal.lab;

import static java.util.Objects.requireNonNull;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.settings.Key;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.internal.Names;
import dev.noisewire.experiment.internal.files.Json;
import dev.noisewire.teaching.internal.BitString;
import dev.noisewire.teaching.internal.CrcLesson;
import dev.noisewire.teaching.internal.Division;
import dev.noisewire.teaching.internal.Lesson;
import dev.noisewire.teaching.internal.Notation;
import dev.noisewire.teaching.internal.Reception;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers the Codeword view with everything that it draws, with bits in the order that they are shown. */
final class CodewordView {
    private static final int MAX_DATA_BITS = 64;

    /** A long division is wrapped at this width, which fits a phone, unless its divisor needs more. */
    private static final int COLUMNS = 28;

    private static final int LEAST_BITS_IN_A_FOLD = 8;

    private CodewordView() {}

    static void explain(Map<String, @Nullable Object> request, Page page) {

        // Allow only these two names, since any other could be read as the path of a file.
        String code = Page.text(request, "code").equals("secded") ? "secded" : "hamming";

        Lesson lesson = Lesson.encode(
                new Lesson.Question(
                        Page.settings(request, Key.PARITY, Key.LAYOUT), code, numbering(request), data(request)),
                flips(request));
        Notation notation = lesson.notation();
        Reception reception = requireNonNull(lesson.reception());
        List<Map<String, Object>> bits = new ArrayList<>();
        for (int index : notation.order()) {
            int position = notation.position(index);
            bits.add(Map.of("position", position, "role", notation.role(index), "data", notation.isData(index)));
        }
        List<Map<String, Object>> checks = new ArrayList<>();
        for (Notation.Check check : notation.checks()) {
            List<Integer> positions =
                    check.indexes().stream().map(notation::position).toList();
            long ones = check.ones(reception.received());
            boolean fails = reception.fails(checks.size());
            checks.add(Map.of("name", check.name(), "positions", positions, "ones", ones, "fails", fails));
        }
        Map<String, @Nullable Object> reply = Page.message("codeword");
        reply.put("lesson", lesson.json());
        reply.put("bits", bits);
        reply.put("checks", checks);
        reply.put("binary", reception.syndromeInBinary());
        reply.put("reasoning", reception.reasoning());
        reply.put("truth", lesson.truth().orElse(""));
        page.send(reply);
    }

    static void divide(Map<String, @Nullable Object> request, Page page) {
        Definition settings = Page.settings(request, Key.FRAME_CHECKSUM);
        CrcLesson lesson =
                CrcLesson.encode(new CrcLesson.Question(settings, numbering(request), data(request)), flips(request));
        List<Integer> positions =
                IntStream.range(0, lesson.length()).mapToObj(lesson::position).toList();
        List<String> notes = Stream.concat(lesson.caveat().stream(), settings.warnings().stream())
                .toList();
        Map<String, @Nullable Object> reply = Page.message("crc");
        reply.put("lesson", lesson.json());
        reply.put("polynomial", lesson.polynomial());
        reply.put("positions", positions);
        reply.put("blind_spot", lesson.blindSpot());
        reply.put("sender", working(requireNonNull(lesson.sender())));
        reply.put("receiver", working(requireNonNull(lesson.receiver())));
        reply.put("reasoning", lesson.reasoning());
        reply.put("truth", lesson.truth().orElse(""));
        reply.put("notes", notes);
        page.send(reply);
    }

    private static List<List<Map<String, Object>>> working(Division division) {
        return division.fold(Math.max(COLUMNS, division.remainder().length() + LEAST_BITS_IN_A_FOLD)).stream()
                .map(fold -> fold.rows(false).stream()
                        .map(row -> Map.<String, Object>of(
                                "role", Names.of(row.role()), "column", row.column(), "bits", row.bits()))
                        .toList())
                .toList();
    }

    private static BitString data(Map<String, @Nullable Object> request) {
        BitString data = BitString.parse(Page.text(request, "data"));
        if (data.bits().length() > MAX_DATA_BITS) {
            throw new ConfigException(
                    "this view has room for " + MAX_DATA_BITS + " data bits; 'noisewire explain' takes more");
        }
        return data;
    }

    private static Notation.Numbering numbering(Map<String, @Nullable Object> request) {
        return Page.text(request, "numbering").equals("right") ? Notation.Numbering.RIGHT : Notation.Numbering.LEFT;
    }

    private static List<Integer> flips(Map<String, @Nullable Object> request) {
        return Json.list(request.get("flips")).stream()
                .map(flip -> Integer.valueOf(String.valueOf(flip)))
                .toList();
    }
}
