package bravo.mt.documents.markdown;

import static bravo.mt.documents.markdown.MarkdownSource.end;
import static bravo.mt.documents.markdown.MarkdownSource.start;

import bravo.mt.documents.html.HtmlFragment;
import bravo.mt.documents.inplace.LocatedPassage;
import bravo.mt.documents.markdown.InlineWriter.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;

/** Finds the blocks of a Markdown file that have text: paragraphs, headings, table cells and HTML. */
final class MarkdownReader {
    /** A line that a site generator reads as a command: an admonition's mark, or a tag of a template. */
    private static final Pattern DIRECTIVE =
            Pattern.compile("(?s)(:::|!!!|\\[!\\w+]\\s*$|\\[\\[?_?(?i:toc)_?]).*|\\{[{%][^{}]*+}}?\\s*");

    private static final Pattern TAG_ON_ITS_LINE = Pattern.compile("\\s*+<[^<>]*+>[ \t]*+\r?\n");

    private final MarkdownSource source;
    private final List<LocatedPassage> passages = new ArrayList<>();

    MarkdownReader(String text, String language) {
        source = new MarkdownSource(text, language);
        read(source.parse());
    }

    List<LocatedPassage> passages() {
        return passages;
    }

    private void read(Node block) {
        if (block instanceof HtmlBlock) {
            readHtml(block);
        } else if (block instanceof TableCell) {
            readInlines(InlineReader.children(block), Context.TABLE_CELL);
        } else if (block instanceof Heading && !source.of(block).contains("\n")) {
            readInlines(InlineReader.children(block), Context.INSIDE_LINE);
        } else if (block instanceof Paragraph || block instanceof Heading) {
            readParagraph(block);
        } else {
            InlineReader.children(block).forEach(this::read);
        }
    }

    /** Joins a paragraph's lines, but for directives, formulas between {@code $$}, and lists of links or badges. */
    private void readParagraph(Node paragraph) {
        List<Node> joined = new ArrayList<>();
        boolean inFormula = false;
        for (List<Node> line : lines(paragraph)) {
            String written = source.text().substring(start(line.get(0)), end(line.get(line.size() - 1)));
            boolean skipped = inFormula
                    || written.startsWith("$$")
                    || DIRECTIVE.matcher(written).matches();
            inFormula ^= (inFormula || written.startsWith("$$")) && written.split("\\$\\$", -1).length % 2 == 0;
            if (skipped || (!joined.isEmpty() && isLink(joined.get(joined.size() - 1)) && isLink(line.get(0)))) {
                readInlines(joined, Context.PARAGRAPH);
                joined.clear();
            }
            if (!skipped) {
                joined.addAll(joined.isEmpty() ? List.of() : List.of(line.get(0).getPrevious()));
                joined.addAll(line);
            }
        }
        readInlines(joined, Context.PARAGRAPH);
    }

    /** The nodes between soft line breaks, each list of which starts and ends with one that has a position. */
    private static List<List<Node>> lines(Node paragraph) {
        List<List<Node>> lines = new ArrayList<>();
        List<Node> line = new ArrayList<>();
        for (Node node : InlineReader.children(paragraph)) {
            if (node instanceof SoftLineBreak) {
                lines.add(line);
                line = new ArrayList<>();
            } else {
                line.add(node);
            }
        }
        lines.add(line);
        return lines.stream()
                .map(InlineReader::trimmed)
                .filter(each -> !each.isEmpty())
                .toList();
    }

    private static boolean isLink(Node node) {
        return node instanceof Link || node instanceof Image;
    }

    private void readInlines(List<Node> nodes, Context context) {
        new InlineReader(source, passages).readPassage(nodes, context);
    }

    private void readHtml(Node block) {
        // The marks of the quotes and lists that the block stands in become spaces.
        StringBuilder html = new StringBuilder();
        int from = start(block);
        for (SourceSpan line : block.getSourceSpans()) {
            html.append(source.text()
                            .substring(from + html.length(), line.getInputIndex())
                            .replace('>', ' '))
                    .append(source.text(), line.getInputIndex(), line.getInputIndex() + line.getLength());
        }
        // An inline tag starts a block of HTML only if it is alone on its line, so no text may join it there.
        Matcher tag = TAG_ON_ITS_LINE.matcher(html);
        int rest = 0;
        if (tag.lookingAt()) {
            HtmlFragment first = new HtmlFragment(tag.group(), from, source.language());
            if (!first.startsBlock() && !first.startsProtectedElement()) {
                passages.addAll(first.passages());
                rest = tag.end();
            }
        }
        passages.addAll(new HtmlFragment(html.substring(rest), from + rest, source.language()).passages());
    }
}
