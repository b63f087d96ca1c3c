package bravo.mt.report.html;

import bravo.mt.report.drawing.Html;
import bravo.mt.support.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;

/** An HTML page of sections with headings. Its Content Security Policy allows only its own inline script and style. */
final class ReportPage {
    private static final String FRAME = """
            <!doctype html>
            <html lang=en>
            <meta charset=utf-8>
            <meta http-equiv=Content-Security-Policy content="default-src 'none'; base-uri 'none'; form-action 'none'; \
            img-src data:; style-src '%s'; script-src '%s'">
            <meta name=viewport content="width=device-width, initial-scale=1">
            <link rel=icon href="data:,">
            <title>%s</title>
            <style>%s</style>
            <header><p class=brand>Bravo report</p><h1>%3$s</h1><p class=summary>%s</p></header>
            <nav aria-label=Sections>%s</nav>
            <main>
            %s</main>
            <script type=module>%s</script>
            </html>
            """;

    private final String title;
    private final String summary;
    private final StringBuilder links = new StringBuilder();
    private final StringBuilder sections = new StringBuilder();

    /** Starts a page with a title and a subtitle. */
    ReportPage(String title, String summary) {
        this.title = Html.escape(title);
        this.summary = Html.escape(summary);
    }

    /** Adds a section under a heading of one word, unless it is empty. */
    ReportPage section(String heading, String body) {
        if (!body.isEmpty()) {
            String id = heading.toLowerCase(Locale.ROOT);
            links.append(Html.fill("<a href=#%s>%s</a>", id, heading));
            sections.append(Html.fill("<section id=%s><h2>%s</h2>\n%s</section>\n", id, heading, body));
        }
        return this;
    }

    String toHtml() throws IOException {
        String style = resource("page.css") + resource("charts.css") + resource("sentences.css");
        // A single-file page cannot import JavaScript modules, so they are joined into one script.
        String script = (resource("dom.js")
                        + resource("edits.js")
                        + resource("alignment.js")
                        + resource("rows.js")
                        + resource("sentences.js"))
                .replaceAll("(?m)^import .*\n|^export ", "");
        return Html.fill(FRAME, hash(style), hash(script), title, style, summary, links, sections, script);
    }

    /**
     * A browser normalizes line ends before it hashes a script or style for the Content Security Policy, so this does
     * too.
     */
    static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    private static String hash(String text) {
        byte[] digest = Sha256.newDigest().digest(text.getBytes(StandardCharsets.UTF_8));
        return "sha256-" + Base64.getEncoder().encodeToString(digest);
    }
}
