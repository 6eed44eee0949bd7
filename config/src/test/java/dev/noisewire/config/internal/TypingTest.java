package dev.noisewire.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noisewire.config.internal.settings.Point;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units, abbreviations and names as data sheets and standards have them. */
class TypingTest {
    private static final String BASE = "code: none\nnoise: bsc:p=0\nlink: {rate: 1e6}";

    private static Experiment read(String key, String text) {
        return Definition.parse(BASE).set("--set", key, text).experiment();
    }

    private static List<Object> meaning(Experiment experiment) {
        return List.of(
                experiment.question(),
                experiment.points().stream().map(Point::settings).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            link.rate|1 Mb/s|1000000|
            link.rate|1 mbps|1000000|
            link.rate|1 MBPS|1000000|
            link.rate|1 MBit/s|1000000|
            link.rate|115.2k|115200|
            link.rate|115.2 kbit/s|115200|
            link.rate|1.544 Mbit/s|1544000|
            link.rate|2.048 Mbps|2048000|
            link.rate|9600,115200|[9600, 115200]|
            link.rate|9600,115200 bit/s|[9600, 115200]|
            link.rate|300,600,1200|[300, 600, 1200]|
            link.rate|9600 baud|9600|start and stop bits
            link.rate|19.2 kBd|19200|start and stop bits
            link.delay|250 msec|0.25|
            link.delay|20 microseconds|2e-5|
            link.delay|2 secs|2|
            arq|GBN,SR,S&W|[go-back-n, selective-repeat, stop-and-wait]|
            arq|Go Back N ARQ|go-back-n|
            target|corrupt_frames_per_hour=1e-9/h|corrupt_frames_per_hour=1e-9|
            target|corrupt_frames_per_hour=48 per day|corrupt_frames_per_hour=2|
            target|1e-9/h|corrupt_frames_per_hour=1e-9|
            target|BER=1e-15|residual_ber=1e-15|BER is taken for residual_ber
            target|{FER: 1%}|frame_error_rate=0.01|or else word_error_rate
            target|WER<1e-6|word_error_rate=1e-6|
            plot|post-FEC BER|residual_ber|
            seed|1:1:1|1|
            code|RS(204,188,t=8)|rs-204-188|
            code|[RS(n=544, k=514, t=15, m=10), BCH(15,7,d_min=5)]|[rs-544-514, bch-15-7]|
            code|RS(255,239)|rs-255-239|
            code|RS(15,11)|rs-15-11|
            code|RS(360,326)|rs-360-326|symbols of 9 bits
            code|RS(24,12)|rs-24-12|symbols of 8 bits
            """)
    void reads(String key, String typed, String clean, String warning) {
        Experiment experiment = read(key, typed);

        assertThat(meaning(experiment)).isEqualTo(meaning(read(key, clean)));
        assertThat(experiment.warnings()).hasSize(warning == null ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{code: RS(204,188,t=8), noise: bsc:p=0}", "{code: rs-360-326, symbol-bits: 10, noise: bsc:p=0}"})
    void leavesNoDoubt(String yaml) {
        assertThat(Definition.parse(yaml).experiment().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            link.rate|115,200 bit/s|a comma inside a number
            link.rate|9,6 kbit/s|a comma inside a number
            link.rate|[9,6 kb/s]|a comma inside a number
            link.rate|1,843,200|a comma inside a number
            link.rate|1,5e6|a comma inside a number
            link.delay|1,5 µs|a comma inside a number
            link.rate|115.200|115200 bit/s, with a point between thousands, or 115.2 bit/s
            link.rate|9.600 bps|9600 bit/s, with a point between thousands, or 9.6 bit/s
            link.rate|1.000.000|write 1000000
            link.rate|1 MBps|8000000 bit/s, with B for bytes, or 1000000 bit/s
            link.rate|12 kB/s|96000 bit/s, with B for bytes, or 12000 bit/s
            frame.payload|1.000 bytes|a point between thousands
            seed|1:10:1|FROM:STEP:TO
            code|RS(204,188,t=17)|corrects 8, so t=17 is wrong
            code|RS(360,326,m=10)|give symbol-bits: 10
            code|bch-69632-65536|GF(2^17), but the largest here is GF(2^16), so N is at most 65535; did you mean bch-65535-
            """)
    void refuses(String key, String typed, String cause) {
        assertThatThrownBy(() -> read(key, typed)).hasMessageContaining(cause);
    }
}
