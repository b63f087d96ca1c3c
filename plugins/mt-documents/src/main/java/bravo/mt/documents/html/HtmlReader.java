package bravo.mt.documents.html;

import bravo.mt.api.document.Markup;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.Piece;
import bravo.mt.documents.html.HtmlToken.Kind;
import bravo.mt.documents.inplace.LocatedPassage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.parser.Parser;

/** Finds the passages of an HTML file: the text and inline tags between blocks, and attributes such as alt. */
final class HtmlReader {
    private static final int MAX_PROTECTED_TOKENS = 5000;
    private static final Set<String> RUBY = HtmlToken.names("ruby rb rp rt rtc");
    private static final List<String> TEXT_ATTRIBUTES = List.of("alt", "title", "placeholder", "aria-label", "label");
    private static final Pattern DESCRIPTION = Pattern.compile("(?i)keywords|(og:|twitter:)?(description|title)");

    private final String html;
    private final int offset;
    private final UnaryOperator<String> escape;
    private final List<HtmlToken> tokens;
    private final List<LocatedPassage> passages = new ArrayList<>();
    private final List<HtmlToken> translatedTags = new ArrayList<>();
    private final OpenElements open;
    private final List<Piece> pieces = new ArrayList<>();

    /** Where the passage that is being read starts, or -1 between passages. */
    private int from = -1;

    private int to;
    private boolean hasText;
    private boolean afterControl;
    private boolean inRubyReading;

    /**
     * Reads some HTML.
     *
     * @param offset where it starts in its file
     * @param language the language that is translated
     * @param escape turns a translation's text into HTML
     */
    HtmlReader(String html, int offset, String language, UnaryOperator<String> escape) {
        this.html = html;
        this.offset = offset;
        this.escape = escape;
        tokens = HtmlToken.scan(html);
        open = new OpenElements(html, language);
        int index = 0;
        while (index < tokens.size()) {
            index = read(index) + 1;
        }
        endPassage();
    }

    List<LocatedPassage> passages() {
        return passages;
    }

    List<HtmlToken> tokens() {
        return tokens;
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
            open.closeImpliedBy(token.name());
        }
        boolean outside = open.isTranslated();
        boolean translated = starts ? open.translates(token) : outside;
        // A button or a custom element is part of a sentence only if it stands in one.
        boolean inline = token.isInline()
                || RUBY.contains(token.name())
                || (token.isControl() && (starts ? hasText : open.isInSentence(token.name())));
        // Links or buttons with nothing between them are a menu, not a sentence.
        if (!inline || !outside || (starts && afterControl && isLinkOrControl(token))) {
            endPassage();
        }
        if (inline && outside && (translated || inRubyReading) && skipRuby(token)) {
            return index;
        }
        if (starts && translated) {
            readAttributes(token);
        }
        int last = inline && outside && !translated && token.kind() == Kind.START ? endOfProtected(index) : index;
        if (last > index) {
            String text = tokens.subList(index, last).stream()
                    .filter(each -> each.kind() == Kind.TEXT || each.kind() == Kind.SPACE)
                    .map(each -> html.substring(each.from(), each.to()))
                    .collect(Collectors.joining());
            add(
                    Piece.protectedText(decoded(text, false).strip(), markup(token, tokens.get(last))),
                    token,
                    tokens.get(last));
            return last;
        }
        if (inline && outside && (translated || token.kind() == Kind.EMPTY)) {
            add(piece(token), token, token);
        } else {
            endPassage();
        }
        open.track(token, inline);
        return index;
    }

    /**
     * Passes over the tags and readings of a ruby annotation. They tell how the source is pronounced, so a translation
     * replaces them with the rest of the passage.
     */
    private boolean skipRuby(HtmlToken token) {
        if (RUBY.contains(token.name())) {
            inRubyReading = token.kind() == Kind.START && token.name().matches("rp|rt|rtc");
        } else if (!inRubyReading) {
            return false;
        }
        from = from < 0 ? token.from() : from;
        to = token.to();
        return true;
    }

    /** The index of an element's end tag; that of its start tag if it has none, or asks to translate a part. */
    private int endOfProtected(int start) {
        int depth = 0;
        for (int index = start; index < Math.min(tokens.size(), start + MAX_PROTECTED_TOKENS); index++) {
            HtmlToken token = tokens.get(index);
            if (index > start && token.value("translate", html).equalsIgnoreCase("yes")) {
                break;
            }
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
        if (tag.name().equals("th")) {
            names.add("abbr");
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
                        new Passage(List.of(Piece.text(decoded(tag.value(name, html), true)))),
                        offset + place.from(),
                        offset + place.to(),
                        (translation, edits) ->
                                '"' + translation.toText(edits, escape).replace("\"", "&quot;") + '"'));
            }
        }
    }

    private Piece piece(HtmlToken token) {
        Markup markup = markup(token, token);
        return switch (token.kind()) {
            case TEXT, SPACE -> Piece.text(decoded(html.substring(token.from(), token.to()), false));
            case START -> Piece.open(token.name(), markup);
            case END -> Piece.close(token.name(), markup);
            case EMPTY, COMMENT -> Piece.standalone(markup);
        };
    }

    private Markup markup(HtmlToken first, HtmlToken last) {
        return Markup.at(offset + first.from(), offset + last.to());
    }

    private void add(Piece piece, HtmlToken first, HtmlToken last) {
        if (first.kind() != Kind.SPACE) {
            from = from < 0 ? first.from() : from;
            to = last.to();
            hasText |= first.kind() == Kind.TEXT;
            afterControl = last.kind() == Kind.END && isLinkOrControl(last);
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
                    new Passage(pieces.subList(0, pieces.size() - (endsInSpace ? 1 : 0))),
                    offset + from,
                    offset + to,
                    (translation, edits) -> translation.toText(edits, escape)));
            pieces.clear();
        }
        from = -1;
        hasText = false;
        inRubyReading = false;
    }

    private static boolean isLinkOrControl(HtmlToken tag) {
        return tag.name().equals("a") || tag.isControl();
    }

    private static String decoded(String text, boolean inAttribute) {
        return (text.contains("&") ? Parser.unescapeEntities(text, inAttribute) : text).replaceAll("\\s+", " ");
    }
}
