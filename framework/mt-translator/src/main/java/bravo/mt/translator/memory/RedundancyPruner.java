package bravo.mt.translator.memory;

import bravo.mt.api.Job;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.translator.memory.TranslationMemory.Redundant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Finds redundant pairs by a condensed nearest-neighbour rule. From newest to oldest, a pair is redundant if a pair
 * that is kept repeats it, corrects it, or yields it by {@link ClassSubstitution}.
 */
record RedundancyPruner(Memory memory, String targetLanguage) {
    /**
     * A pair is compared with at most this many kept pairs whose source is the same but for members of word classes.
     */
    private static final int NEIGHBOURS = 200;

    List<Redundant> find(Job job) {
        List<Redundant> found = new ArrayList<>();
        int end = memory.end();
        BitSet seen = new BitSet();
        try (Job.Progress progress = job.start("comparing the pairs", end)) {
            for (int index = end - 1; index >= 0; index--) {
                if (!seen.get(index)) {
                    List<Integer> group = memory.example(index)
                            .map(example -> memory.wholeMatches(example.sourceWords(), end))
                            .orElse(List.of());
                    group.forEach(seen::set);
                    found.addAll(group.size() > 1 ? condense(group) : List.of());
                }
                progress.advance(1);
            }
        }
        found.sort(Comparator.comparingInt(each -> each.pair().number()));
        return found;
    }

    private record Kept(MemoryEntry entry, Example example) {}

    private List<Redundant> condense(List<Integer> newestFirst) {
        List<Redundant> found = new ArrayList<>();
        List<Kept> kept = new ArrayList<>();
        Map<String, List<MemoryEntry>> bySource = new HashMap<>();
        for (int index : newestFirst) {
            memory.example(index).ifPresent(example -> {
                MemoryEntry entry = MemoryEntry.of(memory, index, example);
                List<MemoryEntry> sameSource =
                        bySource.computeIfAbsent(ExampleFactory.normalized(entry.source()), key -> new ArrayList<>());
                // An added pair must be returned exactly whatever else changes, so substitution never replaces it.
                Optional<String> reason = bySameSource(entry, sameSource)
                        .or(() -> entry.added() ? Optional.empty() : byVariant(example, kept));
                if (reason.isPresent()) {
                    found.add(new Redundant(entry, reason.get()));
                } else {
                    sameSource.add(entry);
                    kept.add(new Kept(entry, example));
                }
            });
        }
        return found;
    }

    private static Optional<String> bySameSource(MemoryEntry entry, List<MemoryEntry> sameSource) {
        return sameSource.stream()
                .filter(other -> other.target().equals(entry.target()))
                .map(other -> "repeated by " + other.name())
                .findFirst()
                .or(() -> sameSource.stream()
                        .filter(MemoryEntry::added)
                        .map(other -> "corrected by " + other.name())
                        .findFirst());
    }

    private Optional<String> byVariant(Example example, List<Kept> kept) {
        return kept.stream()
                .limit(NEIGHBOURS)
                .filter(other -> ClassSubstitution.of(
                                memory, targetLanguage, other.example, example.sourceWords(), UnaryOperator.identity())
                        .equals(Optional.of(example.target())))
                .map(other -> "follows from " + other.entry.name())
                .findFirst();
    }
}
