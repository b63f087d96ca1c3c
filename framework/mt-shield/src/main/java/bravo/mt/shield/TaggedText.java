package bravo.mt.shield;

import bravo.mt.api.document.Passage;
import bravo.mt.api.document.Piece;
import bravo.mt.shield.protect.IcuArgument;
import bravo.mt.shield.span.Span;
import bravo.mt.text.token.SentenceSplitter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A passage as plain text, with its tags paired into a tree over that text. It splits the text into sentences, and puts
 * the tags into their translations. A literal is a placeholder or protected text, which a model must leave unchanged.
 */
public final class TaggedText {
    private static final int MAX_DEPTH = 100;

    /** Placing one tag takes a pass over its sentence, so a sentence is split after this many tags. */
    private static final int MAX_TAGS = 200;

    private final String text;
    private final boolean hasTranslation;
    private final List<InlineElement> elements;

    /** Where each tag and each literal starts, in order. */
    private final int[] tags;

    private final NavigableMap<Integer, Piece> literals = new TreeMap<>();

    /** The pairs of tags around footnote marks, by where their text starts. */
    private final NavigableMap<Integer, InlineElement> footnotes = new TreeMap<>();

    public TaggedText(Passage passage) {
        text = passage.text();
        hasTranslation = passage.existingTranslation() != null;
        List<Piece> pieces = passage.pieces();
        int[] starts = IntStream.range(0, pieces.size()).map(passage::offsetOf).toArray();
        BitSet spaced = new BitSet();
        int lastText = -1;
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            if (piece.kind() == Piece.Kind.PROTECTED || piece.kind() == Piece.Kind.PLACEHOLDER) {
                literals.put(starts[index], piece);
            }
            if (!piece.text().isEmpty()) {
                spaced.set(
                        lastText + 1,
                        index,
                        piece.kind() == Piece.Kind.TEXT && piece.text().startsWith(" "));
                lastText = index;
            }
        }
        tags = IntStream.range(0, starts.length)
                .filter(index -> pieces.get(index).kind() != Piece.Kind.TEXT)
                .map(index -> starts[index])
                .toArray();
        elements = new TreeBuilder(pieces, partners(pieces), starts, spaced).between(0, pieces.size());
        addFootnotes(elements);
    }

    private void addFootnotes(List<InlineElement> siblings) {
        for (InlineElement element : siblings) {
            Map.Entry<Integer, Piece> literal =
                    literals.lowerEntry(element.span().to());
            boolean hasLiteral = literal != null
                    && literal.getKey() + literal.getValue().text().length()
                            > element.span().from();
            if (!hasLiteral && FootnoteMarks.isMark(text, element)) {
                footnotes.put(element.span().from(), element);
            } else {
                addFootnotes(element.children());
            }
        }
    }

    String text() {
        return text;
    }

    /** Where the sentences that have words to translate stand. A passage that has a translation is not divided. */
    public List<Span> sentences(SentenceSplitter splitter) {
        char[] letters = text.replace('\t', '\n').replaceAll("\\p{Zs}", " ").toCharArray();
        // No sentence ends inside a tag that is written in the text, as HTML is in a message.
        TagScanner.scan(text).stream()
                .map(InlineTag::span)
                .filter(span -> text.charAt(span.from()) == '<')
                .forEach(span -> Arrays.fill(letters, span.from() + 2, span.to() - 1, '0'));
        literals.forEach((from, piece) -> {
            if (!piece.text().isBlank()) {
                Arrays.fill(letters, from, from + piece.text().length(), '0');
            }
        });
        // No sentence ends inside an ICU argument.
        IcuArgument.in(text)
                .forEach(each ->
                        Arrays.fill(letters, each.span().from(), each.span().to(), 'X'));
        String masked = new String(letters);
        List<Span> sentences = new ArrayList<>();
        int end = 0;
        int tag = 0;
        for (String sentence : hasTranslation ? List.of(masked.strip()) : splitter.split(masked)) {
            int from = masked.indexOf(sentence, end);
            end = from + sentence.length();
            for (int inside = 0; !hasTranslation && tag < tags.length && tags[tag] < end; tag++) {
                if (tags[tag] > from && ++inside % MAX_TAGS == 0) {
                    addIfHasLetters(masked, from, tags[tag], sentences);
                    from = tags[tag];
                }
            }
            addIfHasLetters(masked, from, end, sentences);
        }
        return sentences;
    }

    private static void addIfHasLetters(String text, int from, int to, List<Span> sentences) {
        String part = text.substring(from, to);
        if (part.codePoints().anyMatch(Character::isLetter)) {
            sentences.add(new Span(
                    to - part.stripLeading().length(),
                    from + part.stripTrailing().length()));
        }
    }

    /** The ends of the parts of a line: at some breaks, after every {@link #MAX_TAGS} tags, and at its end. */
    SortedSet<Integer> cuts(List<Integer> breaks) {
        SortedSet<Integer> cuts = new TreeSet<>(breaks);
        for (int tag = MAX_TAGS; tag < tags.length; tag += MAX_TAGS) {
            cuts.add(tags[tag]);
        }
        cuts.add(text.length());
        return cuts;
    }

    /** A span that is widened so that it cuts no literal, but that does not start before {@code least}. */
    Span withWholeLiterals(Span span, int least) {
        Map.Entry<Integer, Piece> first = literals.ceilingEntry(least);
        Map.Entry<Integer, Piece> last = literals.lowerEntry(span.to());
        return new Span(
                first == null ? span.from() : Math.min(span.from(), first.getKey()),
                last == null
                        ? span.to()
                        : Math.max(
                                span.to(),
                                last.getKey() + last.getValue().text().length()));
    }

    /** A sentence with its literals and footnote marks, for a model to translate. */
    public SourceSentence source(Span sentence) {
        List<SourceSentence.Literal> marked = marked(sentence).stream()
                .map(span ->
                        new SourceSentence.Literal(span.shifted(-sentence.from()), !literals.containsKey(span.from())))
                .toList();
        return new SourceSentence(sentence.in(text), marked).composed();
    }

    /** Where the literals and footnote marks of a sentence stand, from left to right. */
    List<Span> marked(Span sentence) {
        return Stream.concat(
                        literalsIn(sentence).entrySet().stream()
                                .map(each -> new Span(0, each.getValue().text().length()).shifted(each.getKey())),
                        footnotes.subMap(sentence.from(), false, sentence.to(), false).values().stream()
                                .map(InlineElement::span))
                .filter(sentence::contains)
                .sorted(Comparator.comparingInt(Span::from))
                .toList();
    }

    Collection<InlineElement> footnotes() {
        return footnotes.values();
    }

    /**
     * The passage with other text in the place of its sentences, and each tag around the words that it had. Each
     * sentence has a translation and a linker.
     */
    public List<Piece> translated(List<Span> sentences, List<TargetSentence> translations, List<WordLinker> linkers) {
        return new TagPlacer(text, new AlignedTranslation(this, sentences, translations, linkers)).pieces(elements);
    }

    SortedMap<Integer, Piece> literalsIn(Span span) {
        return literals.subMap(span.from(), span.to());
    }

    List<InlineElement> elements() {
        return elements;
    }

    /** For each opening tag, the index of its closing one; 0 for every other piece. */
    private static int[] partners(List<Piece> pieces) {
        int[] partners = new int[pieces.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            int searchDepth =
                    switch (piece.kind()) {
                        case CLOSE -> open.size();
                        case OVERLAPPING_CLOSE -> 1;
                        default -> 0;
                    };
            Predicate<Integer> matches = each -> pieces.get(each).name().equals(piece.name());
            if (piece.kind() == Piece.Kind.OPEN) {
                open.push(index);
                if (open.size() > MAX_DEPTH) {
                    open.removeLast();
                }
            } else if (open.stream().limit(searchDepth).anyMatch(matches)) {
                int partner = open.pop();
                while (!matches.test(partner)) {
                    partner = open.pop();
                }
                partners[partner] = index;
            }
        }
        return partners;
    }

    /** Builds the tree of elements from the pieces and their partners. */
    private static final class TreeBuilder {
        private final List<Piece> pieces;
        private final int[] partners;
        private final int[] starts;
        private final BitSet spaced;

        TreeBuilder(List<Piece> pieces, int[] partners, int[] starts, BitSet spaced) {
            this.pieces = pieces;
            this.partners = partners;
            this.starts = starts;
            this.spaced = spaced;
        }

        List<InlineElement> between(int from, int to) {
            List<InlineElement> elements = new ArrayList<>();
            int index = from;
            while (index < to) {
                int last = Math.max(index, partners[index]);
                if (pieces.get(index).text().isEmpty() && pieces.get(index).kind() != Piece.Kind.TEXT) {
                    elements.add(new InlineElement(
                            pieces.get(index),
                            last > index ? pieces.get(last) : null,
                            new Span(starts[index], starts[last]),
                            spaced.get(last),
                            between(index + 1, last)));
                }
                index = last + 1;
            }
            return elements;
        }
    }
}
