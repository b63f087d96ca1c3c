package bravo.mt.server.api;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.memory.Memory;
import bravo.mt.translator.memory.TranslationMemory;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The text of a memory's added pairs at one version. It is held on the heap, so it outlasts the files.
 *
 * @param end the number of the next pair
 */
record AddedPairs(long version, int end, SortedMap<Integer, TextPair> byNumber) {
    static AddedPairs of(Memory memory) throws IOException {
        long version = memory.refresh();
        int end = memory.end();
        return new AddedPairs(version, end, read(memory, memory.trained(), end));
    }

    /** The pairs as they are now. Empty if no additions and removals lead from these to those. */
    Optional<AddedPairs> updated(Memory memory) throws IOException {
        long now = memory.refresh();
        int endNow = memory.end();
        if (now == version && endNow == end) {
            return Optional.of(this);
        }
        if (now < version || endNow < end) {
            return Optional.empty();
        }
        if (now - version == endNow - end && lastIsIn(memory)) {
            SortedMap<Integer, TextPair> all = new TreeMap<>(byNumber);
            all.putAll(read(memory, end, endNow));
            return Optional.of(new AddedPairs(now, endNow, all));
        }
        SortedMap<Integer, TextPair> all = read(memory, memory.trained(), endNow);
        return byNumber.entrySet().containsAll(all.headMap(end).entrySet())
                ? Optional.of(new AddedPairs(now, endNow, all))
                : Optional.empty();
    }

    /** Adds to a memory those of the pairs that it lacks, and returns how many. */
    int addTo(TranslationMemory memory) throws IOException {
        Set<TextPair> present = new HashSet<>(of(memory.store()).byNumber.values());
        List<TextPair> missing = byNumber.values().stream()
                .filter(pair -> !present.contains(pair))
                .toList();
        return memory.add(Pairs.of(missing), Job.silent(1)).size();
    }

    private boolean lastIsIn(Memory memory) {
        return byNumber.tailMap(end - 1).equals(read(memory, Math.max(memory.trained(), end - 1), end));
    }

    private static SortedMap<Integer, TextPair> read(Memory memory, int from, int to) {
        SortedMap<Integer, TextPair> pairs = new TreeMap<>();
        for (int number = from; number < to; number++) {
            int key = number;
            memory.example(number).ifPresent(each -> pairs.put(key, new TextPair(each.source(), each.target())));
        }
        return pairs;
    }
}
