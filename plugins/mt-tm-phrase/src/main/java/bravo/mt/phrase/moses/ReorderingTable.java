package bravo.mt.phrase.moses;

import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;

/** The lines of a bidirectional reordering table, found by a 64-bit hash of their two phrases. */
final class ReorderingTable {
    /** Which column each orientation has if there is one for both kinds of jump. */
    private static final int[] THREE_WAY = {0, 1, 2, 2, 3, 4, 5, 5};

    private static final int[] FOUR_WAY = {0, 1, 2, 3, 4, 5, 6, 7};

    private final Long2IntOpenHashMap starts = new Long2IntOpenHashMap();
    private final IntArrayList numbers = new IntArrayList();

    void add(MosesTableLine line, Vocabulary source, Vocabulary target) {
        double[] scores = line.scores();
        int[] columns =
                switch (scores.length) {
                    case 6 -> THREE_WAY;
                    case 8 -> FOUR_WAY;
                    default ->
                        throw line.fault("a reordering table has 6 or 8 scores, not " + scores.length
                                + "; give one of the type msd-bidirectional-fe or mslr-bidirectional-fe");
                };
        starts.put(hash(line.source(source), line.target(target)), numbers.size());
        for (int column : columns) {
            numbers.add(ImportedFeatures.encode(scores[column]));
        }
    }

    /** The encoded scores of a pair; none if it is not listed. */
    IntList of(int[] source, int[] target) {
        int start = starts.getOrDefault(hash(source, target), -1);
        return start < 0 ? IntList.of() : numbers.subList(start, start + FOUR_WAY.length);
    }

    private static long hash(int[] source, int[] target) {
        long hash = source.length;
        for (int[] phrase : List.of(source, target)) {
            for (int word : phrase) {
                hash = HashCommon.mix(HashCommon.mix(hash) + word);
            }
        }
        return hash;
    }
}
