package bravo.mt.documents.html;

import bravo.mt.api.document.Markup;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.Piece;
import bravo.mt.documents.html.HtmlToken.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.parser.Parser;

/** Finds the passages of an HTML file: the text and inline tags between blocks, and attributes such as alt. */
final class HtmlReader {
    private static final int MAX_DEPTH = 500;
    private static final Set<String> INLINE = HtmlToken.names("a abbr acronym b bdi bdo big cite code data del dfn em "
            + "font i img input ins kbd mark math q s samp small span strike strong sub sup svg time tt u var wbr");
    private static final Set<String> UNTRANSLATED = HtmlToken.names("code kbd math pre samp svg tt var");
    private static final List<String> TEXT_ATTRIBUTES = List.of("alt", "title", "placeholder", "aria-label", "label");
    private static final Pattern DESCRIPTION = Pattern.compile("(?i)keywords|(og:|twitter:)?(description|title)");
    private static final Set<String> ENDED_BY_SIBLING = HtmlToken.names("li dt dd td th tr option");

    private final String html;
    private final List<HtmlToken> tokens;
    private final List<LocatedPassage> passages = new ArrayList<>();
    private final List<HtmlToken> translatedTags = new ArrayList<>();
    private final Deque<OpenElement> open = new ArrayDeque<>();
    private final List<Piece> pieces = new ArrayList<>();
    private int from;
    private int to;
    private boolean afterLink;

    /** A passage and where it stands; that of an attribute includes its quotes. */
    record LocatedPassage(Passage passage, HtmlToken.Position place, boolean isAttribute) {}

    private record OpenElement(String name, boolean translated) {}

    HtmlReader(String html) {
        this.html = html;
        tokens = HtmlToken.scan(html);
        int index = 0;
        while (index < tokens.size()) {
            index = read(index) + 1;
        }
        endPassage();
        passages.sort(Comparator.comparingInt(located -> located.place().from()));
    }

    List<LocatedPassage> passages() {
        return passages;
    }

    /** The start tags of the elements that are translated. */
    List<HtmlToken> translatedTags() {
        return translatedTags;
    }

    /** Reads from a token on, and returns the index of the last one read. */
    private int read(int index) {
        HtmlToken token = tokens.get(index);
        boolean starts = token.kind() == Kind.START || token.kind() == Kind.EMPTY;
        if (starts) {
            closeImplied(token.name());
        }
        boolean outside = open.isEmpty() || open.element().translated();
        boolean translated = starts ? isTranslated(token, outside) : outside;
        boolean inline = token.name().isEmpty() || INLINE.contains(token.name());
        // Links with nothing between them are a menu, not a sentence.
        if (!inline || !outside || (starts && afterLink && token.name().equals("a"))) {
            endPassage();
        }
        if (starts && translated) {
            readAttributes(token);
        }
        int last = inline && outside && !translated && token.kind() == Kind.START ? endOf(index) : index;
        if (last > index) {
            String text = tokens.subList(index, last).stream()
                    .filter(each -> each.kind() == Kind.TEXT || each.kind() == Kind.SPACE)
                    .map(each -> html.substring(each.from(), each.to()))
                    .collect(Collectors.joining());
            add(
                    Piece.protectedText(
                            decoded(text, false).strip(),
                            Markup.at(token.from(), tokens.get(last).to())),
                    token,
                    tokens.get(last));
            return last;
        }
        if (inline && outside && (translated || token.kind() == Kind.EMPTY)) {
            add(piece(token), token, token);
        } else {
            endPassage();
        }
        track(token, translated);
        return index;
    }

    private void track(HtmlToken token, boolean translated) {
        if (token.kind() == Kind.START) {
            open.push(new OpenElement(token.name(), translated));
            if (open.size() > MAX_DEPTH) {
                open.removeLast();
            }
        } else if (token.kind() == Kind.END) {
            close(token.name());
        }
    }

    private void close(String name) {
        if (open.stream().anyMatch(each -> each.name().equals(name))) {
            OpenElement closed = open.pop();
            while (!closed.name().equals(name)) {
                closed = open.pop();
            }
        }
    }

    /** Ends the elements whose end tags may be left out before a start tag. */
    private void closeImplied(String next) {
        while (!open.isEmpty() && !INLINE.contains(next) && !next.equals("br")) {
            String name = open.element().name();
            boolean sibling = ENDED_BY_SIBLING.contains(name)
                    && ENDED_BY_SIBLING.contains(next)
                    && !(name.equals("tr") && !next.equals("tr"));
            if (!sibling && !name.equals("p")) {
                return;
            }
            open.pop();
        }
    }

    private boolean isTranslated(HtmlToken tag, boolean inherited) {
        String translate = tag.value("translate", html);
        return translate.equalsIgnoreCase("yes")
                || (inherited
                        && !translate.equalsIgnoreCase("no")
                        && !UNTRANSLATED.contains(tag.name())
                        && !tag.value("class", html).matches("(?s)(.*\\s)?notranslate(\\s.*)?"));
    }

    /** The index of an element's end tag, or of its start tag if it has none. */
    private int endOf(int start) {
        int depth = 0;
        for (int index = start; index < Math.min(tokens.size(), start + 10 * MAX_DEPTH); index++) {
            HtmlToken token = tokens.get(index);
            if (token.name().equals(tokens.get(start).name()) && token.kind() != Kind.EMPTY) {
                depth += token.kind() == Kind.START ? 1 : -1;
                if (depth == 0) {
                    return index;
                }
            }
        }
        return start;
    }

    private void readAttributes(HtmlToken tag) {
        translatedTags.add(tag);
        List<String> names = new ArrayList<>(TEXT_ATTRIBUTES);
        if (tag.name().equals("input") && tag.value("type", html).matches("(?i)button|submit|reset")) {
            names.add("value");
        }
        if (tag.name().equals("meta")
                && DESCRIPTION
                        .matcher(tag.value("name", html) + tag.value("property", html))
                        .matches()) {
            names.add("content");
        }
        for (String name : names) {
            HtmlToken.Position place = tag.attributes().get(name);
            if (place != null) {
                passages.add(new LocatedPassage(
                        new Passage(List.of(Piece.text(decoded(tag.value(name, html), true)))), place, true));
            }
        }
    }

    private Piece piece(HtmlToken token) {
        Markup markup = Markup.at(token.from(), token.to());
        return switch (token.kind()) {
            case TEXT, SPACE -> Piece.text(decoded(html.substring(token.from(), token.to()), false));
            case START -> Piece.open(token.name(), markup);
            case END -> Piece.close(token.name(), markup);
            case EMPTY, COMMENT -> Piece.standalone(markup);
        };
    }

    private void add(Piece piece, HtmlToken first, HtmlToken last) {
        if (first.kind() != Kind.SPACE) {
            from = pieces.isEmpty() ? first.from() : from;
            to = last.to();
            afterLink = last.kind() == Kind.END && last.name().equals("a");
            pieces.add(piece);
        } else if (!pieces.isEmpty()) {
            pieces.add(piece);
        }
    }

    private void endPassage() {
        if (!pieces.isEmpty()) {
            boolean endsInSpace = pieces.get(pieces.size() - 1).text().equals(" ")
                    && Character.isWhitespace(html.charAt(Math.min(to, html.length() - 1)));
            passages.add(new LocatedPassage(
                    new Passage(List.copyOf(pieces.subList(0, pieces.size() - (endsInSpace ? 1 : 0)))),
                    new HtmlToken.Position(from, to),
                    false));
            pieces.clear();
        }
    }

    private static String decoded(String text, boolean inAttribute) {
        return (text.contains("&") ? Parser.unescapeEntities(text, inAttribute) : text).replaceAll("\\s+", " ");
    }
}
