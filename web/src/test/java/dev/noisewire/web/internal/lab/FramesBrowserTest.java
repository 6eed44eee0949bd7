package dev.noisewire.web.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;

class FramesBrowserTest extends InBrowser {
    /** Opens the view paused, at the start of a line with no noise. */
    @BeforeEach
    void openQuietLine() throws IOException {
        open("frames");
        browser.awaitText("#frames-pause", "Pause");
        press("p");
        browser.awaitText("#frames-pause", "Play");
        set("#frame-noise", "none");
    }

    private void set(String selector, String option) {
        choose(selector, option);
        awaitAnswer();
    }

    private void press(String key) {
        new Actions(browser.driver()).sendKeys(key).perform();
        awaitAnswer();
    }

    private void awaitAnswer() {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(1))
                .until(() -> "false".equals(browser.find("#frames-view").getDomAttribute("aria-busy")));
    }

    private void stepUntil(String words) {
        for (int steps = 0; steps < 60 && !browser.text("#commentary").contains(words); steps++) {
            press("s");
        }
        assertThat(browser.text("#commentary")).contains(words);
    }

    private void damage(int frame, String how) {
        stepUntil("Frame " + frame + " leaves");
        choose("#damage-kind", how);
        press("d");
        assertThat(browser.text("#commentary")).isEqualTo("Frame " + frame + " will be damaged " + how + ".");
    }

    private void screenshot(String name) throws IOException {
        browser.driver().executeScript("document.getAnimations().forEach(slide => slide.finish())");
        browser.screenshot(name);
    }

    private String window(String end) {
        return browser.find("#" + end + "-window").getDomAttribute("aria-label");
    }

    private double percent(String selector) {
        return Double.parseDouble(browser.text(selector).replace("%", ""));
    }

    @Test
    void goBackNDiscardsGoodFramesBehindABadOne() throws IOException {
        damage(2, "beyond repair");
        stepUntil("Frame 2 has 3 flips, is not repaired, and is rejected");
        stepUntil("Frame 3 is good, but discarded: 2 must come first");
        stepUntil("NAK 2 is back. Frame 2 leaves again");
        assertThat(window("sender")).isEqualTo("Window: frame 2 to 5");
        assertThat(window("receiver")).isEqualTo("Window: frame 2");
        assertThat(browser.text("#count-repeated")).as("counted as it leaves").isEqualTo("1");
        stepUntil("ACK 5 is back: the window slides");
        assertThat(window("sender")).isEqualTo("Window: frame 6 to 9");
        assertThat(Stream.of("rejected", "discarded", "repeated").map(state -> browser.text("#count-" + state)))
                .containsExactly("1", "3", "4");
        screenshot("frames-go-back-n");
        assertNeedsNoScrolling();

        assertThat(count(".answer.tag")).as("labels").isEqualTo(count(".answer line"));
        browser.resize(390, 664);
        press("s");
        screenshot("frames-phone");
        assertOnFirstScreen("#scheme", "#ladder", "#commentary", "#step", "#lose-ack");
        new Actions(browser.driver())
                .setActivePointer(PointerInput.Kind.TOUCH, "finger")
                .click(browser.find(".box[data-number='13']"))
                .perform();
        browser.awaitText("#commentary", "Frame 9 will be damaged");
    }

    private int count(String selector) {
        return browser.driver().findElements(By.cssSelector(selector)).size();
    }

    @Test
    void timersMendALostFrameAndALostAckAndTheDuplicateIsThrownAway() throws IOException {
        set("#scheme", "stop-and-wait");
        set("#sequence-bits", "1 bit");
        set("#delay", "1 frame");
        set("#slack", "1 frame more");
        press("l");
        assertThat(browser.text("#commentary")).isEqualTo("Frame 0 (A) will be lost.");
        stepUntil("Frame 0 (A) never arrives");
        stepUntil("The timer of frame 0 (A) runs out. Frame 0 (A) leaves again.");
        press("a");
        stepUntil("ACK 0 is lost");
        screenshot("frames-timer");
        stepUntil("Frame 0 (A) is a duplicate: it is thrown away, and ACK 0 goes back");
        press("b");
        assertThat(browser.text("#commentary")).contains("runs out");
        assertThat(browser.text("#count-duplicate")).isEqualTo("0");
        stepUntil("Frame 1 (B) arrives intact");
        assertThat(Stream.of("lost", "duplicate", "intact").map(state -> browser.text("#count-" + state)))
                .containsExactly("1", "1", "2");
        screenshot("frames-duplicate");
    }

    @Test
    void aLinkOpensTheMomentAtWhichAnOldFramePassesForNew() throws IOException {
        set("#sequence-bits", "2 bits");
        assertThat(browser.text("#formula")).contains("these numbers allow 3");
        press("a");
        stepUntil("Frame 0 (A) is old, but the receiver awaits that number again, and accepts it as new");
        screenshot("frames-too-large");
        assertNeedsNoScrolling();

        followSharedLink();
        browser.awaitText("#commentary", "accepts it as new");
        assertThat(browser.text("#count-kept-twice")).isEqualTo("1");
    }

    @Test
    void aWindowThatIsTooLargeLosesFramesForGoodAndSaysSo() {
        set("#sequence-bits", "2 bits");
        stepUntil("Frame 1 (B) leaves");
        press("l");
        // The second ACK 0, for A, is taken for that of E. By then B has gone again, but C, D and E never do.
        stepUntil("the sender mistakes it: 3 frames are lost for good");
        assertThat(browser.text("#formula")).contains("Frames lost for good: 3");
    }

    @Test
    void stepsBackFurtherThanThePageHolds() {
        browser.find("#skip").click();
        awaitAnswer();
        await().pollInSameThread()
                .pollInterval(Duration.ofMillis(1))
                .atMost(Duration.ofMinutes(1))
                .until(() -> {
                    browser.driver()
                            .executeScript("for (let i = 0; i < 20; i++) document.getElementById('back').click()");
                    return Integer.parseInt(browser.text("#count-intact").replace(",", "")) < 700;
                });
        awaitAnswer();
        assertThat(count(".box.intact")).isGreaterThan(8);
    }

    @Test
    void selectiveRepeatHoldsThemAndAForgedFramePassesWrong() throws IOException {
        set("#scheme", "selective repeat");
        set("#frame-code", "hamming-7-4");
        damage(1, "by one bit");
        damage(2, "beyond repair");
        stepUntil("Frame 1 arrives with 1 flip, corrected");
        stepUntil("Frame 3 arrives intact, and is held");
        stepUntil("ACK 3 is back, but 2 holds the window");
        assertThat(browser.text("#receiver-window .held")).isEqualTo("3");
        screenshot("frames-held");
        stepUntil("Frame 2 arrives intact, and fills the gap");
        damage(7, "to fool the CRC");
        stepUntil("yet is accepted: it passes wrong");
        assertThat(Stream.of("corrected", "passed-wrong", "discarded").map(state -> browser.text("#count-" + state)))
                .containsExactly("1", "1", "0");
        screenshot("frames-selective-repeat");
    }

    @Test
    void aFrameOnTheLineIsDamagedByPointingAtIt() throws IOException {
        set("#scheme", "stop-and-wait");
        set("#delay", "none");
        stepUntil("Frame 3 leaves");
        screenshot("frames-no-delay");
        set("#scheme", "go-back-N");
        set("#delay", "3 frames");
        stepUntil("Frame 3 leaves");
        new Actions(browser.driver())
                .click(browser.find(".band[data-number='0']"))
                .perform();
        browser.awaitText("#commentary", "Frame 0 will be damaged");
        awaitAnswer();
        stepUntil("Frame 0 has 3 flips, is not repaired, and is rejected");
        assertThat(browser.text("#theory")).as("W / (1 + 2a)").isEqualTo("57.1%");
    }

    /** After 5,000 transmissions, 6 points are 5 standard deviations: a false alarm for one seed in a million. */
    @Test
    void theEfficiencySettlesAtItsTheoryAndTheLineRunsOn() throws IOException {
        set("#frame-noise", "1 bit in 2,000");
        assertThat(browser.text("#formula")).contains("(1 − P) / (1 + 2aP)", "P = 13.4% of tries fail");
        assertThat(percent("#theory")).isEqualTo(61.7);
        IntStream.range(0, 5).forEach(i -> browser.find("#skip").click());
        awaitAnswer();
        assertThat(percent("#measured")).isCloseTo(61.7, within(6.0));
        screenshot("frames-settled");

        // The page holds 256 transmissions, so this takes it through several requests for more.
        set("#frame-noise", "none");
        browser.driver().executeScript("document.getElementById('speed').add(new Option('blur', '200'))");
        choose("#speed", "blur");
        press("p");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> browser.text("#count-intact").length() > "999".length());
        assertThat(browser.text("#measured")).isEqualTo("100%");
    }
}
