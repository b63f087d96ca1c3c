package bravo.mt.shield;

import bravo.mt.api.document.Piece;
import bravo.mt.shield.span.Span;
import bravo.mt.support.Characters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Puts a passage's tags into its translation: each once, inside its parent, and overlapping none of its siblings. */
final class TagPlacer {
    private final String source;
    private final String target;
    private final AlignedTranslation aligned;
    private final List<Piece> pieces = new ArrayList<>();
    private boolean afterSpace = true;

    private record Placed(InlineElement element, Span place, int order) {}

    TagPlacer(String source, AlignedTranslation aligned) {
        this.source = source;
        this.aligned = aligned;
        target = aligned.text();
    }

    List<Piece> pieces(List<InlineElement> elements) {
        write(elements, new Span(0, target.length()));
        return pieces;
    }

    private void write(List<InlineElement> siblings, Span bounds) {
        int done = bounds.from();
        for (Placed placed : place(siblings, bounds)) {
            InlineElement element = placed.element();
            writeText(done, placed.place().from());
            done = placed.place().to();
            // A tag that stands between spaces is a word, such as an icon or a variable, and keeps them.
            boolean isWord = element.span().length() == 0 && bounds.length() > 0;
            int from = element.span().from();
            if (isWord && from > 0 && source.charAt(from - 1) == ' ' && !afterSpace) {
                add(Piece.text(" "));
            }
            pieces.add(element.open());
            write(element.children(), placed.place());
            if (element.close() != null) {
                pieces.add(element.close());
            }
            if (isWord && element.spaced() && Characters.isInWord(Characters.at(target, done))) {
                add(Piece.text(" "));
            }
        }
        writeText(done, bounds.to());
    }

    private void writeText(int from, int to) {
        int done = from;
        for (Map.Entry<Integer, Piece> piece :
                aligned.protectedPieces().subMap(from, to).entrySet()) {
            add(Piece.text(target.substring(done, piece.getKey())));
            add(piece.getValue());
            done = piece.getKey() + piece.getValue().text().length();
        }
        add(Piece.text(target.substring(done, to)));
    }

    private void add(Piece piece) {
        if (!piece.text().isEmpty()) {
            pieces.add(piece);
            afterSpace = piece.text().endsWith(" ");
        }
    }

    /** Places the shortest pairs first, since losing a word harms a long pair less. Empty tags keep their order. */
    private List<Placed> place(List<InlineElement> siblings, Span bounds) {
        List<Placed> placed = new ArrayList<>();
        NavigableMap<Integer, Span> taken = new TreeMap<>();
        SortedSet<Integer> empty = new TreeSet<>();
        List<Integer> shortestFirst = IntStream.range(0, siblings.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        each -> siblings.get(each).span().length()))
                .toList();
        for (int index : shortestFirst) {
            Span place = bestSpan(siblings.get(index).span(), bounds, taken);
            if (place.length() == 0) {
                empty.add(index);
            } else {
                taken.put(place.from(), place);
                placed.add(new Placed(siblings.get(index), place, index));
            }
        }
        int at = bounds.from();
        for (int index : empty) {
            at = Math.max(
                    at,
                    Math.min(
                            bounds.to(),
                            emptyTagPosition(siblings.get(index).span().from())));
            Map.Entry<Integer, Span> before = taken.lowerEntry(at);
            at = before == null ? at : Math.max(at, before.getValue().to());
            placed.add(new Placed(siblings.get(index), new Span(at, at), index));
        }
        placed.sort(Comparator.comparingInt((Placed each) -> each.place().from())
                .thenComparingInt(each -> each.place().to())
                .thenComparingInt(Placed::order));
        return placed;
    }

    /**
     * The span of the translation, not yet taken by a sibling, that maximizes the number of characters aligned to the
     * enclosed source text minus the number aligned to other text (Kadane's maximum subarray algorithm).
     */
    private Span bestSpan(Span enclosed, Span bounds, NavigableMap<Integer, Span> taken) {
        Span best = new Span(0, 0);
        if (enclosed.length() == 0) {
            return best;
        }
        Span whole = aligned.window(enclosed);
        Span window = new Span(Math.max(whole.from(), bounds.from()), Math.min(whole.to(), bounds.to()));
        int highest = 0;
        int sum = 0;
        int start = 0;
        for (int at = window.from(); at < window.to(); at++) {
            start = sum == 0 ? at : start;
            int gain = enclosed.contains(aligned.sourceOf(at)) ? 1 : enclosed.overlaps(aligned.sourceOf(at)) ? 0 : -1;
            sum = isTaken(at, taken) ? 0 : Math.max(0, sum + gain);
            if (sum > highest) {
                highest = sum;
                best = new Span(start, at + 1);
            }
        }
        return highest > 0 ? best : nearestWord(enclosed, window, taken);
    }

    /**
     * For a pair whose words have no links: the free word nearest to where the pair is expected, unlinked words
     * preferred. A person can see and correct a hyperlink around the wrong word, but not an empty one.
     */
    private Span nearestWord(Span enclosed, Span window, NavigableMap<Integer, Span> taken) {
        Span best = new Span(0, 0);
        if (enclosed.in(source).codePoints().noneMatch(Character::isLetterOrDigit)) {
            return best;
        }
        int expected = targetPosition(enclosed.from(), true);
        int least = Integer.MAX_VALUE;
        int from = window.from();
        while (from < window.to()) {
            int to = Math.min(window.to(), Characters.skip(target, from, Character::isLetterOrDigit));
            boolean unlinked = aligned.sourceOf(from).contains(enclosed);
            int distance = Math.abs(from - expected) / (unlinked ? 4 : 1);
            if (to > from
                    && distance < least
                    && !isTaken(from, taken)
                    && taken.subMap(from, to).isEmpty()
                    && !isProtected(from, to)) {
                least = distance;
                best = new Span(from, to);
            }
            from = Math.max(to, from + 1);
        }
        return best;
    }

    /**
     * Where a tag with no text goes: after the word before it, if it touches that word or ends a clause in the source;
     * or else before the next word.
     */
    private int emptyTagPosition(int place) {
        boolean endsClause = Characters.isOneOf(Characters.at(source, place), ".,;:!?)");
        return targetPosition(place, endsClause || !Characters.isSpace(Characters.at(source, place - 1)));
    }

    /** The end of the translation of the last word before a place, or the start of that of the first after it. */
    private int targetPosition(int place, boolean before) {
        Span window = aligned.window(new Span(place, place));
        int best = before ? window.from() : window.to();
        int least = Integer.MAX_VALUE;
        for (int at = window.from(); at < window.to(); at++) {
            int distance = before
                    ? place - aligned.sourceOf(at).to()
                    : aligned.sourceOf(at).from() - place;
            if (distance >= 0 && (distance < least || (before && distance == least))) {
                least = distance;
                best = before ? at + 1 : at;
            }
        }
        return best;
    }

    private boolean isProtected(int from, int to) {
        Map.Entry<Integer, Piece> last = aligned.protectedPieces().lowerEntry(to);
        return last != null && last.getKey() + last.getValue().text().length() > from;
    }

    private static boolean isTaken(int at, NavigableMap<Integer, Span> taken) {
        Map.Entry<Integer, Span> last = taken.floorEntry(at);
        return last != null && at < last.getValue().to();
    }
}
