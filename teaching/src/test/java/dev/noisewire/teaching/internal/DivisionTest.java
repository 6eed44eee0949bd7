package dev.noisewire.teaching.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noisewire.teaching.internal.Division.Role;
import dev.noisewire.teaching.internal.Division.Row;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DivisionTest {
    /** The remainders are from outside this project. */
    @ParameterizedTest
    @CsvSource({"1101011011, 10011, 1100001010, 1110", "101110, 1001, 101011, 011"})
    void theRemainderMakesTheMessageDivisible(String message, String divisor, String quotient, String remainder) {
        Division division = Division.of(message + "0".repeat(remainder.length()), divisor);
        assertThat(division.quotient()).isEqualTo(quotient);
        assertThat(division.remainder()).isEqualTo(remainder);
        assertThat(division.isExact()).isFalse();
        assertThat(Division.of(message + remainder, divisor).isExact()).isTrue();
    }

    @Test
    void theWorkingIsLaidOutAsOnPaper() {
        Division division = Division.of("101110", "1001");
        assertThat(division.rows(false))
                .containsExactly(
                        new Row(Role.QUOTIENT, 3, "101"),
                        new Row(Role.DIVIDEND, 0, "101110"),
                        new Row(Role.SUBTRAHEND, 0, "1001"),
                        new Row(Role.DIFFERENCE, 2, "1010"),
                        new Row(Role.SUBTRAHEND, 2, "1001"),
                        new Row(Role.REMAINDER, 3, "011"));
        assertThat(division.rows(true))
                .hasSize(8)
                .containsSequence(new Row(Role.DIFFERENCE, 1, "0101"), new Row(Role.SUBTRAHEND, 1, "0000"));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 8, 14, 80})
    void foldingChangesNeitherQuotientNorRemainder(int columns) {
        List<Division> folds = Division.of("11010110110000", "10011").fold(columns);
        assertThat(folds).allMatch(fold -> fold.dividend().length() <= columns);
        assertThat(String.join("", folds.stream().map(Division::quotient).toList()))
                .isEqualTo("1100001010");
        assertThat(folds.get(folds.size() - 1).remainder()).isEqualTo("1110");
    }

    @Test
    void aShortQuotientKeepsOneDigit() {
        assertThat(Division.of("001001", "1001").shortQuotient()).isEqualTo("1");
        assertThat(Division.of("000101", "1001").shortQuotient()).isEqualTo("0");
    }
}
