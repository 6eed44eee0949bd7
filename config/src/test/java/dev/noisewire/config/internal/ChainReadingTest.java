package dev.noisewire.config.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noisewire.config.internal.settings.NoiseKey;
import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainReadingTest {
    @TempDir
    Path folder;

    private Experiment read(String settings) throws IOException {
        Path file = Files.writeString(folder.resolve("e.yaml"), "{noise: 'awgn:ebn0-db=3', " + settings + "}");
        return Definition.read(file).experiment();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code: [conv-1/2, viterbi 3/4, G.709]                             | conv-1/2; conv-3/4; rs-255-239
            code: {convolutional: [171, 133]}                                | conv-1/2
            code: {convolutional: [0o171, 0133], puncture: [10, 11]}         | conv-2/3
            code: {convolutional: [15, 17], puncture: [[1, 1], [1, 0]]}      | conv-g15-g17-p11-p10
            code: [conv-g15-g17-p11-p10, KP4+conv-g7-g5]                     | conv-g15-g17-p11-p10; rs-544-514+conv-g7-g5
            code: [RS(255,223)+conv-1/2, KP4 + SECDED(128,120)]              | rs-255-223+conv-1/2; rs-544-514+secded-128-120
            code: {outer: [KR4, golay-24], inner: {convolutional: [7, 5]}}   | rs-528-514+conv-g7-g5; golay-24-12+conv-g7-g5
            code: bch-3240-3110, field-polynomial: 0x201B                    | bch-3240-3110
            code: {polynomial: 0o23157564726421, n: 255}                     | bch-255-215
            """)
    void reads(String settings, String names) throws IOException {
        assertThat(read(settings).points().stream().map(Point::codeName).collect(joining("; ")))
                .isEqualTo(names);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code: {convolutional: [171]}                              | two or three generators, but has 1
            code: {convolutional: [171, 139]}                         | in octal, such as 171 and 133, but has 139
            code: {convolutional: [1111001, 1011011]}                 | looks binary; write 171
            code: {convolutional: [171, 0]}                           | taps nothing
            code: {convolutional: [3, 1]}                             | constraint length of 2
            code: {convolutional: [1167, 1545]}                       | constraint length of 10
            code: {convolutional: [744, 554]}                         | write [171, 133]
            code: {convolutional: [6, 5]}                             | is catastrophic
            code: {convolutional: [7, 5], puncture: ['10']}           | for each of the 2 generators
            code: {convolutional: [7, 5], puncture: ['10', '110']}    | different lengths
            code: {convolutional: [7, 5], puncture: ['10', '01']}     | leaves none to protect them
            code: {puncture: ['10', '11']}                            | {convolutional: [15, 17]}
            code: {outer: KP4}                                        | 'inner' is missing
            code: 'KP4+{convolutional: [7, 5]}'                       | {outer: rs-255-223, inner:
            code: conv-1/2, plot: inner_ber                           | there is no chain here
            code: rs-15-11+                                            | a chain has two codes
            code: conv-1/2+KP4                                        | did you mean rs-544-514+conv-1/2?
            code: conv-1/2, decoder: detect                           | detect is for block codes
            code: KP4+conv-1/2, decoder: chase-4                      | chase-4 is for block codes
            code: [KP4, hamming-7-4], decoder: soft                   | needs a binary code
            code: KP4, decoder: [correct, soft]                       | needs a binary code
            code: KP4, erasures: flagged                              | needs a chain whose outer code is Reed-Solomon
            code: KP4+conv-1/2, erasures: [none, flagged]             | would erase nothing
            code: conv-1/2, sampling: importance                      | conv-1/2 is a convolutional code
            code: rs-32-24+secded-13-8, sampling: importance          | rs-32-24+secded-13-8 is a chain
            code: bch-15-7, root-step: 2                              | applies only to rs codes
            code: hamming-7-4, field-polynomial: 0x13                 | applies only to rs and bch codes
            code: bch-255-239, field-polynomial: 0x11B                | 0x11B is not primitive
            code: bch-255-239, field-polynomial: 0x13                 | a degree from 8 to 16
            code: bch-255-239, field-polynomial: 0x211                | there is no bch-255-239 over GF(2^9)
            code: rs-255-1+repetition-21-1, frame.payload: 1MiB       | longer than the limit
            """)
    void refuses(String settings, String cause) {
        assertThatThrownBy(() -> read(settings))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void eachCodeTakesTheDecodersAndErasuresThatSuitIt() throws IOException {
        assertThat(read("code: [KP4, KP4+secded-128-120], decoder: [correct, soft], erasures: [none, flagged]")
                        .points())
                .extracting(point -> point.link().toString().replaceFirst(", interleave.*", ""))
                .containsExactly(
                        "rs-544-514, decoder correct",
                        "rs-544-514+secded-128-120, decoder correct",
                        "rs-544-514+secded-128-120, decoder correct with erasures",
                        "rs-544-514+secded-128-120, decoder soft");
    }

    @Test
    void ebN0IsChargedForTheTailAndForBothCodes() throws IOException {
        assertThat(
                        read("code: [conv-3/4, rs-32-8+conv-1/2, rs-32-8+hamming-15-11], frame: {payload: 8, checksum: none}")
                                .points())
                .extracting(point ->
                        Math.round(1e6 * Math.pow(10, (point.noise().real(NoiseKey.ESN0_DB) - 3) / 10)))
                .containsExactly(Math.round(1e6 * 64 / 94), Math.round(1e6 * 64 / 524), Math.round(1e6 / 4 * 11 / 15));
    }

    @Test
    void storedExperimentsKeepTheirMeaning() throws IOException {
        Experiment mixed = read("code: [rs-255-239, bch-255-239], field-polynomial: 0x187");
        assertThat(mixed.points().get(1).link().code()).isEqualTo(Code.named("bch-255-239"));
        assertThat(mixed.warnings()).singleElement().asString().contains("bch-255-239 keeps its usual field");

        for (String name : List.of("KP4", "a+b.txt")) {
            Files.writeString(folder.resolve(name), "1101100\n1011010\n0111001\n");
        }
        Experiment files = read("code: [KP4, a+b.txt]");
        assertThat(files.points()).extracting(point -> point.link().code().n()).containsExactly(7, 7);
        assertThat(files.warnings()).singleElement().asString().contains("KP4 is read as the file");
    }
}
