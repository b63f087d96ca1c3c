package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The workbench in a browser, as a translator sees and handles it. */
record WorkbenchPage(Browser browser) {
    private static final Path AXE = Path.of("../config/node_modules/axe-core/axe.min.js");

    /** Drags a file from the disk onto the page. */
    void drop(Path file) {
        Map<String, Object> data =
                Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            command("Input.dispatchDragEvent", Map.of("type", type, "x", 300, "y", 300, "data", data));
        }
    }

    /** Presses Ctrl+S, agrees to a dialog with just these warnings if any are given, and gives the file's text. */
    String download(Path expected, String... warnings) throws IOException {
        command("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", expected.getParent() + ""));
        Files.deleteIfExists(expected);
        chord(Keys.CONTROL, "s");
        if (warnings.length > 0) {
            browser.find("#review[open]");
            assertThat(browser.findAll("#findings li")).map(WebElement::getText).containsExactly(warnings);
            checkAccessibility();
            browser.press(Keys.ENTER);
        }
        browser.waitUntil(() -> expected.toFile().length() > 0);
        return Files.readString(expected);
    }

    /** Clicks the button of a notice. */
    void choose(String label) {
        browser.findAll("#troubles button").stream()
                .filter(button -> button.getText().equals(label))
                .findFirst()
                .orElseThrow()
                .click();
    }

    void command(String name, Map<String, Object> parameters) {
        browser.driver.executeCdpCommand(name, parameters);
    }

    void chord(Keys modifier, CharSequence key) {
        new Actions(browser.driver)
                .keyDown(modifier)
                .sendKeys(key)
                .keyUp(modifier)
                .perform();
    }

    /** The text of the first element that a selector finds; empty if there is none. */
    String text(String selector) {
        return String.valueOf(browser.driver.executeScript(
                "return document.querySelector(arguments[0])?.textContent ?? ''", selector));
    }

    void await(String selector, String text) {
        try {
            browser.waitUntil(() -> text(selector).contains(text));
        } catch (org.openqa.selenium.TimeoutException e) {
            assertThat(text(selector))
                    .as("%s, with the notices '%s'", selector, text("#troubles"))
                    .contains(text);
        }
    }

    String typed() {
        return String.valueOf(browser.find("#target").getDomProperty("value"));
    }

    /** The grey text, once the answer to the last key is in. */
    String grey() {
        browser.find(".active #editor:not([data-waiting])");
        return text("#mirror .rest");
    }

    String focused() {
        return String.valueOf(browser.driver.switchTo().activeElement().getDomProperty("id"));
    }

    /** What axe-core finds serious or critical, in the light scheme and the dark. It needs {@code npm ci}. */
    void checkAccessibility() throws IOException {
        if (!Files.exists(AXE) && System.getenv("BRAVO_REQUIRE_BROWSER") == null) {
            System.err.println("Skipping axe-core: run npm ci in config/");
            return;
        }
        browser.driver.executeScript(Files.readString(AXE));
        for (String scheme : List.of("dark", "light")) {
            Map<String, String> feature = Map.of("name", "prefers-color-scheme", "value", scheme);
            command("Emulation.setEmulatedMedia", Map.of("features", List.of(feature)));
            assertThat(browser.driver.executeAsyncScript("""
                    axe.run({ preload: false }).then(({ violations }) => arguments[0](violations
                      .filter((each) => ["serious", "critical"].includes(each.impact))
                      .map((each) => `${each.id}: ${each.nodes.map((node) => node.html)}`)));
                    """)).as(scheme).isEqualTo(List.of());
        }
    }
}
