package bravo.mt.pipeline.report;

import bravo.mt.pipeline.compare.Comparison;
import bravo.mt.pipeline.settings.Trees;

/** The ways to print a comparison. A system's name stays text in each. */
public enum ComparisonFormat {
    TEXT,
    JSON,
    CSV,
    MARKDOWN,
    LATEX;

    public String write(Comparison comparison) {
        ComparisonTables tables = new ComparisonTables(comparison);
        return switch (this) {
            case TEXT -> tables.write((table, caption) -> table.toText() + "\n" + caption, note -> note);
            case JSON -> Trees.json(ComparisonData.tree(comparison));
            case CSV -> ComparisonData.csv(comparison);
            case MARKDOWN -> tables.write(Markup::markdown, Markup::markdown);
            case LATEX -> tables.write(Markup::latex, Markup::latex);
        };
    }
}
