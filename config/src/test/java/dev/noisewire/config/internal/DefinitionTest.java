package dev.noisewire.config.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.noisewire.config.internal.settings.Point;
import dev.noisewire.config.internal.syntax.ConfigException;
import dev.noisewire.core.Code;
import dev.noisewire.core.LinkSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionTest {
    @TempDir
    Path folder;

    private Experiment read(String yaml) throws IOException {
        return Definition.read(Files.writeString(
                        folder.resolve("x.yaml"), yaml.replace("\\n", "\n").replace("\\t", "\t")))
                .experiment();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        code: none\\nnoise: bsc:p=0\\ninterleve: 2|x.yaml:3: interleve: unknown key; did you mean 'interleave'?
        code: none\\nnoise: bsc:p=0\\npayload: 2|x.yaml:3: payload: unknown key; did you mean 'frame.payload'?
        code: none\\ncode: none|x.yaml:2: code: duplicate key, first given at
        code: haming-7-4\\nnoise: bsc:p=0|x.yaml:1: code: 'haming-7-4' is not a code; did you mean 'hamming-7-4'?
        code:\\n- none\\n- hamming-8-4\\nnoise: bsc:p=0|x.yaml:3: code: there is no hamming-8-4; did you mean secded-8-4 or hamming-7-4?
            code: none\\nnoise: bsc:p=0\\nframe: {checksum: crc16}|x.yaml:3: frame.checksum: 'crc16' could mean several
            code: none\\nnoise: bsc:p=0\\ntarget: {residual_bre: 1e-9}|did you mean 'residual_ber'?
            code: none\\nnoise: bsc:p=0\\ntarget: {goodput: 0.5}|is not an error column
            code: none\\nnoise: bsc:p=0\\ntarget: {residual_ber: 0}|the limit must be at least
            code: none\\nnoise: bsc:p=0\\ntarget: {residual_ber: 1e-9, channel_ber: 0.1}|expected one column
            code: none\\nnoise: bsc:p=0\\ntarget: {corrupt_frames_per_hour: 1}|needs link.rate
            code: none\\nnoise: bsc:p=0\\nlink: {rate: 10 MB/s}|with B for bytes
            code: none\\nnoise: bsc:p=0\\nlink: {rate: [115,200]}|has a comma inside a number
            code: none\\nnoise: bec:p=0.1|erasures are not modelled
            code: none\\nnoise: 0.01|did you mean bsc:p=0.01?
            code: none\\nnoise: awgn:6|did you mean awgn:ebn0-db=6?
            code: none\\nnoise: bsc:p=1e-4..1e-1|write a range as {from: 1e-4, to: 1e-1, points: 7, scale: log}
            code: none\\nnoise: awgn:ebn0-db=0:10:2|is FROM:STEP:TO
            code: ldpc-648-324\\nnoise: bsc:p=0|that noisewire models
            code: rs-255-239\\nnoise: bsc:p=0\\nsymbol-bits: 7|the least that fits is 8
            code: rs-255-239\\nnoise: bsc:p=0\\nfield-polynomial: 0x11B|0x11B is not primitive; the nearest that works is 0x11D
            code: rs-255-239\\nnoise: bsc:p=0\\nfield-polynomial: 0x1D|the nearest that works is 0x11D
            code: rs-15-11\\nnoise: bsc:p=0\\nfirst-root: 15|first-root must be from 0 to 14
            code: none\\nnoise: bsc:p=0\\nfirst-root: 1|applies only to rs codes
            code: rs-4095-1\\nnoise: bsc:p=0\\nframe.payload: 1 MiB|longer than the limit of 32 MiB
            code: hamming-7-4\\nnoise: bsc:p=0\\ndecoder: soft|decoder: soft needs awgn or rayleigh noise
            code: hamming-7-4\\nnoise: awgn:ebn0-db=5\\ndecoder: chase-2\\ntransport: tcp|tcp carries no reliabilities
            code: rs-15-11\\nnoise: awgn:ebn0-db=5\\ndecoder: chase-2|needs a binary code
            code: bch-63-45\\nnoise: awgn:ebn0-db=5\\ndecoder: soft|use chase-4
            code: none\\nnoise: awgn:ebn0-db=5\\ndecoder: chase-9|write chase-1 to chase-8
            code: {polynomial: 3551, n: 31}\\nnoise: bsc:p=0|could be decimal or octal
            code: {polynomial: 0x3B4, n: 31}\\nnoise: bsc:p=0|would stand for 0x769
            code: {polynomial: 0x769, n: 10}\\nnoise: bsc:p=0|n must be from 11
            code: {polynomial: 0x769}\\nnoise: bsc:p=0|'n' is missing
            code: {generator: g, offset: 1}\\nnoise: bsc:p=0|code.offset: does not go with 'generator'
            code: none\\nnoise: bsc:p=0\\nframe: {checksum: null}|frame.checksum:
        code: none\\nnoise:\\n  model: bsc\\n  p: 1.5|x.yaml:4: noise.p: must be from 0 to 1, but is 1.5
        code: none\\nnoise:\\n  model: bcs|x.yaml:3: noise.model: 'bcs' is unknown; did you mean 'bsc'?
        code: none\\nnoise:\\n  model: bsc|noise.p: is missing
        code: none\\nnoise:\\n\\tmodel: bsc|x.yaml:3: this line is indented with a tab
        code: none|'noise' is missing
        code: [none\\nnoise: x|not valid YAML
        code: []\\nnoise: bsc:p=0|the list is empty
        format: 2\\nnovelty: 1|reads format 1, not 2
        code: none\\nnoise: bsc:p=0\\nparity: odd|parity: applies only to
        code: none\\nnoise: bsc:p=0\\ninterleave: 4097|must be from 1 to 4096, but is 4097
        code: none\\nnoise: bsc:p=0\\nstop: {bits: 0}|stop.bits: must be from 1
        code: none\\nnoise: {model: bsc, p: {from: 0, to: 1, points: 3, scale: log}}|a log scale needs
        code: none\\nnoise: {model: bsc, p: {from: 0, to: 1, step: 1e-9}}|the limit is 100000
        code: none\\nnoise: awgn:ebn0-db=1,esn0-db=1|noise.esn0-db: contradicts ebn0-db
        code: none\\nnoise: awgn:p=0.1|noise.p: unknown key
        code: none\\nnoise: gilbert-elliott:ber=1e-3,mean-burst=5,good-to-bad=0.1|noise.good-to-bad: contradicts ber
        code: none\\nnoise: gilbert-elliott:ber=0.6,mean-burst=5|noise.ber: must be from 0 to 0.4167
        code: none\\nnoise: gilbert-elliott:ber=0.1,mean-burst=0.5|noise.mean-burst: must be at least 1
        code: none\\nnoise: gilbert-elliott:good-to-bad=0,bad-to-good=0|no stationary state
        code: none\\nnoise: burst:length=9,every=8|noise.length: must be from 0 to every (8)
        code: hamming-7-4\\nnoise: fixed:flips=8|noise.flips: cannot be more than the window of 7
        code: none\\nnoise: trace:file=gone.txt|gone.txt: no such file
        code: gone.alist\\nnoise: bsc:p=0|gone.alist: no such file
        code: none\\nnoise: bsc:p=0\\nsource: photo.bmp|write {file: photo.bmp}
        """)
    void namesTheMistakeAndItsMend(String yaml, String message) {
        assertThatThrownBy(() -> read(yaml)).isInstanceOf(ConfigException.class).hasMessageContaining(message);
    }

    @Test
    void sweepsEveryCombinationInTheOrderWritten() throws IOException {
        Experiment experiment = read("""
                code: [secded-8-4, none]
                parity: [odd, even]
                noise: {model: bsc, p: {from: 1e-1, to: 1e-3, points: 3, scale: log}}
                """);
        assertThat(experiment.points())
                .extracting(point -> point.link().code() + " " + point.code().parity() + " "
                        + point.settings().get("p"))
                .startsWith("secded-8-4 ODD 0.1", "secded-8-4 ODD 0.01", "secded-8-4 ODD 0.001", "secded-8-4 EVEN 0.1")
                .endsWith("none null 0.001")
                .hasSize(9);
    }

    @Test
    void everyRunEnds() throws IOException {
        assertThat(read("code: none\nnoise: bsc:p=0").stop()).hasToString("1000 damaged frames or 1e10 payload bits");
        assertThat(read("code: none\nnoise: bsc:p=0\nstop: {errors: 5}").stop())
                .hasToString("5 damaged frames or 1e11 payload bits");
    }

    @Test
    void showsDerivedValues() throws IOException {
        List<Point> points =
                read("code: hamming-7-4\nnoise: ['awgn:ebn0-db=6', 'gilbert-elliott:ber=1e-4,mean-burst=20']")
                        .points();
        assertThat((double) points.get(0).settings().get("esn0_db")).isCloseTo(3.5696, within(1e-4));
        assertThat((double) points.get(0).settings().get("p")).isCloseTo(0.016461, within(1e-6));
        assertThat(points.get(1).settings()).containsEntry("bad_to_good", 0.05).containsEntry("p_bad", 0.5);
        assertThat((double) points.get(1).settings().get("good_to_bad")).isCloseTo(1.0002e-5, within(1e-9));
    }

    @Test
    void flagsOverrideTheFile() throws IOException {
        Path file = Files.writeString(folder.resolve("x.yaml"), "code: none\nnoise: {model: bsc, p: 0.5, hits: wire}");
        assertThat(Definition.read(file)
                        .set("--set", "noise.p", "0.1,0.2")
                        .experiment()
                        .points())
                .extracting(point ->
                        point.settings().get("p") + " " + point.settings().get("noise_hits"))
                .containsExactly("0.1 wire", "0.2 wire");
    }

    @Test
    void aFileSourceRepeats() throws IOException {
        Files.writeString(folder.resolve("abc.txt"), "abc");
        byte[] bytes = new byte[64];
        read("code: none\nnoise: bsc:p=0\nsource: {file: abc.txt}")
                .points()
                .get(0)
                .source()
                .fill(bytes, 8, 4, 0);
        assertThat(new String(bytes, 0, 8, UTF_8)).isEqualTo("bcabcabc");
    }

    @Test
    void warnsOfFillerAndGivesAPayloadWithout() {
        LinkSettings link = LinkSettings.of(Code.named("secded-72-64")).withInterleave(64);
        assertThat(Advice.onFiller(link)).get().asString().contains("wastes 33%", "frame.payload of 1532 avoids it");
        assertThat(Advice.onFiller(link.withPayload(1532))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "~", ""})
    void aNullNameIsTheDefault(String name) throws IOException {
        assertThat(read("name: " + name + "\ncode: none\nnoise: bsc:p=0\nstop: {bits: 5, time: null}")
                        .name())
                .isEqualTo("x");
    }
}
