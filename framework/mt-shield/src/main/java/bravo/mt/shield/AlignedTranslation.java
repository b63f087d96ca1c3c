package bravo.mt.shield;

import bravo.mt.api.document.Piece;
import bravo.mt.shield.span.Span;
import bravo.mt.support.Characters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A passage's translation, with the span of the source text that each of its characters comes from. */
final class AlignedTranslation {
    private final TaggedText passage;
    private final StringBuilder text = new StringBuilder();

    /** The source span of each character. That of a word with no link is its whole sentence. */
    private final List<Span> sourceSpans = new ArrayList<>();

    /** Source position to target position, for all text that is copied, which is all but the translated sentences. */
    private final NavigableMap<Integer, Integer> knownPositions = new TreeMap<>();

    private final NavigableMap<Integer, Piece> protectedPieces = new TreeMap<>();
    private final NavigableSet<Integer> tagEdges = new TreeSet<>();

    AlignedTranslation(
            TaggedText passage, List<Span> sentences, List<TargetSentence> translations, List<WordLinker> linkers) {
        this.passage = passage;
        addEdges(passage.elements());
        int done = 0;
        for (int index = 0; index < sentences.size(); index++) {
            Span sentence = sentences.get(index);
            if (!sentence.in(passage.text()).equals(translations.get(index).text())) {
                copy(new Span(done, sentence.from()));
                translate(sentence, translations.get(index), linkers.get(index));
                done = sentence.to();
            }
        }
        copy(new Span(done, passage.text().length()));
    }

    String text() {
        return text.toString();
    }

    Span sourceOf(int index) {
        return sourceSpans.get(index);
    }

    /** The protected pieces, by their positions in the translation. */
    NavigableMap<Integer, Piece> protectedPieces() {
        return protectedPieces;
    }

    /** The span of the translation that holds everything that can come from a span of the source. */
    Span window(Span source) {
        return new Span(
                Objects.requireNonNull(knownPositions.floorEntry(source.from())).getValue(),
                Objects.requireNonNull(knownPositions.ceilingEntry(source.to())).getValue());
    }

    private void addEdges(List<InlineElement> elements) {
        for (InlineElement element : elements) {
            tagEdges.add(element.span().from());
            tagEdges.add(element.span().to());
            addEdges(element.children());
        }
    }

    private void copy(Span gap) {
        int shift = text.length() - gap.from();
        passage.literalsIn(gap).forEach((from, piece) -> {
            if (piece.kind() == Piece.Kind.PROTECTED) {
                protectedPieces.put(from + shift, piece);
            }
        });
        for (int at = gap.from(); at < gap.to(); at++) {
            knownPositions.put(at, at + shift);
            sourceSpans.add(new Span(at, at + 1));
        }
        knownPositions.put(gap.to(), gap.to() + shift);
        text.append(gap.in(passage.text()));
    }

    private void translate(Span sentence, TargetSentence translation, WordLinker linker) {
        int start = text.length();
        text.append(translation.text());
        sourceSpans.addAll(Collections.nCopies(translation.text().length(), sentence));
        List<Span> marked = passage.marked(sentence);
        boolean placed = translation.places().size() == marked.size();
        if (!tagEdges.subSet(sentence.from(), false, sentence.to(), false).isEmpty()
                || (!placed && marked.stream().anyMatch(span -> protectedAt(span) != null))) {
            // A target word with several links keeps the longest source word, the likeliest to be a content word.
            linker.link(sentence.in(passage.text()), translation.text()).stream()
                    .sorted(Comparator.comparingInt(pair -> pair.source().length()))
                    .forEach(pair -> link(
                            pair.source().shifted(sentence.from()),
                            pair.target().shifted(start)));
        }
        if (placed) {
            for (int index = 0; index < marked.size(); index++) {
                place(marked.get(index), start + translation.places().get(index));
            }
        } else {
            marked.stream()
                    .sorted(Comparator.comparingInt(span -> -span.length()))
                    .forEach(span -> locate(span, start));
        }
    }

    private @Nullable Piece protectedAt(Span span) {
        Piece piece = passage.literalsIn(span).get(span.from());
        return piece != null && piece.kind() == Piece.Kind.PROTECTED ? piece : null;
    }

    /** Notes that a literal or a footnote mark stands at a place in the translation. */
    private void place(Span origin, int at) {
        Collections.fill(sourceSpans.subList(at, at + origin.length()), origin);
        Piece piece = protectedAt(origin);
        if (piece != null) {
            protectedPieces.put(at, piece);
        }
    }

    /**
     * Words with the same length and first letter are linked letter by letter, so that the superscript in "1er" passes
     * to "1st". Otherwise every letter is linked to the middle of the source word.
     */
    private void link(Span source, Span target) {
        boolean byLetter = source.length() == target.length()
                && passage.text().charAt(source.from()) == text.charAt(target.from())
                && target.length() == text.codePointCount(target.from(), target.to());
        for (int at = 0; at < target.length(); at++) {
            int origin = source.from() + (byLetter ? at : source.length() / 2);
            sourceSpans.set(target.from() + at, new Span(origin, origin + 1));
        }
    }

    /**
     * Finds a literal in the last sentence, which a person wrote: where the links lead, or else where it first stands.
     * It may touch a word on a side where it does in the source. Protected text that is left out goes at the end.
     */
    private void locate(Span origin, int start) {
        String literal = origin.in(passage.text());
        int best = -1;
        for (int at = text.indexOf(literal, start); at >= 0; at = text.indexOf(literal, at + 1)) {
            if (isFree(new Span(at, at + literal.length()), origin)
                    && (best < 0 || (!origin.contains(sourceOf(best)) && origin.contains(sourceOf(at))))) {
                best = at;
            }
        }
        if (best < 0 && protectedAt(origin) != null) {
            best = text.length() + 1;
            text.append(' ').append(literal);
            sourceSpans.addAll(Collections.nCopies(literal.length() + 1, origin));
        }
        if (best >= 0) {
            place(origin, best);
        }
    }

    private boolean isFree(Span place, Span origin) {
        Map.Entry<Integer, Piece> before = protectedPieces.lowerEntry(place.to());
        return (before == null || before.getKey() + before.getValue().text().length() <= place.from())
                && (!cutsWord(text, place.from()) || cutsWord(passage.text(), origin.from()))
                && (!cutsWord(text, place.to()) || cutsWord(passage.text(), origin.to()));
    }

    private static boolean cutsWord(CharSequence text, int at) {
        return at > 0
                && at < text.length()
                && Characters.isInWord(text.charAt(at - 1))
                && Characters.isInWord(text.charAt(at));
    }
}
