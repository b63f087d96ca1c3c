package bravo.mt.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.cli.manual.Page.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LinksIT {
    private static final Pattern TARGET = Pattern.compile("]\\(([^)\\s]+)[^)]*\\)");

    @Test
    void everyRelativeLinkAndAnchorResolves() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Page page : Page.all()) {
            broken.addAll(broken(page));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void everyPageIsListedInTheContents() throws IOException {
        List<String> listed = links(Page.read("docs/README.md")).stream()
                .map(link -> "docs/" + link.text())
                .toList();
        assertThat(Page.all())
                .extracting(Page::name)
                .filteredOn(name -> !name.endsWith("README.md"))
                .isSubsetOf(listed);
    }

    @Test
    void aBrokenLinkIsNamedWithItsLine() throws IOException {
        Page page = Page.of("docs/page.md", """
                # The `word` engine's keys
                # Twice
                # Twice
                [good](#the-word-engines-keys), [good](#twice-1), [good](commands.md#lm-train), `[code](gone.md)`
                [bad](gone.md), [good](../LICENSE), [bad](#twice-2)
                [bad](commands.md#gone), [not ours](https://example.org/)
                """);
        assertThat(broken(page))
                .containsExactly(
                        "docs/page.md:5: gone.md", "docs/page.md:5: #twice-2", "docs/page.md:6: commands.md#gone");
    }

    private static List<String> broken(Page page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (Line link : links(page)) {
            if (!resolves(page, link.text())) {
                broken.add(link.place() + ": " + link.text());
            }
        }
        return broken;
    }

    private static boolean resolves(Page page, String target) throws IOException {
        String[] parts = target.split("#", 2);
        if (parts[0].isEmpty()) {
            return anchors(page).contains(parts[1]);
        }
        Path file = Page.ROOT.resolve(page.name()).resolveSibling(parts[0]);
        return Files.exists(file)
                && (parts.length == 1 || anchors(Page.read(file.toString())).contains(parts[1]));
    }

    private static List<Line> links(Page page) {
        return page.prose().stream()
                .flatMap(line -> TARGET.matcher(line.text().replaceAll("`[^`]*`", ""))
                        .results()
                        .map(link -> new Line(line.place(), link.group(1))))
                .filter(link -> !link.text().matches("[a-z]+:.*"))
                .toList();
    }

    /** The anchors that GitHub gives the headings. */
    private static Set<String> anchors(Page page) {
        Set<String> anchors = new HashSet<>();
        for (Line line : page.prose()) {
            if (line.text().matches("#+ .*")) {
                String anchor = line.text()
                        .replaceAll("^#+ +|]\\([^)]*\\)|[^\\p{L}\\p{N} _-]", "")
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '-');
                String unique = anchor;
                for (int repeat = 1; !anchors.add(unique); repeat++) {
                    unique = anchor + "-" + repeat;
                }
            }
        }
        return anchors;
    }
}
