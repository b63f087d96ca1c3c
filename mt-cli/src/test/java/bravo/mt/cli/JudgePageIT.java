package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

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
                browser.press("5");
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

    private static void awaitText(Browser browser, String selector, String text) {
        browser.waitUntil(() -> browser.find(selector).getText().contains(text));
    }
}
