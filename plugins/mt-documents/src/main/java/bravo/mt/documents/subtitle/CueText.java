package bravo.mt.documents.subtitle;

import bravo.mt.api.document.Markup;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.Piece;
import bravo.mt.documents.inplace.LocatedPassage;
import bravo.mt.documents.inplace.WrappedLines;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What one speaker says in a cue, as a passage: its lines joined, and its tags as pieces. */
final class CueText {
    /** A ruby annotation's tags and reading, a tag, a code of SubStation Alpha, a line break, or text. */
    private static final Pattern TOKEN = Pattern.compile("(</?ruby>|<rt>[^<]*+(?:</rt>)?)"
            + "|<(/?)([a-zA-Z]++|\\d[\\d:.]++)(?:[\\h.][^<>\r\n]*+)?>|(\\{\\\\[^{}\r\n]*+})|([^\\S\n]*+\n\\s*+)"
            + "|[^<{\\s]++|[^\\S\r\n]++|(?s:.)");

    private static final int RUBY = 1;
    private static final int SLASH = 2;
    private static final int NAME = 3;
    private static final int CODE = 4;
    private static final int LINE_BREAK = 5;

    private final int offset;
    private final SubtitleSyntax syntax;
    private final List<MatchResult> tokens;
    private final Set<String> tags;

    /** The text stands at an offset in its file. */
    CueText(String text, int offset, SubtitleSyntax syntax) {
        this.offset = offset;
        this.syntax = syntax;
        List<MatchResult> all = TOKEN.matcher(text).results().toList();
        tags = all.stream()
                .filter(token -> token.group(NAME) != null)
                .map(token -> token.group(SLASH) + name(token))
                .collect(Collectors.toSet());
        int from = 0;
        int to = all.size();
        while (from < to && staysAtEdge(all.get(from))) {
            from++;
        }
        while (from < to && staysAtEdge(all.get(to - 1))) {
            to--;
        }
        tokens = all.subList(from, to);
    }

    /**
     * The passage, whose translation gets as many lines as it has.
     *
     * @param isWholeCue whether there is room for a second line, if one is too long
     */
    LocatedPassage passage(String lineEnd, boolean isWholeCue) {
        List<Piece> pieces = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int lines = 1;
        for (int index = 0; index < tokens.size(); index++) {
            MatchResult token = tokens.get(index);
            if (token.group(LINE_BREAK) != null) {
                text.append(WrappedLines.separator(wordsNear(index, -1), wordsNear(index, 1)));
                lines++;
            } else if (isTag(token)) {
                pieces.add(Piece.text(syntax.unescape(text.toString())));
                pieces.add(tag(token));
                text.setLength(0);
            } else if (token.group(RUBY) == null) {
                text.append(token.group());
            }
        }
        pieces.add(Piece.text(syntax.unescape(text.toString())));
        pieces.removeIf(piece -> piece.kind() == Piece.Kind.TEXT && piece.text().isEmpty());
        CueWrapper wrapper = new CueWrapper(syntax, lineEnd, lines, isWholeCue);
        return new LocatedPassage(
                new Passage(pieces),
                offset + (tokens.isEmpty() ? 0 : tokens.get(0).start()),
                offset + (tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end()),
                wrapper::write);
    }

    /** The token beside one, or the next if that is a tag. */
    private String wordsNear(int index, int step) {
        int near = index + step;
        boolean skips = near + step >= 0 && near + step < tokens.size() && isTag(tokens.get(near));
        return tokens.get(skips ? near + step : near).group();
    }

    /** Spaces, codes, and tags whose partners are in another speaker's lines or are left out. */
    private boolean staysAtEdge(MatchResult token) {
        return token.group().isBlank() || token.group(CODE) != null || (token.group(NAME) != null && !isPaired(token));
    }

    /** In SubRip, which cannot escape an angle bracket, a tag with no partner may be text. */
    private boolean isTag(MatchResult token) {
        return token.group(CODE) != null
                || (token.group(NAME) != null && (syntax == SubtitleSyntax.WEBVTT || isPaired(token)));
    }

    private boolean isPaired(MatchResult tag) {
        return tags.contains(name(tag)) && tags.contains("/" + name(tag));
    }

    private Piece tag(MatchResult token) {
        Markup markup = Markup.of(token.group());
        if (token.group(NAME) == null || !isPaired(token)) {
            return Piece.standalone(markup);
        }
        return token.group(SLASH).isEmpty() ? Piece.open(name(token), markup) : Piece.close(name(token), markup);
    }

    private static String name(MatchResult tag) {
        return tag.group(NAME).toLowerCase(Locale.ROOT);
    }
}
