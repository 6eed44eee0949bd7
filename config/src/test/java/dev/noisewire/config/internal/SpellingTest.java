package dev.noisewire.config.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noisewire.config.internal.settings.Point;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Experiments as people type them. */
class SpellingTest {
    @TempDir
    Path folder;

    private static Experiment read(String yaml) {
        return Definition.parse(yaml.replace("\\n", "\n")).experiment();
    }

    private static List<Object> meaning(Experiment experiment) {
        return List.of(
                experiment.stop(),
                experiment.points().stream().map(Point::settings).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code|hamming-7-4|Hamming(7,4)
            code|hamming-7-4|hamming 7,4
            code|hamming-7-4|HAMMING_7_4
            code|hamming-7-4|Hamming (7, 4)
            code|secded-72-64|SEC-DED(72,64)
            code|none|Uncoded
            code|[bch-15-7, none]|[BCH(15,7,2), none]
            code|bch-15-7|BCH(15,7,2)
            code|{polynomial: 0x769, n: 31}|{polynomial: x^10+x^9+x^8+x^6+x^5+x^3+1, n: 31}
            code|{polynomial: 0x769, n: 31}|{polynomial: 11101101001, n: 31}
            noise|awgn:ebn0-db=0,5,10|awgn:ebn0-db=0:5:10
            seed|[1, 2, 3]|1:3
            code|[hamming-7-4, secded-8-4]|[Hamming(7,4), secded(8,4)]
            code|[none, hamming-7-4, bch-15-7]|[none, hamming 7, 4, BCH(15, 7)]
            noise.p|1e-3|1E-03
            noise.p|1e-3|.001
            noise.p|1e-3|0.1%
            noise.p|1e-3|10^-3
            noise.p|1e-3|10^(−3)
            noise.p|2.5e-3|2.5 x 10^-3
            noise.p|[0, 1e-3, 0.5]|[0,1e-3,0.5]
            noise|awgn:ebn0-db=6|{Model: AWGN, EbN0_dB: 6 dB}
            stop.bits|1e6|1_000_000
            stop.bits|1e6|1 000 000
            stop.bits|1e9|10^9
            frame.payload|1024|1 KiB
            stop.time|1.5m|90s
            interleave|[1, 8, 64]|[1,8, 64]
            layout|data-first|Data_First
            frame.payload|[64, 256]|[64,256]
            noise|[{model: bsc, p: 0}, {model: burst, length: 4, every: 99}]|[bsc:p=0, burst:length=4,every=99]
            """)
    void givesTheSameAsTheCleanForm(String key, String clean, String typed) {
        Map<String, String> keys = new LinkedHashMap<>(Map.of("code", "hamming-7-4"));
        keys.put(key.startsWith("noise") ? "noise.model" : "noise", key.startsWith("noise") ? "bsc" : "bsc:p=0");
        keys.remove(key.equals("noise") ? "noise.model" : key);
        String rest = keys.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue() + "\n")
                .collect(joining());
        List<Object> expected = meaning(read(rest + key + ": " + clean));

        assertThat(meaning(read(rest + key.toUpperCase(Locale.ROOT) + ": " + typed)))
                .isEqualTo(expected);
        assertThat(meaning(read("{" + rest.replace("\n", ", ") + key + ": " + typed + "}")))
                .isEqualTo(expected);
        assertThat(meaning(Definition.parse(rest).set("--set", key, typed).experiment()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "windows-1252"})
    void anyEncodingReadsTheSame(String charset) throws IOException {
        String text = "\r\n# Größe\r\nname: Störung  \r\ncode: none\r\nnoise: {model: bsc, p: \"0.001\"}\r\n";
        Path file = Files.writeString(folder.resolve("x.yaml"), text, Charset.forName(charset));

        Experiment experiment = Definition.read(file).experiment();

        assertThat(experiment.name()).isEqualTo("Störung");
        assertThat(experiment.points().get(0).settings()).containsEntry("p", 0.001);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "noise: {model: bsc, p: [0,001, 0,01]}",
                "noise: {model: bsc, p: [0,1]}",
                "noise: {model: bsc, p: 0,001}",
                "noise:\n  model: bsc\n  p: 0,001",
                "noise: bsc:p=0,001",
                "noise: bsc:p=1,5e-3",
                "noise: bsc:p=1,5x10^-3",
                "noise: awgn:ebn0-db=4,5 dB",
                "noise: burst:length=4,every=12,500",
                "noise: bsc:p=0\nframe: {payload: [1024, 16,384]}",
                "noise: bsc:p=0\nframe: {payload: [65,536]}",
                "noise: {model: awgn, ebn0-db: [1,5, 2,5]}",
                "noise: bsc:p=0\nstop: {bits: 1,000,000}",
                "noise: bsc:p=0\nframe: {payload: [1,024]}"
            })
    void aCommaInANumberIsCalledThat(String yaml) {
        assertThatThrownBy(() -> read("code: none\n" + yaml)).hasMessageContaining("has a comma inside a number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code: none\\nframe: {payload: [64 128]}|write a list as
            code: none, hamming-7-4|write a list as
            code: none\\nseed: 1, 2|write a list as
            code: none\\nstop: {errors: 1.000}|a point between thousands
            code: none\\nframe: {payload: 1 kB}|write KiB
            """)
    void otherDoubtsAreNamed(String yaml, String cause) {
        assertThatThrownBy(() -> read("noise: bsc:p=0\n" + yaml)).hasMessageContaining(cause);
    }
}
