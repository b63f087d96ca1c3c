package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

class WorkbenchPageIT {
    private static final String HOSTILE = "<img src=x onerror=alert(1)> &amp; chat";
    private static final String TEXT = """
            Le client attend une réponse.
            Nous jouons avec le chat.
            %s
            Nous jouons avec le chat.
            """.formatted(HOSTILE);

    @TempDir
    static Path models;

    @TempDir
    Path folder;

    @BeforeAll
    static void train() throws IOException {
        Path source = Cli.SAMPLE.resolve("train.fr");
        Path target = Cli.SAMPLE.resolve("train.en");
        Cli.bravo(
                        "train",
                        "--source",
                        source,
                        "--target",
                        target,
                        "--from",
                        "fr",
                        "--to",
                        "en",
                        "--quality",
                        "fast",
                        "--out",
                        models.resolve("fr-en"))
                .text();
        Files.writeString(models.resolve("terms.tsv"), "client\tpatron\n");
    }

    @Test
    void aDroppedFileIsTranslatedByKeyboardThroughARestartAndDownloaded() throws Exception {
        try (Browser browser = new Browser()) {
            WorkbenchPage page = new WorkbenchPage(browser);
            int port;
            String first;
            try (Server server = serve("--port", 0)) {
                port = server.address().getPort();
                browser.driver.get(server.address().toString());
                page.await("#languages", "French → English");
                page.drop(Files.writeString(folder.resolve("<b>notes.txt"), TEXT));
                first = takeAWordAndConfirm(page);
                correctAndSeeTheRepeatChange(page);
                browser.press("<script>alert(2)");
                page.await("#saved", "Saved");
                assertThat(browser.errors()).isEmpty();
            }
            browser.press("</script>");
            page.await("#troubles", "Not saved yet, but kept in this browser: the server does not answer");
            browser.driver.get("about:blank");
            try (Server server = serve("--port", port)) {
                browser.driver.get(server.address().toString());
                page.await("#documents", "2 of 4 confirmed");
                page.checkAccessibility();
                browser.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
                page.await("#name", "<b>notes.txt");
                assertThat(page.typed()).isEqualTo("<script>alert(2)</script>");
                assertThat(page.text(".active .source")).isEqualTo(HOSTILE);
                page.chord(Keys.CONTROL, Keys.ENTER);
                page.await("#count", "3 of 4");
                page.await("#saved", "Saved");
                assertThat(browser.findAll("main img, main script, h1 b")).isEmpty();
                assertThat(page.download(
                                        folder.resolve("_b_notes.en.txt"),
                                        "1 sentence is not confirmed. No. 4",
                                        "1 sentence is going out with the model's grey text. No. 4",
                                        "1 sentence is flagged by the checks. No. 3")
                                .lines())
                        .containsExactly(first, "Zebras frolic!", "<script>alert(2)</script>", "Zebras frolic!");
                reviseWithAnInputMethod(page);
                delete(page, server);
            }
        }
        assertThat(Cli.bravo("memory", "search", "--model", models.resolve("fr-en"), "Nous jouons avec le chat.")
                        .text())
                .contains("Zebras frolic!猫")
                .doesNotContain("Zebras frolic!\n");
    }

    @Test
    void aVisitorKeepsTheirDocumentsInTheBrowserAndOnlyTheKeyShowsTheOwners() throws Exception {
        try (Browser browser = new Browser();
                Server server = serve("--port", 0, "--public-read-only", "--api-key", "sesame")) {
            WorkbenchPage page = new WorkbenchPage(browser);
            browser.driver.get(server.address().toString());
            page.await("#languages", "French");
            browser.press("Le chat dort.");
            page.chord(Keys.CONTROL, Keys.ENTER);
            page.grey();
            page.await("#matches", "keeps its memory private");
            browser.press("Qq");
            page.chord(Keys.CONTROL, Keys.ENTER);
            page.await("#keystrokes", "0 of 3 keystrokes saved");
            page.await("#saved", "Saved");
            browser.driver.navigate().refresh();
            page.await("#count", "1 of 1");
            assertThat(page.download(folder.resolve("Le chat dort.en.txt"))).isEqualTo("Qq");
            assertThat(folder.resolve("documents")).doesNotExist();
            HttpRequest list = HttpRequest.newBuilder(server.address().resolve("workbench/documents"))
                    .build();
            assertThat(HttpClient.newHttpClient()
                            .send(list, HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(401);
            browser.driver.get(server.address().toString());
            page.await("#documents", "Le chat dort.txt");
            browser.find("#owner").sendKeys(Keys.ENTER);
            browser.press("wrong", Keys.ENTER);
            page.await("#troubles", "the API key is missing or wrong");
            browser.press("sesame", Keys.ENTER);
            browser.find("#home:not([hidden]) #public[hidden]");
            page.drop(Files.writeString(folder.resolve("picture.png"), "?"));
            page.await("#troubles", "picture.png could not be opened: the file's name");
            assertThat(page.text("#documents")).isEmpty();
            reviewACatalog(page);
            keepCodeAsItIs(page);
            seeFlagsComeAndGo(page);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void staleEditsAreRefusedAndADownloadHoldsWhatTheRowsShow(boolean keptInBrowser) throws Exception {
        try (Browser browser = new Browser();
                Server server = keptInBrowser ? serve("--port", 0, "--public-read-only") : serve("--port", 0)) {
            WorkbenchPage page = new WorkbenchPage(browser);
            browser.driver.get(server.address().toString());
            page.await("#languages", "French");
            page.drop(Files.writeString(folder.resolve("tabs.po"), """
                    msgid "Le chien mange."
                    msgstr ""

                    msgid "Elle voit la maison."
                    msgstr ""

                    #, c-format
                    msgid "Il a %d livres."
                    msgstr ""
                    """));
            page.await("#count", "0 of 3");
            confirmAllInAnotherTab(page, "Rex eats.", "She sees it.", "He has books.");
            editInTheOlderTab(page);
            mendATypoAndDownload(page);
            recoverDraftsThatHaveNoVersion(page);
        }
    }

    private static void confirmAllInAnotherTab(WorkbenchPage page, String... texts) {
        var driver = page.browser().driver;
        String older = driver.getWindowHandle();
        String address = String.valueOf(driver.getCurrentUrl());
        driver.switchTo().newWindow(WindowType.TAB).get(address);
        page.await("#count", "0 of");
        for (String text : texts) {
            page.browser().press(text);
            page.chord(Keys.CONTROL, Keys.ENTER);
        }
        page.await("#saved", "Saved");
        driver.close();
        driver.switchTo().window(older);
    }

    private static void editInTheOlderTab(WorkbenchPage page) throws IOException {
        Browser browser = page.browser();
        browser.press(Keys.ARROW_LEFT);
        page.await("#troubles", "Sentence 1 was confirmed in another window");
        assertThat(page.typed()).isEqualTo("Rex eats.");
        page.choose("Close");

        browser.find(".sentence:nth-child(2)").click();
        browser.press("<b>Old");
        page.await("#troubles", "“She sees it.” What you typed here is not saved");
        browser.press(" draft");
        assertThat(page.typed()).isEqualTo("<b>Old draft");
        assertThat(page.text("#saved")).isEqualTo("Not saved");
        page.checkAccessibility();
        browser.press(Keys.PAGE_DOWN, "He owns some.");
        page.chord(Keys.CONTROL, Keys.ENTER);
        page.await("#troubles", "Sentence 3 was confirmed");
        browser.find("#troubles .notice:last-child button:last-child").click();
        browser.waitUntil(() -> Boolean.TRUE.equals(browser.driver.executeScript("return localStorage.length === 1")));

        browser.driver.navigate().refresh();
        page.await("#troubles", "This browser still has your unsaved “<b>Old draft”");
        page.await("#count", "3 of 3");
        assertThat(page.typed()).isEqualTo("She sees it.");
        page.choose("Use mine");
        page.await("#saved", "Saved");
        browser.driver.navigate().refresh();
        page.await("#count", "2 of 3");
        assertThat(page.typed()).isEqualTo("<b>Old draft");
        assertThat(page.text("#troubles")).isEmpty();
    }

    private void mendATypoAndDownload(WorkbenchPage page) throws IOException {
        Browser browser = page.browser();
        page.chord(Keys.CONTROL, "a");
        browser.press("She sess");
        page.chord(Keys.CONTROL, Keys.ENTER);
        browser.find(".active #target").sendKeys(Keys.BACK_SPACE, Keys.BACK_SPACE, "es");
        assertThat(page.grey()).isEmpty();
        String[] warnings = {
            "1 sentence is not confirmed. No. 2",
            "1 sentence is going to be changed, to keep the source's code and placeholders valid. No. 3",
            "2 sentences are going to be marked fuzzy. No. 2, 3"
        };
        Path file = folder.resolve("tabs.en.po");
        String text = page.download(file, warnings);
        assertThat(text).contains("msgstr \"Rex eats.\"", "msgstr \"She sees\"", "He owns some.");
        browser.press(Keys.TAB);
        assertThat(page.grey()).isNotEmpty();
        browser.press(Keys.PAGE_UP);
        assertThat(page.text(".sentence:nth-child(2) .translation")).isEqualTo("She sees");
        assertThat(page.download(file, warnings)).isEqualTo(text);
    }

    /** The first release kept an unsent edit with the texts that it had seen. */
    private static void recoverDraftsThatHaveNoVersion(WorkbenchPage page) {
        page.await("#saved", "Saved");
        page.browser().driver.executeScript("""
                const id = new URLSearchParams(location.search).get("document");
                [["Rex", ""], ["She sees us", "She sees"]].forEach(([text, seen], index) => {
                  const kept = { edit: { text, confirmed: false, keystrokes: 3 }, known: [seen] };
                  localStorage.setItem(`bravo.unsaved.${id}.${index}`, JSON.stringify(kept));
                });
                """);
        page.browser().driver.navigate().refresh();
        page.await("#troubles", "“Rex eats.” This browser still has your unsaved “Rex”");
        page.choose("Discard mine");
        page.await("#saved", "Saved");
        page.browser().driver.navigate().refresh();
        page.await(".sentence:nth-child(2) .translation", "She sees us");
        assertThat(page.typed()).isEqualTo("Rex eats.");
        assertThat(page.text("#troubles")).isEmpty();
    }

    private void reviewACatalog(WorkbenchPage page) throws IOException {
        String done = "msgid \"Oui\"\nmsgstr \"Aye\"\n\n";
        String doubtful = "msgid \"Le chat dort.\"\nmsgstr \"Puss\"\n";
        page.drop(Files.writeString(folder.resolve("menu.po"), done + "#, fuzzy\n" + doubtful));
        page.await("#count", "1 of 2");
        assertThat(page.grey()).isEmpty();
        page.browser().press(Keys.ENTER);
        assertThat(page.download(folder.resolve("menu.en.po"))).endsWith(done + doubtful);
        assertThat(page.text("#keystrokes")).isEmpty();
        page.await("#saved", "Saved");
    }

    private void keepCodeAsItIs(WorkbenchPage page) throws IOException {
        page.browser().find("h1 a").sendKeys(Keys.ENTER);
        page.await("#documents", "2 of 2 confirmed");
        page.drop(Files.writeString(folder.resolve("page.html"), "<p>Le <code>petit chien</code> dort.</p>"));
        page.await("#name", "page.html");
        assertThat(page.grey()).startsWith("The petit chien ");
        page.browser().press("The pet");
        assertThat(page.grey()).startsWith("it chien ");
        page.await(".active .source mark", "petit chien");
        assertThat(page.download(
                        folder.resolve("page.en.html"),
                        "1 sentence is not confirmed. No. 1",
                        "1 sentence is going out with the model's grey text. No. 1"))
                .startsWith("<p>The <code>petit chien</code> ");
    }

    private void seeFlagsComeAndGo(WorkbenchPage page) throws IOException {
        page.browser().find("h1 a").sendKeys(Keys.ENTER);
        page.await("#documents", "page.html");
        String given = "msgid \"Le client dort.\"\nmsgstr \"The customer sleeps.\"\n";
        page.drop(Files.writeString(folder.resolve("n.po"), "msgid \"Il a 12 livres.\"\nmsgstr \"\"\n\n" + given));
        page.await(".sentence:nth-child(2) .flags", "the glossary's 'patron' for 'client' is missing");
        page.browser().press("He has 21 books.", Keys.DELETE);
        page.await(".active .flags", "has become '21'");
        page.checkAccessibility();
        page.chord(Keys.CONTROL, "a");
        page.browser().press("He has twelve books.", Keys.DELETE);
        page.browser().waitUntil(() -> page.text(".active .flags").isEmpty());
    }

    private static String takeAWordAndConfirm(WorkbenchPage page) throws IOException {
        Browser browser = page.browser();
        String proposal = page.grey();
        assertThat(proposal).startsWith("The patron ");
        page.await("#terms", "clientpatron");
        browser.press(Keys.TAB);
        assertThat(page.typed()).isEqualTo("The ");
        page.await(".active .source mark", "client");
        new Actions(browser.driver).moveToElement(browser.find("#mirror .word")).perform();
        page.await(".active .source mark", "Le");
        browser.press(Keys.ESCAPE, "chat");
        page.await("#citations .pair > :last-child mark", "cat");
        page.checkAccessibility();
        browser.press(Keys.ESCAPE);
        String whole = "The " + page.grey();
        browser.press(Keys.ENTER);
        page.await("#keystrokes", (whole.length() + 1 - 2) + " of " + (whole.length() + 1) + " keystrokes saved");
        return whole;
    }

    private static void correctAndSeeTheRepeatChange(WorkbenchPage page) {
        Browser browser = page.browser();
        page.await("#saved", "Saved");
        page.await("#matches", "%");
        browser.press(Keys.TAB, Keys.TAB, Keys.TAB);
        page.grey();
        String typed = page.typed();
        String alternative = page.text("#alternatives button");
        page.chord(Keys.ALT, Keys.ARROW_DOWN);
        browser.press(Keys.ENTER);
        assertThat(alternative).isNotEmpty();
        assertThat(page.typed()).isEqualTo(typed + alternative);
        assertThat(page.focused()).isEqualTo("target");
        page.chord(Keys.CONTROL, "a");
        browser.press("Zebras frolic!");
        page.grey();
        assertThat(page.typed()).isEqualTo("Zebras frolic!");
        browser.press(Keys.DELETE, Keys.ENTER);
        page.await(".sentence:nth-child(4) .rest", "Zebras frolic!");
    }

    private static void reviseWithAnInputMethod(WorkbenchPage page) {
        page.browser().press(Keys.PAGE_UP, Keys.PAGE_UP);
        page.command("Input.imeSetComposition", Map.of("text", "ねこ", "selectionStart", 2, "selectionEnd", 2));
        page.command(
                "Input.dispatchKeyEvent", Map.of("type", "rawKeyDown", "key", "Enter", "windowsVirtualKeyCode", 229));
        page.command("Input.insertText", Map.of("text", "猫"));
        assertThat(page.typed()).isEqualTo("Zebras frolic!猫");
        page.await("#count", "2 of 4");
        page.chord(Keys.CONTROL, Keys.ENTER);
        page.await("#count", "3 of 4");
        page.await("#saved", "Saved");
    }

    private void delete(WorkbenchPage page, Server server) {
        Browser browser = page.browser();
        browser.driver.get(server.address().toString());
        browser.find("#documents button").sendKeys(Keys.ENTER);
        browser.driver.switchTo().alert().accept();
        browser.find("#library[hidden]");
        assertThat(folder.resolve("documents").toFile().list()).containsExactly("lock");
    }

    private Server serve(Object... flags) throws IOException {
        Stream<Object> fixed = Stream.of(
                "serve",
                "--model",
                models.resolve("fr-en"),
                "--workbench",
                folder.resolve("documents"),
                "--set",
                "glossary=[" + models.resolve("terms.tsv") + "]");
        Path log = folder.resolve("log");
        Process process = Cli.command(Stream.concat(fixed, Stream.of(flags)).toArray())
                .redirectError(log.toFile())
                .start();
        String line = process.inputReader(StandardCharsets.UTF_8).readLine();
        assertThat(line).as(Files.readString(log)).isNotNull();
        return new Server(process, URI.create(line));
    }

    /** Closing kills it, with no chance to tidy up. */
    private record Server(Process process, URI address) implements AutoCloseable {
        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }
}
