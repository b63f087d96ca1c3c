package bravo.mt.report;

import bravo.mt.report.table.TextTable;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Markdown and LaTeX, for text and for tables that have names in the first column and figures in the others. */
final class TableMarkup {
    private static final Pattern MARKDOWN_SYNTAX = Pattern.compile("[\\\\`*_\\[\\]<>|&~$]");
    private static final Pattern LATEX_SYNTAX = Pattern.compile("[\\\\{}$&#_%^~<>|\\[*]|-(?=-)");

    private TableMarkup() {}

    static String markdown(String text) {
        return MARKDOWN_SYNTAX.matcher(text).replaceAll("\\\\$0");
    }

    static String markdown(TextTable table, String caption) {
        Function<List<String>, String> row =
                cells -> cells.stream().map(TableMarkup::markdown).collect(Collectors.joining(" | ", "| ", " |\n"));
        return row.apply(table.header()) + "|---|"
                + "--:|".repeat(table.header().size() - 1) + "\n"
                + table.rows().stream().map(row).collect(Collectors.joining()) + "\n" + markdown(caption);
    }

    static String latex(String text) {
        return LATEX_SYNTAX.matcher(text).replaceAll(match -> Matcher.quoteReplacement(latexSymbol(match.group())));
    }

    /** Writes a LaTeX table that needs no LaTeX package. */
    static String latex(TextTable table, String caption) {
        Function<List<String>, String> row =
                cells -> cells.stream().map(TableMarkup::latex).collect(Collectors.joining(" & ", "", " \\\\\n"));
        return "\\begin{table}\n\\centering\n\\begin{tabular}{l"
                + "r".repeat(table.header().size() - 1) + "}\n\\hline\n"
                + row.apply(table.header()) + "\\hline\n"
                + table.rows().stream().map(row).collect(Collectors.joining())
                + "\\hline\n\\end{tabular}\n\\caption{" + latex(caption) + "}\n\\end{table}";
    }

    private static String latexSymbol(String symbol) {
        return switch (symbol) {
            case "\\" -> "\\textbackslash{}";
            case "^" -> "\\textasciicircum{}";
            case "~" -> "\\textasciitilde{}";
            case "<" -> "\\textless{}";
            case ">" -> "\\textgreater{}";
            case "|" -> "\\textbar{}";
            // Without braces, LaTeX would read these characters as an argument of the previous row's line break, or as
            // part of a dash.
            case "[", "*", "-" -> "{" + symbol + "}";
            default -> "\\" + symbol;
        };
    }
}
