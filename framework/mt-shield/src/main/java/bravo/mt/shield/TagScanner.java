package bravo.mt.shield;

import bravo.mt.api.document.Piece.Kind;
import bravo.mt.shield.span.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the markup in a line of text: tags of HTML, XML and BBCode, and Markdown's emphasis and links. */
public final class TagScanner {
    /** A tag with attributes has an equals sign, so that {@code a<b et c>d} is none. */
    private static final Pattern TAG = Pattern.compile("<(?<slash>/?)(?<name>\\p{Alnum}[\\w:.-]{0,60}+)"
            + "(?<rest>\\s*+/?|\\s[^<>=]{1,200}+=(?:\"[^\"]{0,2000}+\"|'[^']{0,2000}+'|[^<>]){0,200}+)>"
            + "|<!--.{0,1000}?-->|<[!?]\\p{Alpha}[^<>]{0,200}+>");

    private static final Pattern BBCODE =
            Pattern.compile("\\[(?<slash>/?)(?<name>b|i|u|s|url|color|size|quote)(?:=[^\\[\\]]{1,500}+)?]");

    private static final List<Pattern> EMPHASES = List.of(emphasis("*", 1), emphasis("_", 1), emphasis("~", 2));

    private static final Pattern LINK =
            Pattern.compile("(!?\\[)[^\\[\\]]{1,500}+(]\\([^\\s()]{1,2000}+(?: \"[^\"]{0,200}+\")?\\))");

    /** The tags of a template's logic, which stand for no word. */
    private static final Pattern STATEMENT = Pattern.compile("\\{%.{1,300}?%}|\\{\\{[#/][^{}]{1,100}+}}");

    /** XLIFF's codes that start or end a range, and the attribute that names the range. */
    private static final Pattern RANGE_EDGE = Pattern.compile("<(?:(?:(?<start>bx|sc)|ex|ec)\\s.*?\\br?id=[\"']"
            + "|ec\\s.*?\\bstartRef=[\"']|x\\s.*?\\bid=[\"'](?:(?<angular>START_)|CLOSE_))"
            + "(?<range>\\w+?)(?:_[0-9]+)?[\"']");

    private static final Pattern NOT_TRANSLATED = Pattern.compile("translate=[\"']?no\\b|\\bnotranslate\\b");

    private static final Set<String> CODE = Set.of("code", "kbd", "samp", "var", "tt", "script", "style");

    private static final Pattern BLOCK = Pattern.compile(
            "br|hr|p|div|li|ul|ol|dl|dt|dd|table|tr|td|th|h[1-6]|blockquote|section|title|option|para|item");

    /** Names that are a tag's even with no partner. Others, as in {@code <file>}, then stand for a word. */
    private static final Pattern USUAL_NAME = Pattern.compile("[abiu]|em|strong|span|font|small|big|img|wbr|\\D*\\d+");

    private static final int LONGEST_CODE = 2000;

    private TagScanner() {}

    /** Two equal runs of a symbol, which touch the text between them and no word outside. */
    private static Pattern emphasis(String symbol, int least) {
        return Pattern.compile(("(?<![\\p{L}\\p{N}#\\\\])([#]{" + least + ",3}+)(?=[^\\s.,/)#]).{1,500}?"
                        + "(?<![\\s#\\\\])(\\1)(?![\\p{L}\\p{N}#])")
                .replace("#", symbol));
    }

    /** The markup of a line, in no order. Where two overlap, the one that starts first is right. */
    public static List<InlineTag> scan(String line) {
        List<InlineTag> tags = new ArrayList<>();
        if (line.indexOf('<') >= 0) {
            addAngleTags(line, tags);
        }
        if (line.contains("[/")) {
            for (Matcher tag = BBCODE.matcher(line); tag.find(); ) {
                Kind kind = tag.group("slash").isEmpty() ? Kind.OPEN : Kind.CLOSE;
                tags.add(new InlineTag(spanOf(tag, 0), kind, tag.group("name"), false));
            }
        }
        if (line.chars().anyMatch(letter -> "*_~[{".indexOf(letter) >= 0)) {
            EMPHASES.forEach(emphasis -> addPairs(emphasis.matcher(line), tags));
            addPairs(LINK.matcher(line), tags);
            for (Matcher statement = STATEMENT.matcher(line); statement.find(); ) {
                tags.add(InlineTag.of(spanOf(statement, 0), Kind.STANDALONE));
            }
        }
        return tags;
    }

    private static void addAngleTags(String line, List<InlineTag> tags) {
        Set<String> closed = TAG.matcher(line)
                .results()
                .filter(tag -> "/".equals(tag.group(1)))
                .map(tag -> tag.group(2).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        for (Matcher tag = TAG.matcher(line); tag.find(); ) {
            tags.add(
                    tag.group("name") == null
                            ? InlineTag.of(spanOf(tag, 0), Kind.STANDALONE)
                            : classify(line, tag, closed));
        }
    }

    private static InlineTag classify(String line, Matcher tag, Set<String> closed) {
        Span span = spanOf(tag, 0);
        String name = tag.group("name").toLowerCase(Locale.ROOT);
        String rest = tag.group("rest");
        boolean breaks = BLOCK.matcher(name).matches();
        if (!tag.group("slash").isEmpty()) {
            return new InlineTag(span, Kind.CLOSE, name, breaks);
        }
        if (rest.endsWith("/")) {
            Matcher edge = RANGE_EDGE.matcher(tag.group());
            if (!edge.lookingAt()) {
                return new InlineTag(span, Kind.STANDALONE, name, breaks);
            }
            boolean starts = edge.group("start") != null || edge.group("angular") != null;
            return new InlineTag(span, starts ? Kind.OPEN : Kind.OVERLAPPING_CLOSE, "#" + edge.group("range"), false);
        }
        if (CODE.contains(name) || NOT_TRANSLATED.matcher(rest).find()) {
            String closing = "</" + tag.group("name") + ">";
            int length = line.substring(span.to(), Math.min(line.length(), span.to() + LONGEST_CODE))
                    .indexOf(closing);
            if (length >= 0) {
                return InlineTag.of(new Span(span.from(), span.to() + length + closing.length()), Kind.PROTECTED);
            }
        }
        boolean isTag = closed.contains(name)
                || breaks
                || !rest.isBlank()
                || USUAL_NAME.matcher(name).matches();
        return new InlineTag(span, isTag ? Kind.OPEN : Kind.PROTECTED, name, breaks);
    }

    /** Adds groups 1 and 2 of each match as a pair of tags, and those of the matches between them. */
    private static void addPairs(Matcher pair, List<InlineTag> tags) {
        for (int from = 0; pair.find(from); from = pair.end(1)) {
            String name = "#at" + pair.start();
            tags.add(new InlineTag(spanOf(pair, 1), Kind.OPEN, name, false));
            tags.add(new InlineTag(spanOf(pair, 2), Kind.CLOSE, name, false));
        }
    }

    private static Span spanOf(Matcher match, int group) {
        return new Span(match.start(group), match.end(group));
    }
}
