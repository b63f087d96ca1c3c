package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

class JudgePageIT {
    @Test
    void aJudgeGoesOnByKeyboardAfterARestartAndLosesNothing(@TempDir Path folder) throws Exception {
        JudgeProcess.writeSet(folder, 12);
        Path twin = Files.copy(folder.resolve("system"), folder.resolve("hidden-name"));
        Path perfect = Files.copy(folder.resolve("reference"), folder.resolve("perfect"));
        try (Browser browser = new Browser()) {
            int port;
            try (JudgeProcess server = new JudgeProcess(folder, "--hyp", twin, perfect, "--port", 0)) {
                port = server.address.getPort();
                assertThat(server.items().toString()).doesNotContain("hidden-name", "perfect");
                browser.driver.get(server.address.toString());
                awaitText(browser, "#count", "12 of 24");
                browser.press("4", Keys.BACK_SPACE, "é 2345");
                awaitText(browser, "#strokes", "7 strokes");
                awaitText(browser, "#saved", "Correction not saved yet");
                assertThat(browser.find("#edits").getText()).startsWith("<script>alert(1)</script>");
                browser.press(Keys.ENTER, "5x", Keys.ENTER, "u");
                awaitText(browser, "#count", "13 of 24");
                browser.press("222222221");
                awaitText(browser, "#count", "22 of 24");
                awaitText(browser, "#saved", "Saved");
                assertThat(browser.errors()).isEmpty();
            }
            browser.press("3!", Keys.ENTER, "e?");
            awaitText(browser, "#trouble", "Not saved: the server does not answer");
            awaitText(browser, "#saved", "1 not saved yet");
            browser.driver.get("about:blank");
            try (JudgeProcess server = new JudgeProcess(folder, "--hyp", twin, perfect, "--port", port)) {
                browser.driver.get(server.address.toString());
                awaitText(browser, "#count", "23 of 24");
                assertThat(browser.find("#correction").getDomProperty("value")).endsWith(" 12?");
                browser.press(Keys.ESCAPE, "5");
                awaitText(browser, "#done", "Everything is judged");
                awaitText(browser, "#saved", "Saved");
                browser.press("r");
                awaitText(browser, "#results", "hidden-name");
                assertThat(browser.find("#results .reasonable").getText()).contains("83.3%");
            }
        }
        JsonNode results = Cli.bravo(JudgeProcess.arguments(folder, List.of("verdicts", "results", "--json")))
                .json();
        assertThat(results.at("/systems/0/to-correction/strokes").asInt()).isEqualTo(7 + 1 + 1);
        assertThat(results.at("/systems/0/categories/alternate/sentences").asInt())
                .isEqualTo(8);
    }

    @Test
    void reloadsDoubleClicksAndASecondTabLoseNothingAndThePageSaysWhatIsMissing(@TempDir Path folder) throws Exception {
        JudgeProcess.writeSet(folder, 4);
        try (Browser browser = new Browser();
                JudgeProcess server = new JudgeProcess(folder, "--port", 0)) {
            browser.driver.get(server.address.toString());
            awaitText(browser, "#count", "0 of 4");
            new Actions(browser.driver)
                    .doubleClick(browser.find("[value=alternate]"))
                    .perform();
            awaitText(browser, "#saved", "Saved");
            assertThat(browser.find("#count").getText()).isEqualTo("1 of 4");

            browser.press("4");
            awaitText(browser, "#saved", "Saved");
            browser.press("r");
            for (String typed : List.of("u1", "n2")) {
                browser.driver.navigate().refresh();
                awaitText(browser, "#saved", "Correction not saved yet");
                browser.press(typed);
            }
            assertThat(server.items().get(1).get("correction").asText()).isEmpty();
            browser.press(Keys.ENTER);
            awaitText(browser, "#saved", "Saved");
            assertThat(server.items().get(1).get("correction").asText()).endsWith(" 2ru1n2");

            String firstTab = browser.driver.getWindowHandle();
            browser.driver.switchTo().newWindow(WindowType.TAB).get(server.address.toString());
            awaitText(browser, "#place", "Sentence 3");
            browser.press("4!", Keys.ENTER);
            awaitText(browser, "#saved", "Saved");
            browser.driver.switchTo().window(firstTab);
            awaitText(browser, "#place", "Sentence 4");
            assertThat(server.items().get(2).get("correction").asText()).endsWith(" 3!");

            // This page cannot know of a verdict from another browser.
            server.send(server.verdict(server.items().get(3), "wrong&correction=kept"));
            browser.press("2");
            awaitText(browser, "#refusals", "Sentence 4 was judged wrong in another tab");
            assertThat(server.items().get(3).get("correction").asText()).isEqualTo("kept");
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    void withNoCorrectionThereIsNoSavingAndTheWorkIsNotDone(@TempDir Path folder) throws Exception {
        JudgeProcess.writeSet(folder, 2);
        try (Browser browser = new Browser();
                JudgeProcess server = new JudgeProcess(folder, "--port", 0)) {
            browser.driver.get(server.address.toString());
            awaitText(browser, "#count", "0 of 2");
            browser.press("c42");
            awaitText(browser, "#unfinished", "1 correction is missing");
            assertThat(browser.find("#done").isDisplayed()).isFalse();
            browser.press("n");
            awaitText(browser, "#place", "Sentence 1");
            browser.press("r");
            awaitText(browser, "#results", "correction 1 0 11 –");
        }
    }

    private static void awaitText(Browser browser, String selector, String text) {
        browser.waitUntil(() -> browser.find(selector).getText().contains(text));
    }
}
