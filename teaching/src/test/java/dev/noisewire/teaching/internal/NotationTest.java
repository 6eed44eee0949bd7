package dev.noisewire.teaching.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.teaching.internal.Notation.Check;
import dev.noisewire.teaching.internal.Notation.Numbering;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    private static Lesson lesson(String setting, Numbering numbering) {
        return Lesson.encode(LessonTest.ask(null, setting, numbering, "1011"), null);
    }

    @ParameterizedTest
    @CsvSource({
        "parity: even, LEFT, 1:p1 2:p2 3:d1 4:p4 5:d2 6:d3 7:d4",
        "parity: even, RIGHT, 7:d4 6:d3 5:d2 4:p4 3:d1 2:p2 1:p1",
        "overall-parity: last, LEFT, 1:p1 2:p2 3:d1 4:p4 5:d2 6:d3 7:d4 8:P",
        "overall-parity: first, LEFT, 0:P 1:p1 2:p2 3:d1 4:p4 5:d2 6:d3 7:d4",
        "layout: cyclic, LEFT, 1:p1 2:p2 3:p3 4:d1 5:d2 6:d3 7:d4"
    })
    void bitsAreNumberedAndNamedAsInTheBooks(String setting, Numbering numbering, String heading) {
        Notation notation = lesson(setting, numbering).notation();
        assertThat(notation.order())
                .map(index -> notation.position(index) + ":" + notation.role(index))
                .containsExactly(heading.split(" ", -1));
    }

    @Test
    void aCheckCoversThePositionsThatHaveItsBit() {
        assertThat(lesson("parity: even", Numbering.LEFT).notation().checks())
                .containsExactly(
                        new Check("p1", 0, List.of(0, 2, 4, 6), false),
                        new Check("p2", 1, List.of(1, 2, 5, 6), false),
                        new Check("p4", 3, List.of(3, 4, 5, 6), false));
    }

    @ParameterizedTest
    @CsvSource({"parity: even, 3", "parity: odd, 3", "overall-parity: first, 4", "layout: cyclic, 3"})
    void everyCheckHoldsInACodeword(String setting, int checks) {
        Lesson lesson = lesson(setting, Numbering.LEFT);
        assertThat(lesson.notation().encodingChecks())
                .hasSize(checks)
                .allMatch(check -> check.ones(lesson.sent()) % 2 == (check.odd() ? 1 : 0));
    }
}
