package bravo.mt.glossary.aligned;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How far a {@link SeedPair} has grown at each of its four edges, and which of its occurrences have all the words
 * gained. Edge {@code 2 * side} is a side's left edge and {@code 2 * side + 1} its right; side 0 is the source.
 */
final class LocutionBoundaries {
    static final int EDGES = 4;

    private final LinkedCorpus corpus;
    private final SeedPair seed;
    private final int[] gainedWords = new int[EDGES];
    private int[] occurrences;

    LocutionBoundaries(LinkedCorpus corpus, SeedPair seed) {
        this.corpus = corpus;
        this.seed = seed;
        occurrences = IntStream.range(0, seed.count()).toArray();
    }

    /** How many words an edge has gained. */
    int gainedWords(int edge) {
        return gainedWords[edge];
    }

    void moveEdge(int edge, int outwards) {
        gainedWords[edge] += outwards;
    }

    void shrinkToSeed() {
        Arrays.fill(gainedWords, 0);
    }

    int[] occurrences() {
        return occurrences;
    }

    int count() {
        return occurrences.length;
    }

    int first() {
        return occurrences[0];
    }

    void keep(int[] some) {
        occurrences = some;
    }

    /** The word just outside an edge. */
    int nextWord(int occurrence, int edge) {
        return corpus.side(edge / 2).word(beyond(occurrence, edge, 1));
    }

    int commonestNext(int edge) {
        return commonest(each -> IntStream.of(nextWord(each, edge)));
    }

    /** Whether the word at a position is linked, and only to words outside the locution. */
    boolean isLinkedOutside(int occurrence, int side, int at) {
        int left = 2 * (1 - side);
        return corpus.firstLink(side, at) != 0
                && (corpus.lastLink(side, at) < beyond(occurrence, left, 0)
                        || corpus.firstLink(side, at) > beyond(occurrence, left + 1, 0));
    }

    /** The position at a distance outside an edge; 0 gives the edge's own word. */
    int beyond(int occurrence, int edge, int distance) {
        int start = seed.start(occurrence, edge / 2);
        return edge % 2 == 0
                ? start - gainedWords[edge] - distance
                : start + seed.words(edge / 2).size() - 1 + gainedWords[edge] + distance;
    }

    IntList wordsOf(int occurrence, int side) {
        return IntArrayList.toList(
                IntStream.rangeClosed(beyond(occurrence, 2 * side, 0), beyond(occurrence, 2 * side + 1, 0))
                        .map(corpus.side(side)::word));
    }

    int commonest(IntFunction<IntStream> wordsOfOccurrence) {
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
        Arrays.stream(occurrences).flatMap(wordsOfOccurrence).forEach(word -> counts.addTo(word, 1));
        return counts.keySet()
                .intStream()
                .sorted()
                .reduce(0, (best, word) -> counts.get(word) > counts.get(best) ? word : best);
    }

    int[] where(IntPredicate test) {
        return Arrays.stream(occurrences).filter(test).toArray();
    }

    static boolean mostly(int[] some, IntPredicate test) {
        return 2 * Arrays.stream(some).filter(test).count() > some.length;
    }
}
