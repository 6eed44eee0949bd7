package dev.noisewire.web.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.noisewire.teaching.internal.BitString;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

class LabBrowserTest extends InBrowser {
    @Test
    void flippingBitsByMouseAndKeyboardFoolsHammingButNotSecded() throws IOException {
        open("codeword");
        browser.awaitText("#verdict", "clean");
        assertThat(browser.text("tr.word")).contains("0110011");
        browser.find("#bit-3").click();
        browser.awaitText("#syndrome", "011 = 3");
        browser.driver().switchTo().activeElement().sendKeys(Keys.TAB, Keys.TAB, Keys.SPACE);
        browser.awaitText("#outcome", "miscorrected");
        assertThat(browser.text("tr.fails")).contains("p2", "fails");
        assertThat(browser.text(".misrepaired")).isEqualTo("0");
        assertThat(browser.text(".repaired")).isEmpty();
        browser.screenshot("codeword");

        browser.find("#family").sendKeys("S");
        type("#data", "0xA5C");
        browser.awaitText("caption", "secded-18-12");
        browser.find("#bit-3").click();
        browser.awaitText("#verdict", "corrected");
        browser.find("#bit-9").click();
        browser.awaitText("#verdict", "uncorrectable");
        browser.screenshot("codeword-secded");
        type("#data", "<b>");
        browser.awaitText("#codeword-error", "'<b>' is not bits");
    }

    @Test
    void aCrcCatchesOneFlipButNotItsOwnGenerator() throws IOException {
        open("codeword");
        browser.find("#family").sendKeys("C");
        browser.awaitText("#verdict", "accepted");
        assertThat(browser.text("#divisions .quotient")).isEqualTo("1100001010");
        assertThat(browser.text("#divisions .remainder")).isEqualTo("1110");

        browser.find("#bit-10").sendKeys(Keys.SPACE);
        browser.awaitText("#verdict", "rejected");
        assertThat(browser.text("#syndrome")).as("x^4 mod x^4 + x + 1").isEqualTo("0011");
        browser.screenshot("crc-caught");
        assertNeedsNoScrolling();

        browser.find("#fool").sendKeys(Keys.ENTER);
        browser.awaitText("#outcome", "undetected");
        assertThat(browser.text("#verdict")).isEqualTo("accepted");
        browser.screenshot("crc-fooled");
        assertNeedsNoScrolling();
        browser.resize(375, 1200);
        browser.screenshot("crc-phone");
        browser.resize(1280, 720);

        type("#generator", "crc-16/xmodem");
        type("#data", "0x41");
        browser.awaitText("#word", "its CRC 0101100011100101");
        assertThat(browser.text("#divisions")).contains("reflection and final XOR are left out");
        browser.screenshot("crc-16");
        assertNeedsNoScrolling();

        type("#generator", "<b>");
        browser.awaitText("#codeword-error", "'<b>' is not a checksum");
    }

    @Test
    void golayAtDepth4096IsNotFree() throws IOException {
        open("link");
        choose("#code", "golay-24-12");
        choose("#depth", "4096");
        browser.awaitText("#coded-costs .delay", "196,608 bits");
        assertThat(browser.text("#coded-costs")).contains("+100%", "197 ms");
        assertThat(browser.text("#bare-costs .delay")).isEqualTo("none");
        assertThat(browser.text("#coded-rates")).contains("passed wrong");
        assertNeedsNoScrolling();

        choose("#code", "rs-255-239");
        choose("#depth", "8");
        browser.awaitText("#coded-costs .delay", "32,640 bits");
        assertThat(browser.text("#coded-costs .overhead")).isEqualTo("+6.7%");
    }

    private double percentWrong(String side) {
        String text = browser.text("#" + side + "-rates .residual");
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace("%", ""));
    }

    private void awaitWholePicture() {
        browser.driver()
                .executeScript("window.slices = 0; window.watch ??= new MutationObserver(() => window.slices++);"
                        + " watch.observe(document.getElementById('coded-rates'), {childList: true})");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> (long) browser.driver().executeScript("return window.slices") > 40);
    }

    /** Theory gives ratios of about 0.85 under bursts and 0.06 with the interleaver, and the seeds are fixed. */
    @Test
    void burstsBeatHammingAndTheInterleaverRescuesIt() throws IOException {
        open("link");
        browser.find("#bursts").click();
        awaitWholePicture();
        assertThat(percentWrong("coded")).isGreaterThan(0.6 * percentWrong("bare"));
        browser.screenshot("link-bursts");
        browser.find("#interleaved").click();
        awaitWholePicture();
        assertThat(percentWrong("coded")).isPositive().isLessThan(0.15 * percentWrong("bare"));
        browser.screenshot("link-interleaved");
        browser.find("#code").sendKeys("rs-255-191");
        browser.awaitText("body", "With rs-255-191");
        awaitWholePicture();
        assertThat(percentWrong("coded")).isLessThan(0.15 * percentWrong("bare"));
        browser.screenshot("link-reed-solomon");

        BufferedImage red = new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 6).forEach(i -> red.setRGB(i % 3, i / 3, 0xFF0000));
        ImageIO.write(red, "png", folder.resolve("red.png").toFile());
        browser.find("#upload").sendKeys(folder.resolve("red.png").toString());
        await().untilAsserted(() -> assertThat(browser.driver()
                        .executeScript(
                                "return document.getElementById('coded').getContext('2d').canvas.toDataURL().length"))
                .matches(length -> (long) length < 20_000, "is as small as a plain picture"));
    }

    @Test
    void anExperimentIsCheckedRunAndDownloaded() throws IOException {
        open("experiment");
        browser.awaitText("#summary", "35 points");
        type(
                "#text",
                "name: <script>alert(1)</script>\ncode: [none, hamming-7-4]\nnoise: bsc:p=0,1e-3,1e-2,0.1\nstop.bitz: 1e6");
        browser.awaitText("#experiment-error", "Line 4: stop.bitz: unknown key; did you mean 'bits'?");
        assertThat(browser.text("#gutter .wrong")).isEqualTo("4");
        browser.screenshot("experiment-error");
        browser.find("#text").sendKeys(Keys.BACK_SPACE.toString().repeat(6), "s: 1e6");
        browser.awaitText("#summary", "8 points");
        browser.find("#run").click();
        browser.awaitText("#state", "Measured 8 points");
        assertThat(browser.text("#curves")).contains("<script>alert(1)</script>");
        browser.find("#plot").sendKeys("G");
        browser.awaitText("#curves", "Goodput");
        browser.screenshot("experiment-goodput");
        browser.find("a[download='results.csv']").click();
        await().ignoreExceptions()
                .untilAsserted(() -> assertThat(Files.readAllLines(folder.resolve("results.csv")))
                        .hasSize(9));

        browser.driver().navigate().refresh();
        browser.awaitText("#summary", "8 points");
        browser.find("#run").click();
        browser.awaitText("#state", "Measured 8 points");
        browser.find("#example").sendKeys("b");
        browser.awaitText("#summary", "21 points");
        assertThat(browser.text("#curves") + browser.text("#downloads")).isEmpty();
    }

    @Test
    void anExperimentEndsWhenStoppedOrWhenItsTabCloses() throws IOException {
        open("experiment");
        browser.awaitText("#summary", "35 points");
        browser.find("#run").click();
        browser.awaitText("#curves", "measured, 95% interval");
        browser.screenshot("experiment");
        browser.find("#stop").click();
        browser.awaitText("#downloads", "report.html");

        type("#text", "code: none\nnoise: bsc:p=0\nstop.bits: 1e16");
        browser.find("#run").click();
        browser.awaitText("#state", "Point 1 of 1");
        browser.find("#stop").click();
        browser.awaitText("#state", "Stopped after");
        browser.find("#run").click();
        browser.awaitText("#state", "Point 1 of 1");
        assertThat(lab.isBusy()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "375, codeword, 1011",
        "375, codeword, 0xDEADBEEF",
        "1280, codeword, 0xDEADBEEF",
        "1280, codeword, 0x0123456789ABCDEF",
        "375, link,",
        "375, frames,",
        "375, experiment,"
    })
    void nothingLiesBeyondTheScreensEdge(int width, String view, String data) throws IOException {
        open(view);
        browser.resize(width, 720);
        browser.awaitText("#summary", "points");
        if (data != null) {
            type("#data", data);
            browser.awaitText("#word", BitString.parse(data).bits());
        }
        await().untilAsserted(() -> assertThat(
                        (List<?>)
                                browser.driver()
                                        .executeScript(
                                                "return [...document.body.querySelectorAll('*')]"
                                                        + ".filter(e => e.getBoundingClientRect().right > document.documentElement.clientWidth + 1).map(e => e.tagName + e.id)"))
                .isEmpty());
        browser.screenshot(view + "-" + width + "-" + data);
    }
}
