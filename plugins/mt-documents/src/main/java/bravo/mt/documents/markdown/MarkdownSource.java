package bravo.mt.documents.markdown;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * The text of a Markdown file, and where commonmark-java's nodes stand in it.
 *
 * @param language the language that is translated
 */
record MarkdownSource(String text, String language) {
    private static final Pattern FRONT_MATTER =
            Pattern.compile("(?s)(---|\\+\\+\\+)[ \t]*+\r?\n(?=\\S).*?\n(\\1|\\.\\.\\.)[ \t]*+(?=[\r\n]|\\z)");

    /** Stands for an escaped bar, whose backslash the parser would drop from a table's cell, shifting positions. */
    private static final String ESCAPED_BAR = "\uFDD0\uFDD1";

    /** The tree of the text after any front matter. */
    Node parse() {
        Matcher front = FRONT_MATTER.matcher(text);
        int start = front.lookingAt() ? front.end() : 0;
        return Parser.builder()
                .extensions(
                        List.of(TablesExtension.create(), StrikethroughExtension.create(), FootnotesExtension.create()))
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                .build()
                .parse(" ".repeat(start) + text.substring(start).replace("\\|", ESCAPED_BAR));
    }

    /** The text of a node's literal. */
    static String literal(String parsed) {
        return parsed.replace(ESCAPED_BAR, "|");
    }

    static boolean isLocated(Node node) {
        return !node.getSourceSpans().isEmpty();
    }

    static int start(Node node) {
        return node.getSourceSpans().get(0).getInputIndex();
    }

    static int end(Node node) {
        SourceSpan last = node.getSourceSpans().get(node.getSourceSpans().size() - 1);
        return last.getInputIndex() + last.getLength();
    }

    /** A node as the file writes it. */
    String of(Node node) {
        return isLocated(node) ? text.substring(start(node), end(node)) : "";
    }
}
