package bravo.mt.shield;

import bravo.mt.shield.span.Span;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * A text to translate, with the parts that its document marks as not to be translated.
 *
 * @param literals from left to right
 */
public record SourceSentence(String text, List<Literal> literals) {
    /**
     * Text that is copied.
     *
     * @param isFootnote whether it is a mark at the end of a word, rather than a word of the sentence
     */
    public record Literal(Span span, boolean isFootnote) {}

    /** A line of plain text, in which nothing is marked. */
    public static SourceSentence of(String line) {
        return new SourceSentence(line, List.of());
    }

    /** The same with composed accents (NFC) outside its literals. */
    SourceSentence composed() {
        StringBuilder composed = new StringBuilder();
        List<Literal> moved = new ArrayList<>();
        int done = 0;
        for (Literal literal : literals) {
            composed.append(Normalizer.normalize(text.substring(done, literal.span.from()), Normalizer.Form.NFC));
            moved.add(new Literal(literal.span.shifted(composed.length() - literal.span.from()), literal.isFootnote));
            composed.append(literal.span.in(text));
            done = literal.span.to();
        }
        return new SourceSentence(composed + Normalizer.normalize(text.substring(done), Normalizer.Form.NFC), moved);
    }

    /** The same without some characters, unless they are part of a literal. */
    SourceSentence without(Span removed) {
        if (literals.stream().anyMatch(each -> each.span.overlaps(removed))) {
            return this;
        }
        return new SourceSentence(
                text.substring(0, removed.from()) + text.substring(removed.to()),
                literals.stream()
                        .map(each -> each.span.from() < removed.from()
                                ? each
                                : new Literal(each.span.shifted(-removed.length()), each.isFootnote))
                        .toList());
    }

    /** Whether a translation has the text of each literal. */
    public boolean isKeptIn(String translation) {
        return literals.stream().allMatch(literal -> translation.contains(literal.span.in(text)));
    }
}
