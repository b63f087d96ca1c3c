package bravo.mt.documents.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;

/**
 * A tag, a comment or some text of an HTML file, at the position where jsoup finds it. Its XML tree builder is used,
 * since that for HTML adds, drops and moves tags, and whatever is not translated must stay exactly as it is written.
 *
 * @param name a tag's name in lower case, or empty
 * @param attributes where the value of each stands, with any quotes
 */
record HtmlToken(Kind kind, String name, int from, int to, Map<String, Position> attributes) {
    private static final Set<String> VOID =
            names("area base br col embed hr img input link meta param source track wbr");
    private static final Set<String> RAW = names("script style textarea xmp iframe noembed");
    private static final Set<String> INLINE = names("a abbr acronym b bdi bdo big cite code data del dfn em font i img "
            + "input ins kbd mark math nobr q s samp small span strike strong sub sup svg time tt u var wbr");
    private static final Set<String> CONTROLS = names("button label meter output progress slot");

    /** The characters {@code [from, to)} of the file. */
    record Position(int from, int to) {}

    enum Kind {
        TEXT,
        SPACE,
        START,
        END,
        /** A tag that has no end tag, or an element whose content is no HTML. */
        EMPTY,
        COMMENT
    }

    static Set<String> names(String list) {
        return Set.of(list.split(" ", -1));
    }

    /** The tokens of a file, in order. Together they cover all of it. */
    static List<HtmlToken> scan(String html) {
        Parser parser = Parser.xmlParser().settings(ParseSettings.htmlDefault).setTrackPosition(true);
        parser.tagSet().onNewTag(tag -> {
            if (VOID.contains(tag.normalName())) {
                tag.set(Tag.Void);
            } else if (RAW.contains(tag.normalName())) {
                tag.set(Tag.Data);
            }
        });
        List<HtmlToken> tokens = new ArrayList<>();
        parser.parseInput(withBlankInstructions(html), "").forEachNode(node -> add(html, node, tokens));
        addEndTags(html, html.length(), tokens);
        return tokens;
    }

    /** Whether it is text, a comment, or a tag that never ends a sentence. */
    boolean isInline() {
        return name.isEmpty() || INLINE.contains(name);
    }

    /** Whether it is a tag of a form's control or of a custom element, which may stand in a sentence or alone. */
    boolean isControl() {
        return CONTROLS.contains(name) || name.contains("-");
    }

    /** The language that a tag names, or the empty string. */
    String language(String html) {
        return value(attributes.containsKey("lang") ? "lang" : "xml:lang", html).strip();
    }

    /** An attribute's value without its quotes, or the empty string. */
    String value(String attribute, String html) {
        Position value = attributes.get(attribute);
        return value == null ? "" : html.substring(value.from(), value.to()).replaceFirst("(?s)^([\"'])(.*)\\1$", "$2");
    }

    /**
     * The file with letters for the inside of each {@code <?php ... ?>}, which jsoup would end at its first
     * greater-than sign.
     */
    private static String withBlankInstructions(String html) {
        char[] blanked = html.toCharArray();
        int from = html.indexOf("<?");
        int to = html.indexOf("?>", from + 2);
        while (from >= 0 && to >= 0) {
            Arrays.fill(blanked, from + 2, to, 'x');
            from = html.indexOf("<?", to);
            to = html.indexOf("?>", from + 2);
        }
        return new String(blanked);
    }

    private static void add(String html, Node node, List<HtmlToken> tokens) {
        int from = node.sourceRange().startPos();
        int to = Math.min(node.sourceRange().endPos(), html.length());
        if (from < end(tokens) || to <= from) {
            return;
        }
        addEndTags(html, from, tokens);
        if (node instanceof Element element) {
            tokens.add(startTag(html, element, from, to));
        } else if (node instanceof TextNode && !(node instanceof CDataNode)) {
            addText(html, from, to, tokens);
        } else {
            tokens.add(plain(Kind.COMMENT, from, to));
        }
    }

    private static HtmlToken startTag(String html, Element element, int from, int to) {
        Map<String, Position> attributes = new HashMap<>();
        for (Attribute attribute : element.attributes()) {
            Range value = attribute.sourceRange().valueRange();
            int nameEnd = attribute.sourceRange().nameRange().endPos();
            if (value.endPos() > value.startPos()) {
                char before = html.charAt(value.startPos() - 1);
                int quote = before == '"' || before == '\'' ? 1 : 0;
                attributes.put(attribute.getKey(), new Position(value.startPos() - quote, value.endPos() + quote));
            } else if (html.startsWith("=\"\"", nameEnd) || html.startsWith("=''", nameEnd)) {
                attributes.put(attribute.getKey(), new Position(nameEnd + 1, nameEnd + 3));
            }
        }
        String name = element.normalName();
        Range endTag = element.endSourceRange();
        if (VOID.contains(name) || (endTag.startPos() == from && html.startsWith("/>", to - 2))) {
            return new HtmlToken(Kind.EMPTY, name, from, to, attributes);
        }
        if (RAW.contains(name)) {
            return new HtmlToken(
                    Kind.EMPTY, name, from, endTag.endPos() > to ? endTag.endPos() : html.length(), attributes);
        }
        return new HtmlToken(Kind.START, name, from, to, attributes);
    }

    /** Adds what lies between the last token and the next node: end tags, including those that close nothing. */
    private static void addEndTags(String html, int next, List<HtmlToken> tokens) {
        for (int from = end(tokens); from < next; from = end(tokens)) {
            int bracket = html.indexOf('>', from);
            int to = bracket < 0 ? next : Math.min(next, bracket + 1);
            String name = html.startsWith("</", from) && to > from + 2
                    ? html.substring(from + 2, to).split("[\\s/>]", 2)[0].toLowerCase(Locale.ROOT)
                    : "";
            tokens.add(new HtmlToken(name.isEmpty() ? Kind.COMMENT : Kind.END, name, from, to, Map.of()));
        }
    }

    private static int end(List<HtmlToken> tokens) {
        return tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).to;
    }

    private static void addText(String html, int from, int to, List<HtmlToken> tokens) {
        String text = html.substring(from, to);
        int start = to - text.stripLeading().length();
        int end = Math.max(start, from + text.stripTrailing().length());
        Stream.of(plain(Kind.SPACE, from, start), plain(Kind.TEXT, start, end), plain(Kind.SPACE, end, to))
                .filter(token -> token.to > token.from)
                .forEach(tokens::add);
    }

    private static HtmlToken plain(Kind kind, int from, int to) {
        return new HtmlToken(kind, "", from, to, Map.of());
    }
}
