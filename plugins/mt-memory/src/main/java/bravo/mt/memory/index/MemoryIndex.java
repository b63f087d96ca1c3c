package bravo.mt.memory.index;

import bravo.mt.api.memory.Chunk;
import bravo.mt.api.memory.Chunk.Occurrence;
import bravo.mt.api.memory.FuzzyMatch;
import bravo.mt.memory.index.SuffixArray.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Searches several {@link IndexSegment}s as if they were one.
 *
 * @param segments newest first
 * @param removed tests whether an example's number has been removed; no search returns such an example
 */
public record MemoryIndex(List<IndexSegment> segments, IntPredicate removed) {
    /** Every phrase of the input's keys that occurs in some source side, by start and then by length. */
    public List<Chunk> chunks(List<String> keys, int shortest, int limit) {
        List<int[]> ids = segments.stream().map(segment -> segment.ids(keys)).toList();
        List<Chunk> chunks = new ArrayList<>();
        for (int from = 0; from < keys.size(); from++) {
            List<PhraseSearch> searches = new ArrayList<>();
            for (int i = 0; i < segments.size(); i++) {
                searches.add(new PhraseSearch(segments.get(i), ids.get(i), from));
            }
            for (int to = from + Math.max(1, shortest); to <= keys.size(); to++) {
                List<Occurrence> found = new ArrayList<>();
                for (int i = 0; i < searches.size() && found.size() < limit; i++) {
                    searches.get(i).collect(to, limit, found);
                }
                if (found.isEmpty()) {
                    break;
                }
                chunks.add(new Chunk(from, to, List.copyOf(found)));
            }
        }
        return chunks;
    }

    /** The last examples whose source side has just these keys, newest first. */
    public List<Integer> wholeMatches(List<String> keys, int limit) {
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < segments.size() && found.size() < limit; i++) {
            segments.get(i)
                    .wholeMatches(keys)
                    .filter(removed.negate())
                    .limit(limit - found.size())
                    .forEach(found::add);
        }
        return found;
    }

    /** The examples nearest to some words, best first and then newest. */
    public List<FuzzyMatch> similar(List<String> words, double least, int limit) {
        if (words.isEmpty() || limit <= 0) {
            return List.of();
        }
        FuzzySearch search = new FuzzySearch(words, least, limit, removed);
        segments.forEach(search::search);
        return search.matches();
    }

    /** Extends an input phrase word by word in one segment, but only when newer segments have too few occurrences. */
    private final class PhraseSearch {
        private final IndexSegment segment;
        private final int[] ids;
        private final int from;
        private Range range = Range.ALL;

        PhraseSearch(IndexSegment segment, int[] ids, int from) {
            this.segment = segment;
            this.ids = ids;
            this.from = from;
        }

        void collect(int to, int limit, List<Occurrence> found) {
            while (!range.isEmpty() && from + range.length() < to) {
                range = segment.suffixes.extend(range, ids[from + range.length()]);
            }
            if (!range.isEmpty()) {
                segment.suffixes.latest(range, position -> {
                    Occurrence occurrence = segment.occurrence(position);
                    if (!removed.test(occurrence.example())) {
                        found.add(occurrence);
                    }
                    return found.size() < limit;
                });
            }
        }
    }
}
