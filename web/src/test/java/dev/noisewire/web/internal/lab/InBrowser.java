package dev.noisewire.web.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.noisewire.core.internal.Addresses;
import dev.noisewire.testing.Tasks;
import dev.noisewire.web.Browser;
import dev.noisewire.web.Tab;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A lab on loopback, and a browser that looks at it. */
abstract class InBrowser {
    @TempDir
    Path folder;

    @RegisterExtension
    final Tab tab = new Tab();

    final Lab lab = new Lab();
    Browser browser;

    /** Opens a view at a projector's size. */
    void open(String view) throws IOException {
        browser = tab.open(folder);
        browser.resize(1280, 720);
        browser.driver().get("http://" + Addresses.text(lab.listen(Tasks.ANY_PORT, warning -> {})) + "/#" + view);
    }

    @AfterEach
    void close() {
        try (lab) {
            tab.close();
            await().atMost(Duration.ofMinutes(1)).until(() -> !lab.isBusy());
        }
    }

    void type(String selector, String text) {
        browser.find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    /** Picks an option by its text. Typing it would run on from the keys before. */
    void choose(String selector, String option) {
        browser.driver()
                .executeScript(
                        "const select = arguments[0]; select.value = [...select.options].find(o => o.text === arguments[1]).value;"
                                + " select.dispatchEvent(new Event('input', {bubbles: true}))",
                        browser.find(selector),
                        option);
    }

    /** Opens the link that Share gives, with nothing left of the page before. */
    void followSharedLink() {
        browser.find("#share").click();
        String link = browser.find("#shared-link").getDomProperty("value");
        browser.driver().executeScript("sessionStorage.clear()");
        browser.driver().get("about:blank");
        browser.driver().get(link);
    }

    void assertOnFirstScreen(String... selectors) {
        for (String selector : selectors) {
            assertThat(browser.driver()
                            .executeScript(
                                    "const box = arguments[0].getBoundingClientRect();"
                                            + " return box.width > 0 && box.bottom + scrollY <= innerHeight && box.right <= innerWidth",
                                    browser.find(selector)))
                    .as("%s is on the first screen", selector)
                    .isEqualTo(true);
        }
    }

    void assertNeedsNoScrolling() {
        assertThat((long) browser.driver().executeScript("return document.documentElement.scrollHeight - innerHeight"))
                .as("pixels below the screen")
                .isZero();
    }
}
