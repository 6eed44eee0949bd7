package dev.noisewire.config.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource({
        "RATE, 0.27, 27%",
        "RATE, 8.94e-6, 8.9e-6",
        "RATE, 0.99999, >99.9%",
        "SHARE, 0.9142, 91.4%",
        "SECONDS, 0.272, 272 ms",
        "BIT_RATE, 1.951e6, 1.95 Mbit/s",
        "BIT_RATE, 999999, 1 Mbit/s",
        "PER_HOUR, 4.753e-5, 1 in 2.4 years",
        "PER_HOUR, 0, never"
    })
    void saysANumberAsPeopleDo(Unit unit, double value, String words) {
        assertThat(unit.say(value, 2)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({"0.0656, 0.0663, 6.56% to 6.63%", "0.015, 0.03, 1.5% to 3%", "0, 2.2e-4, 0 to 2.2e-4"})
    void theEndsOfAnIntervalShareANotationAndDiffer(double low, double high, String words) {
        assertThat(Unit.RATE.between(low, high)).isEqualTo(words);
    }
}
