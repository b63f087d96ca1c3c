package bravo.mt.pipeline.report;

import java.util.List;

/** A self-contained HTML page of headed tables. */
final class Page {
    private static final String HEAD = """
            <!doctype html>
            <html lang=en>
            <meta charset=utf-8>
            <meta name=viewport content="width=device-width, initial-scale=1">
            <style>
            :root { color-scheme: light dark; font: 15px/1.4 system-ui, sans-serif }
            body { max-width: 70rem; margin: 2rem auto; padding: 0 1rem }
            table { border-collapse: collapse; margin-bottom: 1.5rem }
            th, td { padding: .2rem .6rem; border-bottom: 1px solid #8884; text-align: left; vertical-align: top }
            .number { text-align: right; font-variant-numeric: tabular-nums }
            </style>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);

    Page(String title) {
        html.append("<title>")
                .append(escape(title))
                .append("</title>\n<h1>")
                .append(escape(title))
                .append("</h1>\n");
    }

    /** Adds a section, unless its tables are empty. */
    Page section(String heading, List<Table> tables) {
        if (tables.stream().anyMatch(table -> !table.rows().isEmpty())) {
            html.append("<h2>").append(escape(heading)).append("</h2>\n");
            tables.forEach(table -> html.append(table.toHtml()));
        }
        return this;
    }

    String toHtml() {
        return html.toString();
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
