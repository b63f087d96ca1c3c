package bravo.mt.documents.markdown;

import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import bravo.mt.api.document.TextEdits;
import bravo.mt.documents.inplace.WrappedLines;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Writes a translation as Markdown. Whether a character is markup depends on its neighbours, so the writer tries the
 * plainest spelling first, and takes the first that renders as the fully escaped one does.
 */
final class InlineWriter {
    /** The name of a link's pieces. */
    static final String LINK = "link";

    private static final Set<String> EMPHASIS = Set.of("em", "strong", "del");
    private static final List<Extension> EXTENSIONS = List.of(StrikethroughExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(EXTENSIONS).build();
    private static final Pattern LINE_BREAK = Pattern.compile("\r?\n[ \t>]*+");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");
    private static final Pattern SPECIAL =
            Pattern.compile("[\\\\`*\\[\\]<~]|&(?=#?\\w+;)|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|(?<!#)#(?=#*+\\s*+$)");
    private static final Pattern BLOCK_MARK = Pattern.compile("\\d{1,9}(?=[.)])|(?=[-+#>=])");
    private static final Pattern REPEATED_LABEL = Pattern.compile("(\\[[^\\[\\]]*+])\\1(?![(\\[:])");
    private static final int MIN_WIDTH = 60;

    /** Stands for a space inside markup, where no line may break. */
    private static final char FIXED_SPACE = '\uFDD2';

    private final Context context;
    private final Map<String, String> shortLinks;
    private final String alwaysEscaped;
    private final boolean namesNoBreakSpace;

    /** Where a passage stands. */
    enum Context {
        PARAGRAPH,
        INSIDE_LINE,
        TABLE_CELL
    }

    private enum Delimiters {
        AS_WRITTEN,
        /** Unlike underscores, these work inside a word. */
        ASTERISKS,
        /** These work anywhere, as between punctuation and a letter. */
        HTML
    }

    /**
     * A writer for one passage.
     *
     * @param sourceText the passage's text with its escapes, which another dialect may need and which are kept
     * @param shortLinks the shorter spellings of links whose text is their label
     */
    InlineWriter(Context context, String sourceText, Map<String, String> shortLinks) {
        this.context = context;
        this.shortLinks = shortLinks;
        // A new bracket may match a link's definition, which the trial does not see.
        alwaysEscaped = (sourceText.contains("[") ? "" : "[]")
                + (context == Context.TABLE_CELL ? "|" : "")
                + ESCAPE.matcher(sourceText)
                        .results()
                        .map(each -> each.group(1))
                        .filter(each -> !".-+#!)".contains(each))
                        .distinct()
                        .collect(Collectors.joining());
        namesNoBreakSpace = sourceText.contains("&nbsp;");
    }

    /** The first line break of some lines, with the marks of the quotes and lists that they stand in. */
    static String lineBreakIn(String lines) {
        Matcher lineBreak = LINE_BREAK.matcher(lines);
        return lineBreak.find() ? lineBreak.group() : "\n";
    }

    /** Finishes what {@link #write} gives, and wraps it like the source's lines unless there are none. */
    static String layOut(String written, String sourceLines, int column) {
        int width = (" ".repeat(column) + sourceLines)
                .lines()
                .mapToInt(String::length)
                .max()
                .orElse(0);
        String wrapped = sourceLines.isEmpty()
                ? written
                : WrappedLines.wrap(written, column, Math.max(width, MIN_WIDTH), lineBreakIn(sourceLines));
        return wrapped.replace(FIXED_SPACE, ' ');
    }

    String write(PassageTranslation translation, TextEdits edits) {
        String safe = spell(translation.pieces(), edits, Delimiters.HTML, true);
        String expected = null;
        for (Delimiters delimiters : Delimiters.values()) {
            for (boolean escapeAll : new boolean[] {false, true}) {
                String candidate = spell(translation.pieces(), edits, delimiters, escapeAll);
                if (candidate.equals(safe)) {
                    return shortened(safe);
                }
                expected = expected == null ? rendered(safe) : expected;
                if (rendered(candidate).equals(expected)) {
                    return shortened(candidate);
                }
            }
        }
        return shortened(safe);
    }

    private String rendered(String markdown) {
        String lines = LINE_BREAK.matcher(markdown.replace(FIXED_SPACE, ' ')).replaceAll("\n");
        return RENDERER.render(PARSER.parse(context == Context.PARAGRAPH ? lines : "# " + lines));
    }

    private String spell(List<Piece> pieces, TextEdits edits, Delimiters delimiters, boolean escapeAll) {
        StringBuilder written = new StringBuilder();
        StringBuilder text = new StringBuilder();
        boolean startsLine = context == Context.PARAGRAPH;
        for (Piece piece : pieces) {
            if (piece.kind() == Piece.Kind.TEXT) {
                text.append(piece.text());
                continue;
            }
            String markup = markup(piece, edits, delimiters);
            String before = escape(text.toString(), escapeAll, startsLine);
            // An exclamation mark would make an image of a link.
            written.append(markup.startsWith("[") ? before.replaceFirst("!$", "\\\\!") : before)
                    .append(markup.replace(' ', FIXED_SPACE));
            startsLine = piece.text().equals("\n") && markup.contains("\n");
            text.setLength(0);
        }
        return written.append(escape(text.toString(), escapeAll, startsLine)).toString();
    }

    private static String markup(Piece piece, TextEdits edits, Delimiters delimiters) {
        String markup = piece.markup().in(edits);
        if (!EMPHASIS.contains(piece.name())) {
            return markup;
        }
        return switch (delimiters) {
            case AS_WRITTEN -> markup;
            case ASTERISKS -> markup.replace('_', '*');
            case HTML -> (piece.kind() == Piece.Kind.OPEN ? "<" : "</") + piece.name() + ">";
        };
    }

    private String escape(String words, boolean all, boolean startsLine) {
        String text =
                (startsLine ? words.stripLeading() : words).replace('\n', ' ').replace('\r', ' ');
        BitSet escaped = new BitSet();
        if (all) {
            SPECIAL.matcher(text).results().forEach(special -> escaped.set(special.start()));
            Matcher mark = BLOCK_MARK.matcher(text);
            if (startsLine && mark.lookingAt()) {
                escaped.set(mark.end());
            }
        }
        StringBuilder written = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            written.append(escaped.get(at) || alwaysEscaped.indexOf(character) >= 0 ? "\\" : "")
                    .append(character);
        }
        return namesNoBreakSpace ? written.toString().replace("\u00a0", "&nbsp;") : written.toString();
    }

    /** Writes a link whose text is still its label as the source does, unless what follows would join it. */
    private String shortened(String markdown) {
        return shortLinks.isEmpty()
                ? markdown
                : REPEATED_LABEL
                        .matcher(markdown)
                        .replaceAll(link -> Matcher.quoteReplacement(
                                shortLinks.getOrDefault(link.group().replace(FIXED_SPACE, ' '), link.group())));
    }
}
