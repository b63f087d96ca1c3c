package bravo.mt.report;

import bravo.mt.config.settings.TreeWriter;
import bravo.mt.report.compare.SystemComparison;

/** The formats in which a comparison can be printed. Each escapes the systems' names. */
public enum ComparisonFormat {
    TEXT,
    JSON,
    CSV,
    MARKDOWN,
    LATEX;

    public String write(SystemComparison comparison) {
        ComparisonTables tables = new ComparisonTables(comparison);
        return switch (this) {
            case TEXT -> tables.write((table, caption) -> table.toText() + "\n" + caption, note -> note);
            case JSON -> TreeWriter.json(ComparisonData.tree(comparison));
            case CSV -> ComparisonData.csv(comparison);
            case MARKDOWN -> tables.write(TableMarkup::markdown, TableMarkup::markdown);
            case LATEX -> tables.write(TableMarkup::latex, TableMarkup::latex);
        };
    }
}
