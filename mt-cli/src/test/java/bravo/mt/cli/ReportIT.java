package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;

class ReportIT {
    private static final String HOSTILE = "</script><!--<script>alert(1)</script><img src=x> =1+1";

    @TempDir
    static Path folder;

    private static Path sweep;

    @BeforeAll
    static void runASweep() throws IOException {
        Path experiment = TinyExperiment.in(folder, "sweep:", "  language-model.order: [1, 3]");
        for (String side : List.of("test.fr", "test.en")) {
            Files.writeString(folder.resolve(side), HOSTILE + "\n", StandardOpenOption.APPEND);
        }
        sweep = folder.resolve("<!--<script>");
        bravo("run", experiment, "--out", sweep).text();
    }

    @Test
    void allButTheSentencesCanBeReadWithoutScripts() throws IOException {
        String page = Files.readString(sweep.resolve("report.html"));
        assertThat(page.substring(0, page.indexOf("<script")))
                .contains("default-src 'none'", "BLEU", "nrefs:1", "p Holm", "unjudged", "unreachable", "Model 1")
                .contains("language-model.order<td>1<td>3", "id=length", "id=time", "id=sentences");
    }

    @Test
    void sentencesAreSearchedSortedAndOpenedAndTheirTextStaysText() {
        try (Browser browser = new Browser()) {
            browser.driver.get(sweep.resolve("report.html").toUri().toString());
            browser.find(".sentence");
            assertThat(browser.find("h1").getText()).isEqualTo("<!--<script>");
            assertThat(texts(browser, ".number")).hasSize(11).startsWith("1", "2");
            assertThat(texts(browser, ".sentence del")).isNotEmpty();

            new Select(browser.find("#order")).selectByValue("worst first");
            List<Double> scores = texts(browser, ".reference + .output .marks").stream()
                    .map(marks -> Double.valueOf(marks.replaceAll("[^\\d.]", "")))
                    .toList();
            assertThat(scores).hasSize(11).isSorted();
            assertThat(scores.get(0)).isLessThan(scores.get(10));

            browser.find("#search").sendKeys("ALERT(");
            assertThat(texts(browser, ".number")).containsExactly("11");
            assertThat(texts(browser, ".source .words, .reference .words")).containsExactly(HOSTILE, HOSTILE);
            browser.find(".sentence summary").click();
            browser.find(".picture path");
            assertThat(String.join("", texts(browser, ".picture text"))).contains("alert");

            assertThat(browser.findAll("img")).isEmpty();
            assertThat(browser.findAll("script")).hasSize(2);
            assertThat(browser.driver.executeScript("return performance.getEntriesByType('resource').length"))
                    .isEqualTo(0L);
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    void runsWithDifferentTestSetsAreListedButNotTested() throws IOException {
        Path own = Files.createDirectory(folder.resolve("different"));
        Path experiment = TinyExperiment.in(own, "sweep:", "  corpus.test: [test, short]");
        Files.writeString(own.resolve("short.fr"), "le chien\n");
        Files.writeString(own.resolve("short.en"), "the dog\n");
        bravo("run", experiment, "--out", own.resolve("out")).text();
        assertThat(own.resolve("out/report.html"))
                .content()
                .contains("The test sets differ", "bleu")
                .doesNotContain("p Holm");
    }

    private static List<String> texts(Browser browser, String selector) {
        return browser.findAll(selector).stream().map(WebElement::getText).toList();
    }
}
