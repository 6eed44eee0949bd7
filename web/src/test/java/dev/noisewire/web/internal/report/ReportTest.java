package dev.noisewire.web.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noisewire.config.internal.Definition;
import dev.noisewire.config.internal.Experiment;
import dev.noisewire.experiment.internal.Calculation;
import dev.noisewire.experiment.internal.Run;
import dev.noisewire.experiment.internal.files.OutputFolder;
import dev.noisewire.experiment.internal.result.Results;
import dev.noisewire.experiment.internal.run.LocalWorkers;
import dev.noisewire.experiment.internal.run.Workers;
import dev.noisewire.web.Browser;
import dev.noisewire.web.Tab;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class ReportTest {
    private static final String HOSTILE = "<script>document.title='run'</script> & \"more\"";

    @RegisterExtension
    final Tab tab = new Tab();

    @TempDir
    Path folder;

    private static Results results(String yaml) throws IOException {
        Experiment experiment = Definition.parse("{stop.bits: 1e5, " + yaml + "}", "test", Map.of())
                .set("--name", "name", HOSTILE)
                .experiment();
        Run run = new Run(experiment);
        try (Workers workers = new LocalWorkers(experiment.points(), 2)) {
            run.execute(workers, (point, row) -> {});
        }
        return run.results();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        code: hamming-7-4, noise: 'bsc:p=0'|p|hamming-7-4
        code: [none, hamming-7-4], noise: 'awgn:ebn0-db=-2,3,30'|ebn0_db|no code/hamming-7-4
        code: [none, secded-8-4], parity: [even, odd], noise: 'bsc:p=0,1e-3,1'|p|no code/secded-8-4, parity even/secded-8-4, parity odd
        code: hamming-7-4, interleave: [1, 8, 64], noise: 'gilbert-elliott:ber=1e-2,mean-burst=9'|interleave|hamming-7-4
        code: none, noise: ['bsc:p=0.1,0.01', 'gilbert-elliott:ber=0.1,0.01,mean-burst=9']|channel_ber|bsc/gilbert-elliott, mean-burst 9
        code: none, noise: {model: bsc, p: {from: 1e-9, to: 0.5, points: 200, scale: log}}|p|no code
        """)
    void putsTheSweptSettingOnXAndTheOthersInSeries(String yaml, String x, String labels) throws Exception {
        Results results = results(yaml);
        Curves curves = Curves.of(Map.of("only", results));
        assertThat(curves.x()).isEqualTo(x);
        assertThat(curves.series()).extracting(Curves.Series::label).containsExactly(labels.split("/", -1));
        String svg = Report.of(results).svg();
        Document document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
        assertThat(document.getDocumentElement().getTextContent()).contains(HOSTILE, "Residual bit error rate");
        assertThat(svg).doesNotContain("NaN", "Infinity").doesNotContainPattern("\\dE\\d");
    }

    @Test
    void aLogAxisPlacesDecadesEvenly() {
        Scale scale = Scale.decades(3e-7, 0.02);
        assertThat(scale.of(1e-4)).isCloseTo(0.5, within(1e-12));
        assertThat(scale.ticks()).filteredOn(tick -> !tick.label().isEmpty()).hasSize(7);
    }

    @Test
    void theReportOpensOfflineAndANameStaysText() throws IOException {
        OutputFolder.open(folder)
                .replace(Report.of(results("code: [none, secded-8-4], noise: 'bsc:p=1e-4,1e-2'"))
                        .files());
        Browser browser = tab.open(folder);
        browser.driver().get(folder.resolve("report.html").toUri().toString());
        assertThat(browser.driver().getTitle()).isEqualTo(HOSTILE);
        assertThat(browser.text("h1")).isEqualTo(HOSTILE);
        assertThat(browser.driver()
                        .executeScript(
                                "return document.scripts.length + performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        assertThat(browser.text("body")).contains("no errors: upper bound", "exact theory", "Goodput", "miscorrected");
        browser.find("label[for=goodput]").click();
        assertThat(browser.find("#goodput + label + figure").isDisplayed()).isTrue();
        assertThat(browser.find("#residual_ber + label + figure").isDisplayed()).isFalse();
        assertThat(Definition.parse(browser.text("pre"), "report", Map.of())
                        .experiment()
                        .points())
                .hasSize(4);
    }

    /** SECDED always notices 5 flips in a word, and a line from 4 to 6 would say that it does not. */
    @Test
    void theLineOfTheoryBreaksAtAValueThatItCannotShow() {
        Experiment experiment = Definition.parse(
                        "{code: secded-72-64, noise: 'fixed:flips=4,5,6', plot: undetected_rate}")
                .experiment();
        String svg = Report.of(new Calculation(experiment).execute((point, row) -> {}))
                .svg();
        assertThat(svg).containsPattern("d=\"M[\\d. ]+m-16 0h32M[\\d. ]+m-16 0h32\"");
    }
}
