package bravo.mt.documents;

import bravo.mt.text.token.SentenceSplitter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A paragraph, a cell or a message: plain text, and the tags that stand in it. */
public final class Passage {
    private static final int MAX_DEPTH = 100;

    /** To place a tag takes a pass over its sentence, so a sentence is cut where it has had this many. */
    private static final int MAX_TAGS = 200;

    private final String text;
    private final @Nullable String existing;
    private final boolean needsReview;
    private final List<Inline> inlines;

    /** Where each tag and each literal starts, in order. */
    private final int[] tags;

    private final NavigableMap<Integer, Piece> literals = new TreeMap<>();

    /** A passage that the file has no translation of. */
    public Passage(List<Piece> pieces) {
        this(pieces, null, false);
    }

    public Passage(List<Piece> pieces, @Nullable String existing, boolean needsReview) {
        this.needsReview = needsReview;
        this.existing = existing;
        StringBuilder plain = new StringBuilder();
        int[] starts = new int[pieces.size()];
        BitSet spaced = new BitSet();
        int lastText = -1;
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            starts[index] = plain.length();
            if (piece.kind() == Piece.Kind.FROZEN || piece.kind() == Piece.Kind.SHIELDED) {
                literals.put(plain.length(), piece);
            }
            if (!piece.text().isEmpty()) {
                // A tag between two spaces leaves one in the text.
                boolean space = piece.kind() == Piece.Kind.TEXT && piece.text().startsWith(" ");
                boolean doubled =
                        space && lastText < index - 1 && lastText >= 0 && plain.charAt(plain.length() - 1) == ' ';
                spaced.set(lastText + 1, index, space);
                plain.append(piece.text(), doubled ? 1 : 0, piece.text().length());
                lastText = index;
            }
        }
        text = plain.toString();
        tags = IntStream.range(0, starts.length)
                .filter(index -> pieces.get(index).kind() != Piece.Kind.TEXT)
                .map(index -> starts[index])
                .toArray();
        inlines = new Nesting(pieces, partners(pieces), starts, spaced).between(0, pieces.size());
    }

    public String text() {
        return text;
    }

    /** The translation that the file has, as plain text. */
    public @Nullable String existing() {
        return existing;
    }

    /** Whether the file marks its translation for review. */
    public boolean needsReview() {
        return needsReview;
    }

    /** Where the sentences that have words to translate stand. A passage that has a translation is not divided. */
    public List<Stretch> sentences(SentenceSplitter splitter) {
        char[] letters = text.replace('\t', '\n').replaceAll("\\p{Zs}", " ").toCharArray();
        literals.forEach((from, piece) -> {
            if (!piece.text().isBlank()) {
                Arrays.fill(letters, from, from + piece.text().length(), '0');
            }
        });
        String masked = new String(letters);
        List<Stretch> sentences = new ArrayList<>();
        int end = 0;
        int tag = 0;
        for (String sentence : existing == null ? splitter.split(masked) : List.of(masked.strip())) {
            int from = masked.indexOf(sentence, end);
            end = from + sentence.length();
            for (int inside = 0; existing == null && tag < tags.length && tags[tag] < end; tag++) {
                if (tags[tag] > from && ++inside % MAX_TAGS == 0) {
                    addIfWorded(masked, from, tags[tag], sentences);
                    from = tags[tag];
                }
            }
            addIfWorded(masked, from, end, sentences);
        }
        return sentences;
    }

    private static void addIfWorded(String text, int from, int to, List<Stretch> sentences) {
        String part = text.substring(from, to);
        if (part.codePoints().anyMatch(Character::isLetter)) {
            sentences.add(new Stretch(
                    to - part.stripLeading().length(),
                    from + part.stripTrailing().length()));
        }
    }

    /** What a model must leave alone in a sentence, counted from the sentence's start. */
    public List<Stretch> literals(Stretch sentence) {
        return literals.subMap(sentence.from(), sentence.to()).entrySet().stream()
                .map(each -> new Stretch(0, each.getValue().text().length()).shifted(each.getKey() - sentence.from()))
                .toList();
    }

    /** The passage with other text in the place of its sentences, and each tag around the words that it had. */
    public List<Piece> translated(List<Stretch> sentences, List<String> translations, WordLinker linker) {
        return new Placement(text, new Origins(this, sentences, translations, linker)).pieces(inlines);
    }

    SortedMap<Integer, Piece> literalsIn(Stretch stretch) {
        return literals.subMap(stretch.from(), stretch.to());
    }

    List<Inline> inlines() {
        return inlines;
    }

    /** For each opening tag, the index of its closing one; 0 for every other piece. */
    private static int[] partners(List<Piece> pieces) {
        int[] partners = new int[pieces.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            int reach =
                    switch (piece.kind()) {
                        case CLOSE -> open.size();
                        case LOOSE_CLOSE -> 1;
                        default -> 0;
                    };
            Predicate<Integer> matches = each -> pieces.get(each).name().equals(piece.name());
            if (piece.kind() == Piece.Kind.OPEN) {
                open.push(index);
                if (open.size() > MAX_DEPTH) {
                    open.removeLast();
                }
            } else if (open.stream().limit(reach).anyMatch(matches)) {
                int partner = open.pop();
                while (!matches.test(partner)) {
                    partner = open.pop();
                }
                partners[partner] = index;
            }
        }
        return partners;
    }

    private static final class Nesting {
        private final List<Piece> pieces;
        private final int[] partners;
        private final int[] starts;
        private final BitSet spaced;

        Nesting(List<Piece> pieces, int[] partners, int[] starts, BitSet spaced) {
            this.pieces = pieces;
            this.partners = partners;
            this.starts = starts;
            this.spaced = spaced;
        }

        List<Inline> between(int from, int to) {
            List<Inline> inlines = new ArrayList<>();
            int index = from;
            while (index < to) {
                int last = Math.max(index, partners[index]);
                if (pieces.get(index).text().isEmpty() && pieces.get(index).kind() != Piece.Kind.TEXT) {
                    inlines.add(new Inline(
                            pieces.get(index),
                            last > index ? pieces.get(last) : null,
                            new Stretch(starts[index], starts[last]),
                            spaced.get(last),
                            between(index + 1, last)));
                }
                index = last + 1;
            }
            return inlines;
        }
    }
}
