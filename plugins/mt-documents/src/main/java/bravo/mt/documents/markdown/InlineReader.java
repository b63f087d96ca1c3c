package bravo.mt.documents.markdown;

import static bravo.mt.documents.markdown.MarkdownSource.end;
import static bravo.mt.documents.markdown.MarkdownSource.isLocated;
import static bravo.mt.documents.markdown.MarkdownSource.start;

import bravo.mt.api.document.Markup;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.Piece;
import bravo.mt.documents.html.HtmlFragment;
import bravo.mt.documents.inplace.LocatedPassage;
import bravo.mt.documents.inplace.WrappedLines;
import bravo.mt.documents.markdown.InlineWriter.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Turns the inline nodes of a block into one passage, and the alternative texts and titles in them into others. */
final class InlineReader {
    private static final int MAX_PROTECTED_NODES = 200;
    private static final Pattern TASK_BOX = Pattern.compile("\\[[ xX]][ \t]++");
    private static final Pattern HEADING_ID = Pattern.compile("\\{[#:][^{}\\\\&]*+}$");
    private static final Pattern TITLE = Pattern.compile("\\s\"((?:[^\"\\\\\n]|\\\\.)*+)\"\\)$");
    private static final Pattern HTML_TAG = Pattern.compile("<(/?)([a-zA-Z][\\w-]*+)");

    private final MarkdownSource source;
    private final List<LocatedPassage> passages;
    private final List<Piece> pieces = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    /** The text nodes as the file writes them, with their escapes. */
    private final StringBuilder writtenText = new StringBuilder();

    /** Each link whose text is its label, as {@code [label][label]} and as the file writes it. */
    private final Map<String, String> shortLinks = new HashMap<>();

    private String lineBreak = "\n";
    private boolean isWrapped;

    InlineReader(MarkdownSource source, List<LocatedPassage> passages) {
        this.source = source;
        this.passages = passages;
    }

    static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }

    /** Some nodes without the line breaks at their ends, which have no position. */
    static List<Node> trimmed(List<Node> nodes) {
        int from = 0;
        int to = nodes.size();
        while (from < to && !isLocated(nodes.get(from))) {
            from++;
        }
        while (from < to && !isLocated(nodes.get(to - 1))) {
            to--;
        }
        return nodes.subList(from, to);
    }

    /** Adds the passage of some neighbouring nodes. */
    void readPassage(List<Node> siblings, Context context) {
        List<Node> nodes = trimmed(siblings);
        if (nodes.isEmpty()) {
            return;
        }
        Node last = nodes.get(nodes.size() - 1);
        int from = start(nodes.get(0));
        String written = source.text().substring(from, end(last)).stripTrailing();
        Matcher box = TASK_BOX.matcher(source.of(nodes.get(0)));
        int head = context == Context.PARAGRAPH && nodes.get(0) instanceof Text && box.lookingAt() ? box.end() : 0;
        Matcher id = HEADING_ID.matcher(source.of(last).stripTrailing());
        int tail = last instanceof Text && id.find() && text(last).endsWith(id.group())
                ? id.group().length()
                : 0;
        lineBreak = InlineWriter.lineBreakIn(written);
        read(nodes);
        text.setLength(Math.max(0, text.length() - tail));
        flush();
        if (head > 0 && !pieces.isEmpty()) {
            String first = pieces.get(0).text();
            pieces.set(0, Piece.text(first.substring(Math.min(head, first.length()))));
        }
        int column = isWrapped ? from - source.text().lastIndexOf('\n', from) - 1 : 0;
        InlineWriter writer = new InlineWriter(context, writtenText.toString(), shortLinks);
        passages.add(new LocatedPassage(
                new Passage(pieces),
                from + head,
                Math.max(from + head, from + written.length() - tail),
                (translation, edits) -> InlineWriter.layOut(
                        writer.write(translation, edits), isWrapped ? written : "", column + head)));
    }

    private void read(List<Node> nodes) {
        int index = 0;
        while (index < nodes.size()) {
            Node node = nodes.get(index);
            if (node instanceof HtmlInline) {
                index = readHtml(nodes, index);
            } else {
                read(node);
            }
            index++;
        }
    }

    private void read(Node node) {
        if (node instanceof Text && text(node).equals(" ") && isImage(node.getPrevious()) && isImage(node.getNext())) {
            // A passage's text keeps only one of the spaces in a row of badges.
            add(Piece.standalone(Markup.of(" ")));
        } else if (node instanceof Text) {
            text.append(text(node));
            writtenText.append(source.of(node));
        } else if (node instanceof SoftLineBreak) {
            text.append(WrappedLines.separator(text(node.getPrevious()), text(node.getNext())));
            isWrapped = true;
        } else if (node instanceof HardLineBreak) {
            add(sentenceBreak(Markup.of((source.of(node).startsWith("\\") ? "\\" : "  ") + lineBreak)));
        } else if (node instanceof Delimited delimited) {
            String name = node instanceof Emphasis ? "em" : node instanceof StrongEmphasis ? "strong" : "del";
            add(Piece.open(name, Markup.of(delimited.getOpeningDelimiter())));
            read(children(node));
            add(Piece.close(name, Markup.of(delimited.getClosingDelimiter())));
        } else if (node instanceof Image image) {
            readImage(image);
        } else if (node instanceof Link link && source.text().charAt(start(link)) == '[') {
            readLink(link);
        } else {
            // Code, an address in angle brackets, or a footnote's mark.
            add(Piece.protectedText(text(node instanceof Link ? node.getFirstChild() : node), markup(node, node)));
        }
    }

    /** Whether a node is an image, or a link around one. */
    private static boolean isImage(@Nullable Node node) {
        return node instanceof Image
                || (node instanceof Link
                        && node.getFirstChild() instanceof Image
                        && node.getFirstChild().getNext() == null);
    }

    private void readLink(Link link) {
        int bracket = closingBracket(link);
        add(Piece.open(InlineWriter.LINK, Markup.of("[")));
        read(children(link));
        if (isOwnLabel(link, bracket)) {
            String label = source.text().substring(start(link), bracket + 1);
            shortLinks.put(label + label, source.of(link));
            add(Piece.close(InlineWriter.LINK, Markup.of("]" + label)));
        } else {
            readTitle(link, bracket, link.getTitle());
            add(Piece.close(InlineWriter.LINK, Markup.at(bracket, end(link))));
        }
    }

    private void readImage(Image image) {
        int bracket = closingBracket(image);
        int count = passages.size();
        new InlineReader(source, passages).readPassage(children(image), Context.TABLE_CELL);
        if (isOwnLabel(image, bracket) && passages.size() > count) {
            LocatedPassage alt = passages.remove(passages.size() - 1);
            String label = source.text().substring(start(image) + 1, bracket + 1);
            passages.add(new LocatedPassage(
                    alt.passage(), alt.from(), end(image), alt.writer().andThen(written -> written + "]" + label)));
        }
        readTitle(image, bracket, image.getTitle());
        add(Piece.standalone(markup(image, image)));
    }

    private int closingBracket(Node link) {
        List<Node> inside = trimmed(children(link));
        return source.text().indexOf(']', inside.isEmpty() ? start(link) : end(inside.get(inside.size() - 1)));
    }

    /** Whether a link is written {@code [label]} or {@code [label][]}, so that its translation must name the label. */
    private boolean isOwnLabel(Node link, int bracket) {
        return end(link) == bracket + 1
                || (end(link) == bracket + 3 && source.text().startsWith("][]", bracket));
    }

    private void readTitle(Node link, int bracket, @Nullable String title) {
        Matcher written = TITLE.matcher(source.text()).region(bracket, end(link));
        if (title != null && written.find()) {
            passages.add(new LocatedPassage(
                    new Passage(List.of(Piece.text(MarkdownSource.literal(title)))),
                    written.start(1),
                    written.end(1),
                    (translation, edits) -> translation.toText(
                            edits,
                            words -> words.replaceAll("[\"\\\\|]|&(?=#?\\w+;)", "\\\\$0")
                                    .replaceAll("[\r\n]", " "))));
        }
    }

    /** Reads a tag, or all of an element that is not translated, and returns the index of the last node read. */
    private int readHtml(List<Node> nodes, int index) {
        Node node = nodes.get(index);
        HtmlFragment html = new HtmlFragment(source.of(node), start(node), source.language());
        Matcher tag = HTML_TAG.matcher(source.of(node));
        String name = tag.lookingAt() ? tag.group(2).toLowerCase(Locale.ROOT) : "";
        int limit = html.startsProtectedElement() ? Math.min(nodes.size(), index + MAX_PROTECTED_NODES) : 0;
        for (int last = index + 1; last < limit; last++) {
            if (nodes.get(last) instanceof HtmlInline end && end.getLiteral().equalsIgnoreCase("</" + name + ">")) {
                String inside = nodes.subList(index, last).stream()
                        .map(InlineReader::text)
                        .collect(Collectors.joining());
                add(Piece.protectedText(inside.strip(), markup(node, end)));
                return last;
            }
        }
        html.passages().stream().filter(each -> each.from() > start(node)).forEach(passages::add);
        if (name.equals("br")) {
            add(sentenceBreak(markup(node, node)));
        } else if (name.isEmpty()) {
            add(Piece.standalone(markup(node, node)));
        } else if (tag.group(1).isEmpty()) {
            add(Piece.open("<" + name, markup(node, node)));
        } else {
            add(Piece.close("<" + name, markup(node, node)));
        }
        return index;
    }

    /** A line break ends a sentence even inside a pair of tags, so it is a piece and not the end of the passage. */
    private static Piece sentenceBreak(Markup markup) {
        return Piece.protectedText("\n", markup);
    }

    private static Markup markup(Node first, Node last) {
        return Markup.at(start(first), end(last));
    }

    private static String text(@Nullable Node node) {
        return MarkdownSource.literal(
                node instanceof Text plain ? plain.getLiteral() : node instanceof Code code ? code.getLiteral() : "");
    }

    private void add(Piece piece) {
        flush();
        pieces.add(piece);
    }

    private void flush() {
        if (!text.isEmpty()) {
            pieces.add(Piece.text(text.toString()));
            text.setLength(0);
        }
    }
}
