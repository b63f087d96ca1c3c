package bravo.mt.shield;

import bravo.mt.api.document.Markup;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.Piece;
import bravo.mt.shield.span.Span;
import bravo.mt.support.Characters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a line as a passage of text, tags and literals, as a document format reads a file, and writes it again. */
final class LineMarkup {
    private final SourceSentence source;
    private final boolean tokenized;
    private final Passage passage;

    /** Where each tag and literal stands in the line. A piece equals only itself. */
    private final Map<Piece, Span> spans = new HashMap<>();

    private final List<Integer> breaks = new ArrayList<>();

    /**
     * Reads a line.
     *
     * @param finder finds protected text
     * @param tokenized whether the line is cut into words already, so that only a whole word can be a tag or a literal
     */
    LineMarkup(SourceSentence source, Function<String, List<Span>> finder, boolean tokenized) {
        this.source = source;
        this.tokenized = tokenized;
        List<InlineTag> tags = find(finder);
        Passage first = read(tags);
        List<Span> footnotes = tags.isEmpty() ? List.of() : footnotes(first);
        footnotes.forEach(span -> tags.add(InlineTag.of(span, Piece.Kind.STANDALONE)));
        passage = footnotes.isEmpty() ? first : read(tags);
    }

    Passage passage() {
        return passage;
    }

    /** The places in the passage's text that no sentence runs across, in order. */
    List<Integer> breaks() {
        return breaks.stream().map(passage::offsetOf).toList();
    }

    /** A piece as the line writes it. */
    String textOf(Piece piece) {
        Span span = spans.get(piece);
        return span == null ? piece.text() : span.in(source.text());
    }

    /** The line with spaces in the place of its tags. */
    String withBlankTags() {
        return blanked(
                spans.keySet().stream().filter(piece -> piece.text().isEmpty()).map(spans::get));
    }

    /** The line that some text and the passage's other pieces make. */
    TargetSentence write(List<Piece> pieces) {
        StringBuilder line = new StringBuilder();
        NavigableMap<Integer, Integer> shifts = new TreeMap<>();
        for (Piece piece : pieces) {
            Span span = spans.get(piece);
            String text = textOf(piece);
            if (tokenized) {
                text = text.strip();
                line.append(line.isEmpty() || text.isEmpty() ? "" : " ");
            }
            if (span != null) {
                shifts.put(span.from(), line.length() - span.from());
            }
            line.append(text);
        }
        List<Integer> places = new ArrayList<>();
        for (SourceSentence.Literal literal : source.literals()) {
            Map.Entry<Integer, Integer> shift = shifts.floorEntry(literal.span().from());
            int place = shift == null ? -1 : literal.span().from() + shift.getValue();
            String text = literal.span().in(source.text());
            if (place < 0
                    || place + text.length() > line.length()
                    || !text.contentEquals(line.subSequence(place, place + text.length()))) {
                return TargetSentence.of(line.toString());
            }
            places.add(place);
        }
        return new TargetSentence(line.toString(), places);
    }

    private List<InlineTag> find(Function<String, List<Span>> finder) {
        String line = source.text();
        List<InlineTag> tags = TagScanner.scan(line);
        tags.addAll(PlaceholderPairs.in(line, findProtected(tags, finder)));
        if (tokenized) {
            tags.removeIf(tag -> !Characters.isSpace(
                            Characters.at(line, tag.span().from() - 1))
                    || !Characters.isSpace(Characters.at(line, tag.span().to())));
        }
        for (SourceSentence.Literal literal : source.literals()) {
            tags.add(InlineTag.of(literal.span(), literal.isFootnote() ? Piece.Kind.STANDALONE : Piece.Kind.PROTECTED));
        }
        return tags;
    }

    /** The protected text between the tags in angle brackets, and that which holds some, as a code span may. */
    private List<Span> findProtected(List<InlineTag> tags, Function<String, List<Span>> finder) {
        String line = source.text();
        String blanked = blanked(tags.stream().map(InlineTag::span).filter(span -> line.charAt(span.from()) == '<'));
        List<Span> found = new ArrayList<>(finder.apply(blanked));
        if (!blanked.equals(line)) {
            finder.apply(line).stream()
                    .filter(span -> blanked.charAt(span.from()) != ' ' && blanked.charAt(span.to() - 1) != ' ')
                    .forEach(found::add);
        }
        return found;
    }

    private String blanked(Stream<Span> blanks) {
        char[] letters = source.text().toCharArray();
        blanks.forEach(span -> Arrays.fill(letters, span.from(), span.to(), ' '));
        return new String(letters);
    }

    /** Of the tags that overlap, takes the first and then the longest. A literal grows to the end of the other. */
    private static List<InlineTag> withoutOverlaps(List<InlineTag> tags) {
        tags.sort(Comparator.comparingInt((InlineTag tag) -> tag.span().from())
                .thenComparingInt(tag -> -tag.span().to()));
        List<InlineTag> kept = new ArrayList<>();
        for (InlineTag tag : tags) {
            InlineTag last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null || last.span().to() <= tag.span().from()) {
                kept.add(tag);
            } else if (last.span().to() < tag.span().to()) {
                kept.set(
                        kept.size() - 1,
                        InlineTag.of(new Span(last.span().from(), tag.span().to()), Piece.Kind.PROTECTED));
            }
        }
        return kept;
    }

    private Passage read(List<InlineTag> tags) {
        String line = source.text();
        spans.clear();
        breaks.clear();
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (InlineTag tag : withoutOverlaps(tags)) {
            if (tag.span().from() > done) {
                pieces.add(Piece.text(line.substring(done, tag.span().from())));
            }
            if (tag.breaks()) {
                breaks.add(pieces.size());
            }
            Piece piece = pieceOf(tag);
            pieces.add(piece);
            spans.put(piece, tag.span());
            done = tag.span().to();
        }
        pieces.add(Piece.text(line.substring(done)));
        return new Passage(pieces);
    }

    private Piece pieceOf(InlineTag tag) {
        String text = tag.span().in(source.text());
        Markup markup = Markup.of(text);
        return switch (tag.kind()) {
            case OPEN -> Piece.open(tag.name(), markup);
            case CLOSE -> Piece.close(tag.name(), markup);
            case OVERLAPPING_CLOSE -> Piece.overlappingClose(tag.name(), markup);
            case STANDALONE -> Piece.standalone(markup);
            default -> Piece.protectedText(text, markup);
        };
    }

    /** Where each footnote mark stands in the line, with its tags. */
    private List<Span> footnotes(Passage read) {
        return new TaggedText(read)
                .footnotes().stream()
                        .map(element -> new Span(
                                Objects.requireNonNull(spans.get(element.open()))
                                        .from(),
                                Objects.requireNonNull(spans.get(element.close()))
                                        .to()))
                        .toList();
    }
}
