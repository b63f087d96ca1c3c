package bravo.mt.documents.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A tag, a comment or some text of an HTML file, and where it stands. No tree is built, since writing one out again
 * would mend and respell the parts that are not translated.
 *
 * @param name a tag's name in lower case, or empty
 * @param attributes where the value of each stands, with any quotes
 */
record HtmlToken(Kind kind, String name, int from, int to, Map<String, Position> attributes) {
    private static final Pattern MARKUP = Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<\\?.*?(?:\\?>|\\z)|<![^>]*+>?"
            + "|<(/?)([A-Za-z][^\\s/>]*+)((?:=\\s*+\"[^\"]*+\"|=\\s*+'[^']*+'|[^>])*+)>?");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("([^\\s=/]++)(?:\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|\\S++))?");
    private static final Set<String> VOID =
            names("area base br col embed hr img input link meta param source track wbr");
    private static final Set<String> RAW = names("script style textarea xmp iframe noembed");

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

    static List<HtmlToken> scan(String html) {
        List<HtmlToken> tokens = new ArrayList<>();
        Matcher markup = MARKUP.matcher(html);
        int done = 0;
        while (markup.find(done)) {
            addText(html, done, markup.start(), tokens);
            HtmlToken token =
                    markup.group(2) == null ? plain(Kind.COMMENT, markup.start(), markup.end()) : tag(html, markup);
            tokens.add(token);
            done = token.to();
        }
        addText(html, done, html.length(), tokens);
        return tokens;
    }

    /** An attribute's value without its quotes, or the empty string. */
    String value(String attribute, String html) {
        Position value = attributes.get(attribute);
        return value == null ? "" : html.substring(value.from(), value.to()).replaceFirst("(?s)^([\"'])(.*)\\1$", "$2");
    }

    private static HtmlToken tag(String html, Matcher tag) {
        String name = tag.group(2).toLowerCase(Locale.ROOT);
        Map<String, Position> attributes = new HashMap<>();
        Matcher attribute = ATTRIBUTE.matcher(html).region(tag.start(3), tag.end(3));
        while (attribute.find()) {
            if (attribute.group(2) != null) {
                attributes.putIfAbsent(
                        attribute.group(1).toLowerCase(Locale.ROOT),
                        new Position(attribute.start(2), attribute.end(2)));
            }
        }
        if (!tag.group(1).isEmpty()) {
            return new HtmlToken(Kind.END, name, tag.start(), tag.end(), Map.of());
        }
        boolean closed = VOID.contains(name) || tag.group(3).matches("(?s)(.*[\\s\"'])?/");
        if (closed || !RAW.contains(name)) {
            return new HtmlToken(closed ? Kind.EMPTY : Kind.START, name, tag.start(), tag.end(), attributes);
        }
        Matcher end = Pattern.compile("(?i)</" + name + "\\s*>").matcher(html);
        return new HtmlToken(
                Kind.EMPTY, name, tag.start(), end.find(tag.end()) ? end.end() : html.length(), attributes);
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
