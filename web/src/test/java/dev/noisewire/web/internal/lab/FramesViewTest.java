package dev.noisewire.web.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.noisewire.experiment.internal.files.Json;
import io.netty.buffer.ByteBufInputStream;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FramesViewTest {
    /** The chance that noise of 5e-4 hits a payload of 32 bytes or its CRC-32. */
    private static final double P = 1 - Math.pow(1 - 5e-4, 288);

    private final EmbeddedChannel channel = new EmbeddedChannel();
    private final FramesView view = new FramesView(new Page(channel));
    private final Map<String, Object> request = new HashMap<>(Map.of(
            "arq",
            "go-back-n",
            "window",
            4,
            "link.delay",
            "1.5s",
            "code",
            "none",
            "frame.checksum",
            "crc-32",
            "noise",
            "bsc:p=0",
            "from",
            0,
            "count",
            11,
            "damage",
            List.of()));

    @AfterEach
    void close() {
        view.close();
    }

    private Map<String, Object> ask(Map<String, Object> changes) throws IOException {
        request.putAll(changes);
        view.answer(request);
        TextWebSocketFrame answer = channel.readOutbound();
        try (InputStream in = new ByteBufInputStream(answer.content(), true)) {
            return Json.map(Json.read(in, Lab.MAX_MESSAGE_BYTES));
        }
    }

    private static List<String> column(Map<String, Object> answer, String name) {
        return Json.list(answer.get("rungs")).stream()
                .map(rung -> Page.text(Json.map(rung), name))
                .toList();
    }

    private static List<Map<String, Object>> damage(int number, String kind) {
        return List.of(Map.of("number", number, "kind", kind));
    }

    /** The textbook picture of both schemes: a window of 4, and frame 2 lost. */
    @ParameterizedTest
    @CsvSource({
        "go-back-n, 0 1 2 3 4 5 2 3 4 5 6, 1 2 2 2 2 2 3 4 5 6 7",
        "selective-repeat, 0 1 2 3 4 5 2 6 7 8 9, 1 2 2 2 2 2 6 7 8 9 10"
    })
    void drawsTheTextbooksLadder(String scheme, String frames, String delivered) throws IOException {
        Map<String, Object> answer = ask(Map.of("arq", scheme, "damage", damage(2, "ruin")));
        assertThat(String.join(" ", column(answer, "frame"))).isEqualTo(frames);
        assertThat(String.join(" ", column(answer, "delivered"))).isEqualTo(delivered);
    }

    @ParameterizedTest
    @CsvSource({
        "none, crc-32, rejected, rejected",
        "none, none, passed-wrong, passed-wrong",
        "hamming-7-4, crc-32, corrected, rejected",
        "hamming-15-11, crc-3/gsm, corrected, rejected",
        "secded-72-64, crc-8/smbus, corrected, rejected",
        "golay-24-12, crc-32, corrected, rejected"
    })
    void damageDoesWhatItsNameSays(String code, String checksum, String flipped, String ruined) throws IOException {
        request.putAll(Map.of("code", code, "frame.checksum", checksum, "noise", "bsc:p=0.02"));
        assertThat(column(ask(Map.of("damage", damage(0, "flip"))), "outcome")).startsWith(flipped);
        assertThat(column(ask(Map.of("damage", damage(0, "ruin"))), "outcome")).startsWith(ruined);
        assertThat(column(ask(Map.of("damage", damage(0, "forge"))), "outcome")).startsWith("passed-wrong");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bsc:p=2e-3", "gilbert-elliott:ber=1e-2,mean-burst=20"})
    void damageLeavesThePastAsItWas(String noise) throws IOException {
        ask(Map.of("noise", noise, "count", 200));
        List<?> before = Json.list(ask(Map.of("from", 300)).get("rungs"));
        List<?> after = Json.list(ask(Map.of("damage", damage(400, "forge"))).get("rungs"));
        assertThat(after.subList(0, 100)).isEqualTo(before.subList(0, 100));
        assertThat(after.get(100)).isNotEqualTo(before.get(100));
    }

    static Stream<Arguments> theEfficiencyIsTheTextbooks() {
        return Stream.of(
                Arguments.of("go-back-n", 1, (1 - P) / 4, "(1 − P) / (1 + 2a)"),
                Arguments.of("go-back-n", 4, (1 - P) / (1 + 3 * P), "(1 − P) / (1 + 2aP)"),
                Arguments.of("selective-repeat", 1000, 1 - P, "1 − P"));
    }

    /** The tolerance is over 5 standard deviations: a false alarm for under one seed in a million. */
    @ParameterizedTest
    @MethodSource
    void theEfficiencyIsTheTextbooks(String scheme, int window, double efficiency, String formula) throws IOException {
        Map<String, Object> answer =
                ask(Map.of("arq", scheme, "window", window, "noise", "bsc:p=5e-4", "from", 50_000));
        Map<String, Object> theory = Json.map(answer.get("theory"));
        assertThat(theory).containsEntry("exact", true).containsEntry("formula", formula);
        assertThat(Double.valueOf(Page.text(theory, "value"))).isCloseTo(efficiency, within(1e-9));
        assertThat(Double.valueOf(column(answer, "efficiency").get(0))).isCloseTo(efficiency, within(0.02));
    }

    @Test
    void aWindowThatIsTooLargeRunsButHasNoTheory() throws IOException {
        Map<String, Object> answer = ask(Map.of("sequence-bits", "2", "damage", damage(0, "lose-answer")));

        assertThat(column(answer, "outcome")).startsWith("intact", "intact", "intact", "intact", "kept-twice");
        assertThat(answer).containsEntry("largest", 3L);
        assertThat(Json.map(answer.get("theory")).get("value")).isNull();
        assertThat(column(ask(Map.of("sequence-bits", "3")), "outcome").get(4)).isEqualTo("duplicate");
    }

    @Test
    void aWindowThatStallsHasOnlyABound() throws IOException {
        Map<String, Object> answer = ask(Map.of("arq", "selective-repeat", "window", 2, "noise", "bsc:p=5e-4"));
        Map<String, Object> theory = Json.map(answer.get("theory"));
        assertThat(theory).containsEntry("exact", false);
        assertThat(Double.valueOf(Page.text(theory, "value"))).isCloseTo(2 * (1 - P) / 4, within(1e-9));
    }

    static Stream<Arguments> refusesWhatIsPastItsLimits() {
        return Stream.of(
                Arguments.of("from", 100_000, "ends after 100000 transmissions"),
                Arguments.of("from", "soon", "from must be a whole number"),
                Arguments.of("count", 257, "must be from 1 to 256"),
                Arguments.of("damage", damage(1, "melt"), "lose or lose-answer, not 'melt'"),
                Arguments.of(
                        "damage", Collections.nCopies(1001, damage(1, "flip").get(0)), "up to 1000 faults"),
                Arguments.of("code", "rs-255-239", "a code with a matrix"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource
    void refusesWhatIsPastItsLimits(String name, Object value, String message) {
        assertThatThrownBy(() -> ask(Map.of(name, value))).hasMessageContaining(message);
    }
}
