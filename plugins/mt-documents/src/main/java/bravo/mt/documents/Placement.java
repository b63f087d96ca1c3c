package bravo.mt.documents;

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

/** Puts a passage's tags into its translation: each once, inside its parent, and clear of its siblings. */
final class Placement {
    private final String source;
    private final String target;
    private final Origins origins;
    private final List<Piece> pieces = new ArrayList<>();
    private boolean afterSpace = true;

    private record Placed(Inline inline, Stretch place, int order) {}

    Placement(String source, Origins origins) {
        this.source = source;
        this.origins = origins;
        target = origins.text();
    }

    List<Piece> pieces(List<Inline> inlines) {
        write(inlines, new Stretch(0, target.length()));
        return pieces;
    }

    private void write(List<Inline> siblings, Stretch bounds) {
        int done = bounds.from();
        for (Placed placed : place(siblings, bounds)) {
            Inline inline = placed.inline();
            writeText(done, placed.place().from());
            done = placed.place().to();
            // A tag that stands between spaces is a word, such as an icon or a variable, and keeps them.
            boolean isWord = inline.stretch().length() == 0 && bounds.length() > 0;
            int from = inline.stretch().from();
            if (isWord && from > 0 && source.charAt(from - 1) == ' ' && !afterSpace) {
                add(Piece.text(" "));
            }
            pieces.add(inline.open());
            write(inline.children(), placed.place());
            if (inline.close() != null) {
                pieces.add(inline.close());
            }
            if (isWord && inline.spaced() && Characters.isInWord(Characters.at(target, done))) {
                add(Piece.text(" "));
            }
        }
        writeText(done, bounds.to());
    }

    private void writeText(int from, int to) {
        int done = from;
        for (Map.Entry<Integer, Piece> frozen :
                origins.frozen().subMap(from, to).entrySet()) {
            add(Piece.text(target.substring(done, frozen.getKey())));
            add(frozen.getValue());
            done = frozen.getKey() + frozen.getValue().text().length();
        }
        add(Piece.text(target.substring(done, to)));
    }

    private void add(Piece piece) {
        if (!piece.text().isEmpty()) {
            pieces.add(piece);
            afterSpace = piece.text().endsWith(" ");
        }
    }

    /** Short pairs choose first, since a long one can spare a word. Tags with no text keep their order. */
    private List<Placed> place(List<Inline> siblings, Stretch bounds) {
        List<Placed> placed = new ArrayList<>();
        NavigableMap<Integer, Stretch> taken = new TreeMap<>();
        SortedSet<Integer> empty = new TreeSet<>();
        List<Integer> shortestFirst = IntStream.range(0, siblings.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        each -> siblings.get(each).stretch().length()))
                .toList();
        for (int index : shortestFirst) {
            Stretch place = around(siblings.get(index).stretch(), bounds, taken);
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
                    Math.min(bounds.to(), anchor(siblings.get(index).stretch().from())));
            Map.Entry<Integer, Stretch> before = taken.lowerEntry(at);
            at = before == null ? at : Math.max(at, before.getValue().to());
            placed.add(new Placed(siblings.get(index), new Stretch(at, at), index));
        }
        placed.sort(Comparator.comparingInt((Placed each) -> each.place().from())
                .thenComparingInt(each -> each.place().to())
                .thenComparingInt(Placed::order));
        return placed;
    }

    /** The free stretch with the most letters from inside a pair of tags, less those from outside (Kadane's scan). */
    private Stretch around(Stretch enclosed, Stretch bounds, NavigableMap<Integer, Stretch> taken) {
        Stretch best = new Stretch(0, 0);
        if (enclosed.length() == 0) {
            return best;
        }
        Stretch whole = origins.window(enclosed);
        Stretch window = new Stretch(Math.max(whole.from(), bounds.from()), Math.min(whole.to(), bounds.to()));
        int highest = 0;
        int sum = 0;
        int start = 0;
        for (int at = window.from(); at < window.to(); at++) {
            start = sum == 0 ? at : start;
            int gain = enclosed.contains(origins.of(at)) ? 1 : enclosed.overlaps(origins.of(at)) ? 0 : -1;
            sum = isTaken(at, taken) ? 0 : Math.max(0, sum + gain);
            if (sum > highest) {
                highest = sum;
                best = new Stretch(start, at + 1);
            }
        }
        return highest > 0 ? best : nearestWord(enclosed, window, taken);
    }

    /** For tags whose words have no links. A hyperlink around the wrong word can be mended; an empty one is lost. */
    private Stretch nearestWord(Stretch enclosed, Stretch window, NavigableMap<Integer, Stretch> taken) {
        Stretch best = new Stretch(0, 0);
        if (enclosed.in(source).codePoints().noneMatch(Character::isLetterOrDigit)) {
            return best;
        }
        int expected = beside(enclosed.from(), true);
        int least = Integer.MAX_VALUE;
        int from = window.from();
        while (from < window.to()) {
            int to = Math.min(window.to(), Characters.skip(target, from, Character::isLetterOrDigit));
            boolean unlinked = origins.of(from).contains(enclosed);
            int distance = Math.abs(from - expected) / (unlinked ? 4 : 1);
            if (to > from
                    && distance < least
                    && !isTaken(from, taken)
                    && taken.subMap(from, to).isEmpty()
                    && !isFrozen(from, to)) {
                least = distance;
                best = new Stretch(from, to);
            }
            from = Math.max(to, from + 1);
        }
        return best;
    }

    /** Where a tag with no text goes: after the word that it clings to, or else before the next. */
    private int anchor(int place) {
        return beside(place, !Characters.isSpace(Characters.at(source, place - 1)));
    }

    /** The end of the translation of the last word before a place, or the start of that of the first after it. */
    private int beside(int place, boolean before) {
        Stretch window = origins.window(new Stretch(place, place));
        int best = before ? window.from() : window.to();
        int least = Integer.MAX_VALUE;
        for (int at = window.from(); at < window.to(); at++) {
            int distance = before ? place - origins.of(at).to() : origins.of(at).from() - place;
            if (distance >= 0 && (distance < least || (before && distance == least))) {
                least = distance;
                best = before ? at + 1 : at;
            }
        }
        return best;
    }

    private boolean isFrozen(int from, int to) {
        Map.Entry<Integer, Piece> last = origins.frozen().lowerEntry(to);
        return last != null && last.getKey() + last.getValue().text().length() > from;
    }

    private static boolean isTaken(int at, NavigableMap<Integer, Stretch> taken) {
        Map.Entry<Integer, Stretch> last = taken.floorEntry(at);
        return last != null && at < last.getValue().to();
    }
}
