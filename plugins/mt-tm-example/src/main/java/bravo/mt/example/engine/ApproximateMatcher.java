package bravo.mt.example.engine;

import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.FuzzyMatch;
import bravo.mt.api.memory.Memory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Finds chunks in the input's fuzzy matches that differ from the input in isolated words. A differing word must stand
 * between two equal ones, and fewer than a third of the words may differ.
 */
final class ApproximateMatcher implements LooseMatcher {
    private static final double LEAST_SIMILARITY = 0.6;

    @Override
    public List<ChunkMatch> find(Memory memory, List<String> input, BitSet covered, int limit) {
        List<ChunkMatch> matches = new ArrayList<>();
        for (FuzzyMatch similar : memory.similar(input, LEAST_SIMILARITY, limit)) {
            List<String> source =
                    memory.example(similar.example()).map(Example::sourceWords).orElse(List.of());
            for (int shift = 1 - input.size(); shift < source.size(); shift++) {
                addRuns(input, source, shift, similar.example(), matches);
            }
        }
        return matches;
    }

    /** Sets input word {@code i} against source word {@code i + shift}. */
    private static void addRuns(
            List<String> input, List<String> source, int shift, int example, List<ChunkMatch> matches) {
        int end = Math.min(input.size(), source.size() - shift);
        IntPredicate same = at -> at < end && input.get(at).equals(source.get(at + shift));
        for (int from = Math.max(0, -shift); from < end; from++) {
            int to = from;
            int different = 0;
            while (same.test(to) || (to > from && same.test(to + 1))) {
                different += same.test(to++) ? 0 : 1;
            }
            if (different > 0 && to - from > 3 * different) {
                matches.add(new ChunkMatch(from, to, example, from + shift, ChunkMatch.Kind.APPROXIMATE));
            }
            from = to;
        }
    }
}
