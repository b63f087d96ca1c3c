package bravo.mt.eval.estimate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An index of a line's words by stem and by sense, which finds those that are like a given word. */
final class SimilarWords {
    /** The most occurrences of one stem or sense that a search gives, so that its time does not grow with the line. */
    private static final int MOST_OCCURRENCES = 64;

    private final Map<String, IntList> byStem = new HashMap<>();
    private final Map<Integer, IntList> bySense = new HashMap<>();

    SimilarWords(List<AnalyzedWord> line) {
        for (int position = 0; position < line.size(); position++) {
            AnalyzedWord word = line.get(position);
            byStem.computeIfAbsent(word.stem(), unused -> new IntArrayList()).add(position);
            for (int sense : word.senses()) {
                bySense.computeIfAbsent(sense, unused -> new IntArrayList()).add(position);
            }
        }
    }

    /** The ordered positions of the words with the same stem or a shared sense; if many, those around a position. */
    int[] near(AnalyzedWord word, int position) {
        IntList found = new IntArrayList(around(byStem.get(word.stem()), position));
        for (int sense : word.senses()) {
            found.addAll(around(bySense.get(sense), position));
        }
        return found.intStream().distinct().sorted().toArray();
    }

    private static IntList around(@Nullable IntList positions, int position) {
        if (positions == null) {
            return IntList.of();
        }
        int found = Collections.binarySearch(positions, position);
        int middle = found < 0 ? -found - 1 : found;
        int from = Math.max(0, Math.min(middle - MOST_OCCURRENCES / 2, positions.size() - MOST_OCCURRENCES));
        return positions.subList(from, Math.min(positions.size(), from + MOST_OCCURRENCES));
    }
}
