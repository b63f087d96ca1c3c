package bravo.mt.example.engine;

import bravo.mt.api.memory.Chunk;
import bravo.mt.api.memory.ChunkAligner;
import bravo.mt.api.memory.ChunkCoverage;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.search.Option;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Translates the chunks of one sentence as in section 5: looks them up, and aligns the examples that have them. */
final class ExampleOptionFinder {
    private static final int SHORTEST_CHUNK = 2;

    /** The work of aligning a pair grows with the product of its sides' lengths. */
    private static final int MOST_CELLS = 1 << 20;

    private final ExampleResources resources;
    private final Memory memory;
    private final List<String> input;
    private final Map<Integer, Optional<Prepared>> pairs = new HashMap<>();
    private final Map<Key, ExampleOption> options = new LinkedHashMap<>();
    private final BitSet matched = new BitSet();
    private final BitSet alignable = new BitSet();
    private final BitSet good = new BitSet();

    private record Prepared(Example example, ChunkAligner.Pair pair) {}

    private record Key(int from, int to, List<String> words) {}

    ExampleOptionFinder(ExampleResources resources, Memory memory, List<String> input) {
        this.resources = resources;
        this.memory = memory;
        this.input = input;
        if (takeWholeSentence()) {
            return;
        }
        for (Chunk chunk : memory.chunks(input, SHORTEST_CHUNK, resources.occurrences())) {
            for (Chunk.Occurrence place : chunk.occurrences()) {
                take(
                        new ChunkMatch(
                                chunk.from(), chunk.to(), place.example(), place.position(), ChunkMatch.Kind.EXACT),
                        1.0 / chunk.occurrences().size());
            }
        }
        resources.loose().stream()
                .flatMap(matcher -> matcher.find(memory, input, good, resources.occurrences()).stream())
                .toList()
                .forEach(match -> take(match, 1.0 / resources.occurrences()));
    }

    List<Option> options() {
        return List.copyOf(options.values());
    }

    ChunkCoverage.Counts coverage() {
        return new ChunkCoverage.Counts(matched.cardinality(), alignable.cardinality(), good.cardinality());
    }

    /**
     * Looks for an example that matches the whole input, and returns whether one gave an option. The newest with
     * identical words is preferred, then the newest whose equivalence class members can be substituted.
     */
    private boolean takeWholeSentence() {
        List<Integer> numbers = new ArrayList<>(memory.wholeMatches(input, resources.occurrences()));
        numbers.sort(Comparator.comparing(number -> prepared(number)
                .filter(each -> each.example().sourceWords().equals(input))
                .isEmpty()));
        for (int number : numbers) {
            take(new ChunkMatch(0, input.size(), number, 0, ChunkMatch.Kind.WHOLE), 1);
            if (!options.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void take(ChunkMatch match, double share) {
        prepared(match.example()).ifPresent(prepared -> {
            matched.set(match.from(), match.to());
            segment(match, prepared).ifPresent(segment -> {
                alignable.set(match.from(), match.to());
                if (segment.penalty() <= resources.maxPenalty() * match.length()) {
                    new ExampleAdapter(
                                    memory, resources.dictionary(), match, prepared.example(), prepared.pair(), segment)
                            .toOption(input)
                            .ifPresent(option -> keep(option.withShare(share)));
                }
            });
        });
    }

    /** A chunk that is all of its pair's source needs no alignment. */
    private static Optional<ChunkAligner.Segment> segment(ChunkMatch match, Prepared prepared) {
        return match.length() == prepared.example().sourceWords().size()
                ? Optional.of(new ChunkAligner.Segment(
                        0, prepared.example().targetWords().size(), 0))
                : prepared.pair().align(match.position(), match.position() + match.length());
    }

    /** Merges options with the same span and words, keeping the best aligned and, among those, the newest. */
    private void keep(ExampleOption option) {
        good.set(option.match().from(), option.match().to());
        options.merge(
                new Key(option.match().from(), option.match().to(), option.words()),
                option,
                (first, next) -> (next.penalty() < first.penalty()
                                        && next.match().kind() == first.match().kind()
                                ? next
                                : first)
                        .withShare(Math.min(1, first.share() + next.share())));
    }

    private Optional<Prepared> prepared(int number) {
        return pairs.computeIfAbsent(
                number,
                absent -> memory.example(number)
                        .filter(example -> (long) example.sourceWords().size()
                                        * example.targetWords().size()
                                <= MOST_CELLS)
                        .map(example ->
                                new Prepared(example, resources.aligner().prepare(example))));
    }
}
