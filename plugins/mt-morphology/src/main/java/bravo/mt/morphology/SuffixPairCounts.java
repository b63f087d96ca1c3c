package bravo.mt.morphology;

import bravo.mt.api.store.StoredOutput;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds the table that {@link SuffixRelativeFinder} reads. It has three kinds of row. For a pair of suffixes, and for
 * a <em>shape</em> (the lengths of the stem and of both suffixes), a row has the number of same-stem word pairs that
 * share a translation and the number of all such pairs. For a single suffix, it has only the first number.
 */
final class SuffixPairCounts {
    private static final int LONG_STEM = 8;

    private final Map<String, Tally> rows = new HashMap<>();

    /** The endings of words that share a translation, from 1. Through these a row is found without spelling its key. */
    private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();

    private final Long2ObjectMap<Tally> byPair = new Long2ObjectOpenHashMap<>();
    private final Int2ObjectMap<Tally> byShape = new Int2ObjectOpenHashMap<>();

    private static final class Tally {
        private int sharing;
        private int all;
    }

    private SuffixPairCounts() {}

    static void write(SameStemPairs pairs, StoredOutput out) throws IOException {
        SuffixPairCounts counts = new SuffixPairCounts();
        pairs.relatedPairs().forEach(pair -> counts.addSharing(pair.source()));
        counts.addAll(pairs);
        Map<String, List<String>> cells = new HashMap<>();
        counts.rows.forEach(
                (key, tally) -> cells.put(key, List.of(String.valueOf(tally.sharing), String.valueOf(tally.all))));
        SortedTable.write(cells, out);
    }

    static String endingKey(String ending) {
        return "=" + ending;
    }

    static String pairKey(SuffixChange change) {
        return (change.from().compareTo(change.to()) <= 0 ? change : change.reversed()).key();
    }

    /** No ending has digits, so no other key is a number. */
    static String shapeKey(SuffixChange change) {
        return String.valueOf(shape(change));
    }

    private void addSharing(SuffixChange change) {
        byPair.put(pair(addEnding(change.from()), addEnding(change.to())), addSharing(pairKey(change)));
        byShape.put(shape(change), addSharing(shapeKey(change)));
    }

    private Tally addSharing(String key) {
        Tally tally = rows.computeIfAbsent(key, absent -> new Tally());
        tally.sharing++;
        return tally;
    }

    private int addEnding(String ending) {
        addSharing(endingKey(ending));
        numbers.putIfAbsent(ending, numbers.size() + 1);
        return numbers.getInt(ending);
    }

    /**
     * Counts the denominators, for existing rows only: most pairs of suffixes are accidents, and would fill the heap.
     */
    private void addAll(SameStemPairs pairs) {
        int[] lengths =
                pairs.lenders().stream().mapToInt(form -> form.word().length()).toArray();
        int[][] endings =
                pairs.lenders().stream().map(form -> endings(form.word())).toArray(int[][]::new);
        pairs.forEach((first, second, stem) -> {
            int from = lengths[first] - stem;
            int to = lengths[second] - stem;
            addTo(byShape.get(shape(stem, from, to)));
            addTo(byPair.get(pair(endings[first][from], endings[second][to])));
        });
    }

    /** By length, the numbers of a word's endings; 0 for one that has none. */
    private int[] endings(String word) {
        int[] endings = new int[Math.min(word.length(), SuffixChange.MAX_ENDING) + 1];
        Arrays.setAll(endings, length -> numbers.getInt(word.substring(word.length() - length)));
        return endings;
    }

    private static void addTo(@Nullable Tally tally) {
        if (tally != null) {
            tally.all++;
        }
    }

    private static long pair(int one, int other) {
        return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
    }

    private static int shape(SuffixChange change) {
        return shape(change.stem(), change.from().length(), change.to().length());
    }

    /** The lengths of the stem and of the shorter and the longer ending, as digits. */
    private static int shape(int stem, int from, int to) {
        return Math.min(stem, LONG_STEM) * 100 + Math.min(from, to) * 10 + Math.max(from, to);
    }
}
