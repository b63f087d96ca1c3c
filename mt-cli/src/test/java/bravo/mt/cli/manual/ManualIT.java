package bravo.mt.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import bravo.mt.cli.Commands;
import bravo.mt.cli.manual.Page.Block;
import bravo.mt.cli.manual.Page.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.ParameterException;

/** Follows each page from top to bottom, as docs/architecture.md says. What they print is kept in target/manual. */
class ManualIT {
    private static final Path TRANSCRIPTS = Path.of("target/manual");

    private static SharedJvm jvm;

    @TempDir
    Path scratch;

    @BeforeAll
    static void startJvm(@TempDir Path folder) throws IOException {
        jvm = new SharedJvm(folder.resolve("page"), folder);
    }

    @AfterAll
    static void stopJvm() {
        jvm.close();
    }

    @TestFactory
    List<DynamicTest> everyPageCanBeFollowed() throws IOException {
        Results results = new Results(scratch.resolve("results"));
        List<Page> pages = new ArrayList<>(Page.all());
        pages.removeIf(page -> examples(page) == 0);
        List<String> makers = results.makers();
        assertThat(pages).extracting(Page::name).containsAll(makers);
        pages.sort(Comparator.comparingInt(
                (Page page) -> makers.contains(page.name()) ? makers.indexOf(page.name()) : makers.size()));

        Files.createDirectories(TRANSCRIPTS);
        return pages.stream()
                .map(page -> dynamicTest(page.name(), () -> follow(page, results, TRANSCRIPTS)))
                .toList();
    }

    @Test
    void aFailureAnywhereInAPipeNamesPageAndLine() {
        assertFails("Prose.\n```sh\ntest -s \\\n  memory.tmx\ncat lost.txt | sort\n```", "page.md:5", "lost.txt");
    }

    @Test
    void theOutputThatAPageShowsMustBeTheRealOne() {
        assertFails(
                "```text file=\"a.txt\"\none\n```\n```console\n$ cat a.txt\none\n$ echo two\nthree\n```",
                "page.md:7",
                "something else");
    }

    @Test
    void aBlockThatIsNotRunMustStillParse() {
        assertFails(
                "```sh not-run=\"needs Maven\"\nfalse\necho | ./bravo lm score --lm 'a b' --wrds\n```",
                "page.md:3",
                "--wrds");
    }

    @Test
    void aPageCallsOnlyAServerOfItsOwn() {
        assertFails("```sh\necho curl 127.0.0.1:5000/health\n```", "page.md:2", "that the page has started");
    }

    private void assertFails(String markdown, String place, String cause) {
        assertThatThrownBy(() -> follow(Page.of("page.md", markdown), new Results(scratch), scratch))
                .hasMessageStartingWith(place + ": ")
                .hasMessageContaining(cause);
    }

    private static void follow(Page page, Results results, Path transcripts) throws IOException, InterruptedException {
        String name = page.name().replace('/', '-');
        Path folder = jvm.folder();
        try (Terminal terminal = new Terminal(jvm, transcripts.resolve(name + ".txt"))) {
            StandIns.write(folder);
            for (Block block : page.blocks()) {
                Optional<String> file = block.attribute("file");
                if (file.isPresent()) {
                    Files.write(
                            folder.resolve(file.get()),
                            block.lines().stream().map(Line::text).toList());
                }
                for (Example example : Example.in(block)) {
                    if (block.attribute("not-run").isPresent()) {
                        parse(example);
                    } else {
                        results.supply(page, example, folder);
                        terminal.run(example);
                        results.collect(page, folder);
                    }
                }
            }
        }
    }

    private static void parse(Example example) {
        for (List<String> call : example.calls()) {
            try {
                Commands.whole().parseArgs(call.toArray(String[]::new));
            } catch (ParameterException e) {
                throw example.failure("does not parse: " + e.getMessage());
            }
        }
    }

    private static int examples(Page page) {
        return page.blocks().stream()
                .mapToInt(block -> Example.in(block).size())
                .sum();
    }
}
