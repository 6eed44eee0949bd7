package dev.noisewire.web.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a class needs: links that carry a view's settings, and pages that fit a phone. */
class ClassBrowserTest extends InBrowser {
    private static final String CURVES = "code: [none, hamming-7-4]\nnoise: bsc:p=1e-3,1e-2,1e-1\nstop.bits: 1e5";

    private String value(String selector) {
        return browser.find(selector).getDomProperty("value");
    }

    private double pixels(String script) {
        return ((Number) browser.driver().executeScript("return " + script)).doubleValue();
    }

    @Test
    void aTwelveBitWordOpensOnAPhoneInOnePieceWithItsSyndrome() throws IOException {
        open("codeword");
        type("#data", "10011010");
        browser.awaitText("#word", "hamming-12-8");
        browser.find("#bit-10").click();
        browser.awaitText("#syndrome", "1010 = 10");

        browser.resize(390, 664);
        followSharedLink();
        browser.awaitText("#syndrome", "1010 = 10");
        browser.screenshot("codeword-phone");
        assertThat(pixels("document.querySelectorAll('#word table').length")).isEqualTo(1);
        assertThat(pixels("document.getElementById('bit-1').getBoundingClientRect().width"))
                .isGreaterThan(22);
        assertOnFirstScreen("#word table", "#syndrome");
    }

    @Test
    void theLinkViewFollowsALinkAndNamesWhatItCannot() throws IOException {
        open("link?code=golay-24-12&depth=64&model=%3Cb%3E");

        browser.awaitText("#protection", "golay-24-12, interleaved 64 deep");
        assertThat(browser.text("#address-error")).contains("model=<b>");
        assertThat(value("#model")).isEqualTo("bsc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"curves", "dots"})
    void anExperimentTravelsInItsLinkAndItsPlotCanBeReadOnAPhone(String name) throws IOException {
        String text = name.equals("dots") ? CURVES.replace(",1e-2,1e-1", "") : CURVES;
        open("experiment");
        browser.awaitText("#summary", "points");
        type("#text", text);

        browser.resize(390, 664);
        followSharedLink();
        browser.awaitText("#summary", "100000 payload bits");
        assertThat(value("#text")).isEqualTo(text);
        browser.find("#run").click();
        browser.awaitText("#state", "Measured");
        browser.driver().executeScript("document.getElementById('curves').scrollIntoView()");
        browser.screenshot(name + "-phone");
        assertThat(pixels("document.querySelector('#curves svg').getScreenCTM().a"))
                .as("the plot's scale")
                .isGreaterThan(0.9);
    }
}
