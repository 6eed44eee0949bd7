package dev.noisewire.config.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noisewire.config.internal.files.TraceWriter;
import dev.noisewire.core.internal.Bits;
import dev.noisewire.core.internal.noise.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Traces that users have stored. The golden files must never be made anew. */
class StoredTraceTest {
    private static Experiment read(Path file) {
        return Definition.parse("{code: none, noise: 'trace:file=t'}", "test", Map.of("t", file))
                .experiment();
    }

    private static void assertFlips(Experiment experiment, String offsets) {
        byte[] line = new byte[200];
        experiment.points().get(0).noise().model().start(1).corrupt(line, 0, 8L * line.length);
        assertThat(IntStream.range(0, 8 * line.length)
                        .filter(bit -> Bits.get(line, bit) == 1)
                        .mapToObj(Integer::toString)
                        .collect(joining(" ")))
                .isEqualTo(offsets);
    }

    @ParameterizedTest
    @CsvSource({
        "trace-1/bit-0.txt, 0, 1",
        "trace-1/bit-1000.txt, 1000, 1001",
        "trace-1/bits-10-11.txt, 10 11, 12",
        "trace-1/empty.txt, '', 0",
        "trace-2/recorded.txt, 0 1 1000 1001, 1600"
    })
    void aGoldenTraceGivesItsFlipsAndItsEnd(String name, String offsets, long end) {
        Experiment experiment = read(Path.of("src/test/resources/golden", name));
        assertFlips(experiment, offsets);
        assertThat(experiment.stop().noiseBits(experiment.points().get(0))).isEqualTo(end);
        assertThat(experiment.warnings()).hasSize(name.startsWith("trace-1") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "100|100|as an error mask does",
                "0001/0010|1 10|as an error mask does",
                "0100/0010|1 6|is read as an error mask",
                "NaN/5|5|:1: 'NaN' is skipped",
                "offsets = 5, 9/7|7|:1:",
                "bit 5/9|9|:1:",
                "5/#REF!/9|5 9|:2:",
                "Byte offset (dec)/5|5|the heading says",
                "byte offset/5|5|the heading says",
                "50/# length: 9 bits|50|is ignored",
                "# nothing|''|is empty"
            })
    void whatCouldMeanSomethingElseIsReadWithAWarning(String text, String offsets, String warning, @TempDir Path folder)
            throws IOException {
        Experiment experiment = read(Files.writeString(folder.resolve("t"), text.replace('/', '\n')));
        assertFlips(experiment, offsets);
        assertThat(experiment.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void theGoldenTraceOfPacketsIsWhatIsWrittenAndIsReplayedWhole(@TempDir Path folder) throws IOException {
        Path golden = Path.of("src/test/resources/golden/trace-2/packets.txt");
        TraceWriter writer = new TraceWriter(folder.resolve("t"));
        writer.flip(3);
        IntStream.of(64, 64, 32).forEach(writer::packet);
        writer.flip(170);
        writer.packet(32);
        writer.flush(192);
        writer.close(5);

        Experiment experiment = read(golden);

        assertThat(folder.resolve("t")).hasSameTextualContentAs(golden);
        assertFlips(experiment, "3 170");
        assertThat(experiment.points().get(0).noise().file().orElseThrow().recording())
                .hasValue(new Recording(192, 2, 4, 5, 64));
        assertThat(experiment.stop()).hasToString("the end of the trace");
    }

    @Test
    void aNewerFormatIsRefused(@TempDir Path folder) {
        assertThatThrownBy(() -> read(Files.writeString(folder.resolve("t"), "# noisewire trace, format 3\n5\n")))
                .hasMessageContaining("newer release");
    }
}
