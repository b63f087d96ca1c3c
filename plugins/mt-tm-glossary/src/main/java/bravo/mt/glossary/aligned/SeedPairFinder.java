package bravo.mt.glossary.aligned;

import bravo.mt.words.WordRoles.Role;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the {@link SeedPair}s of a corpus: pairs of words, and longer pairs with a content word at all four edges. */
final class SeedPairFinder {
    private final LinkedCorpus corpus;
    private final AlignedMethod settings;
    private final IndexedText source;
    private final IndexedText target;
    private final Map<List<IntList>, SeedPair> found = new LinkedHashMap<>();

    SeedPairFinder(LinkedCorpus corpus, AlignedMethod settings) {
        this.corpus = corpus;
        this.settings = settings;
        source = corpus.side(0);
        target = corpus.side(1);
    }

    /** The seed pairs, in the order in which they first occur. */
    List<SeedPair> find() {
        for (int first = 1; first < source.size(); first++) {
            if (corpus.firstLink(0, first) != 0 && isWord(source.roleAt(first))) {
                findFrom(first);
            }
        }
        return found.values().stream()
                .filter(seed -> seed.isWordPair() || seed.count() >= settings.minCount())
                .toList();
    }

    private void findFrom(int first) {
        int from = Integer.MAX_VALUE;
        int to = 0;
        for (int last = first; last < first + settings.maxLength() && source.roleAt(last) != Role.SYMBOL; last++) {
            if (corpus.firstLink(0, last) != 0) {
                from = Math.min(from, corpus.firstLink(0, last));
                to = Math.max(to, corpus.lastLink(0, last));
                if (to - from < settings.maxLength()) {
                    consider(first, last, from, to);
                }
            }
        }
    }

    private void consider(int first, int last, int from, int to) {
        if (first == last && from == to) {
            if (isWord(target.roleAt(from))) {
                add(first, last, from, to);
            }
        } else if (isTerm(source, first, last) && isTerm(target, from, to) && staysWithin(from, to, first, last)) {
            add(first, last, from, to);
        } else if (first == last) {
            // A word that is linked to several, such as "not" to "ne" and "pas", still counts for each.
            for (int at = from; at <= to; at++) {
                if (corpus.firstLink(1, at) == first && isWord(target.roleAt(at))) {
                    add(first, first, at, at);
                }
            }
        }
    }

    private boolean staysWithin(int from, int to, int first, int last) {
        return IntStream.rangeClosed(from, to)
                .allMatch(at -> corpus.firstLink(1, at) == 0
                        || (corpus.firstLink(1, at) >= first && corpus.lastLink(1, at) <= last));
    }

    private boolean isTerm(IndexedText side, int first, int last) {
        for (int at = first; at <= last; at++) {
            Role role = side.roleAt(at);
            boolean fits =
                    (at == first || at == last) ? role == Role.CONTENT : role != Role.SYMBOL && role != Role.NEGATION;
            if (!fits || side.frequency(side.word(at)) < settings.minCount()) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWord(Role role) {
        return role != Role.SYMBOL && role != Role.HYPHEN;
    }

    private void add(int first, int last, int from, int to) {
        IntList places = found.computeIfAbsent(
                        List.of(source.words(first, last), target.words(from, to)),
                        key -> new SeedPair(key.get(0), key.get(1), new IntArrayList(2)))
                .places();
        places.add(first);
        places.add(from);
    }
}
