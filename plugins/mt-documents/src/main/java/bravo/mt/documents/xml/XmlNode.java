package bravo.mt.documents.xml;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.document.Markup;
import bravo.mt.api.document.TextEdits;
import bravo.mt.io.DeclaredText;
import bravo.mt.io.xml.XmlCursor;
import bravo.mt.io.xml.XmlText;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An element, some text or a comment of an XML file that knows where it stands, so that it can be edited in place. */
public final class XmlNode {
    private static final Pattern TOKEN = Pattern.compile("(?s)<!--.*?-->|<\\?.*?\\?>|<!\\[CDATA\\[(.*?)]]>"
            + "|<(/?)([^\\s/>]++)(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>|([^<]++)");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s([^\\s=]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
    private static final Pattern REFERENCE = Pattern.compile("&(#x|#|)(\\w+);|\r\n?");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    private final String xml;
    private final String tag;
    private final String text;
    private final int from;
    private final int contentFrom;
    private final List<XmlNode> children = new ArrayList<>();
    private int contentTo;
    private int to;

    private XmlNode(String xml, String tag, String text, MatchResult token) {
        this.xml = xml;
        this.tag = tag;
        this.text = text;
        from = token.start();
        contentFrom = token.end();
        contentTo = token.end();
        to = token.end();
    }

    /** A file's root, which must have this name. The file is first checked by a parser that expands no entity. */
    public static XmlNode parse(InputFile file, String root) throws IOException {
        String xml = DeclaredText.readAll(file, XmlCursor.DECLARATION);
        XmlCursor.check(file, root);
        Deque<XmlNode> open = new ArrayDeque<>();
        Matcher token = TOKEN.matcher(xml);
        while (token.find()) {
            boolean isTag = token.group(3) != null && !token.group(3).startsWith("!");
            if (token.group().startsWith("<!DOCTYPE") && token.group().contains("[")) {
                throw new BadInputException(file + " has declarations in its DOCTYPE, which are not read; remove them");
            }
            if (isTag && !token.group(2).isEmpty()) {
                XmlNode closed = open.pop();
                closed.contentTo = token.start();
                closed.to = token.end();
                if (open.isEmpty()) {
                    return closed;
                }
            } else if (isTag || !open.isEmpty()) {
                String text = token.group(4) != null
                        ? decoded(token.group(4))
                        : Objects.requireNonNullElse(token.group(1), "");
                XmlNode node = new XmlNode(xml, isTag ? token.group(3) : "", text, token);
                if (!open.isEmpty()) {
                    open.element().children.add(node);
                }
                if (isTag && !node.isEmptyTag()) {
                    open.push(node);
                } else if (open.isEmpty()) {
                    return node;
                }
            }
        }
        throw new IllegalStateException(file + " passed the parser but has no root");
    }

    /** Text as XML, without the characters that XML forbids. */
    public static String escape(String text) {
        return XmlText.escape(text, "");
    }

    /** Edits to the file that this node is in, of which the first makes it declare UTF-8. */
    public TextEdits edits() {
        TextEdits edits = new TextEdits(xml);
        Matcher declared = XmlCursor.DECLARATION.matcher(xml);
        if (declared.find() && !declared.group(1).equalsIgnoreCase("UTF-8")) {
            edits.replace(declared.start(1), declared.end(1), "UTF-8");
        }
        return edits;
    }

    /** An element's name with any prefix; empty for anything else. */
    public String tag() {
        return tag;
    }

    /** The prefix with its colon, or the empty string. */
    public String prefix() {
        return tag.substring(0, tag.indexOf(':') + 1);
    }

    public String name() {
        return tag.substring(tag.indexOf(':') + 1);
    }

    public List<XmlNode> children() {
        return children;
    }

    /** The first child with a name, and this element's prefix. */
    public Optional<XmlNode> child(String name) {
        return children.stream()
                .filter(child -> child.tag.equals(prefix() + name))
                .findFirst();
    }

    /** This node and all in it, in the file's order. */
    public Stream<XmlNode> descendants() {
        return Stream.of(this).mapMulti(XmlNode::visit);
    }

    /** All the text in it. */
    public String text() {
        return descendants().map(node -> node.text).collect(Collectors.joining());
    }

    /** An attribute's value, or the empty string. */
    public String attribute(String name) {
        return find(name)
                .map(found -> decoded(xml.substring(found.start(2) + 1, found.end(2) - 1)))
                .orElse("");
    }

    /** The start tag with some attributes set, or removed where the value is empty. It is never an empty tag. */
    public String startTagWith(List<Map.Entry<String, String>> attributes) {
        StringBuilder start = new StringBuilder("<" + tag);
        ATTRIBUTE
                .matcher(xml)
                .region(from, contentFrom)
                .results()
                .filter(old ->
                        attributes.stream().noneMatch(each -> each.getKey().equals(old.group(1))))
                .forEach(old -> start.append(old.group()));
        attributes.stream()
                .filter(each -> !each.getValue().isEmpty())
                .forEach(each ->
                        start.append(' ').append(each.getKey()).append("=").append(quoted(each.getValue())));
        return start + ">";
    }

    /** Sets some attributes. */
    public void set(List<Map.Entry<String, String>> attributes, TextEdits edits) {
        String start = startTagWith(attributes);
        edits.replace(from, contentFrom, isEmptyTag() ? start.substring(0, start.length() - 1) + "/>" : start);
    }

    /** An attribute's value with its quotes. */
    public static String quoted(String value) {
        return '"' + escape(value).replace("\"", "&quot;") + '"';
    }

    /** The line break and the spaces before it, if it starts a line. */
    public String indent() {
        int start = from;
        while (start > 0 && " \t".indexOf(xml.charAt(start - 1)) >= 0) {
            start--;
        }
        int end = xml.startsWith("\r\n", start - 2)
                ? 2
                : xml.startsWith("\n", start - 1) || xml.startsWith("\r", start - 1) ? 1 : 0;
        return end == 0 ? "" : xml.substring(start - end, from);
    }

    public Markup whole() {
        return Markup.at(from, to);
    }

    public Markup startTag() {
        return Markup.at(from, contentFrom);
    }

    public Markup endTag() {
        return Markup.at(contentTo, to);
    }

    public Markup content() {
        return Markup.at(contentFrom, contentTo);
    }

    /** As the file writes it. */
    public String written() {
        return xml.substring(from, to);
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    private void visit(Consumer<XmlNode> visitor) {
        visitor.accept(this);
        children.forEach(child -> child.visit(visitor));
    }

    private boolean isEmptyTag() {
        return xml.startsWith("/>", contentFrom - 2);
    }

    private Optional<MatchResult> find(String name) {
        return ATTRIBUTE
                .matcher(xml)
                .region(from, contentFrom)
                .results()
                .filter(each -> !tag.isEmpty() && each.group(1).equals(name))
                .findFirst();
    }

    private static String decoded(String text) {
        return REFERENCE
                .matcher(text)
                .replaceAll(reference -> Matcher.quoteReplacement(
                        reference.group(2) == null
                                ? "\n"
                                : reference.group(1).isEmpty()
                                        ? ENTITIES.getOrDefault(reference.group(2), reference.group())
                                        : Character.toString(Integer.parseInt(
                                                reference.group(2),
                                                reference.group(1).equals("#") ? 10 : 16))));
    }
}
