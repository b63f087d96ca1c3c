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

/**
 * Section 9's removal of redundancy, as a condensed nearest-neighbour rule: from newest to oldest, a pair goes
 * if a pair that stays repeats it, corrects it, or gives it by a change of class members.
 */
record RedundancyPruner(Memory memory, String targetLanguage) {
    /** How many of the newest pairs that stay a pair is compared with, among those with its pattern of words. */
    private static final int NEIGHBOURS = 200;

    List<Redundant> find(Job job) {
        List<Redundant> found = new ArrayList<>();
        int end = memory.end();
        BitSet seen = new BitSet();
        try (Job.Progress progress = job.start("comparing the pairs", end)) {
            for (int index = end - 1; index >= 0; index--) {
                if (!seen.get(index)) {
                    List<Integer> family = memory.example(index)
                            .map(example -> memory.wholeMatches(example.sourceWords(), end))
                            .orElse(List.of());
                    family.forEach(seen::set);
                    found.addAll(family.size() > 1 ? condense(family) : List.of());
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
                List<MemoryEntry> twins =
                        bySource.computeIfAbsent(ExampleFactory.normalized(entry.source()), key -> new ArrayList<>());
                // An added pair must come back whatever else is added or removed, so no variant stands in for it.
                Optional<String> reason =
                        byTwin(entry, twins).or(() -> entry.added() ? Optional.empty() : byVariant(example, kept));
                if (reason.isPresent()) {
                    found.add(new Redundant(entry, reason.get()));
                } else {
                    twins.add(entry);
                    kept.add(new Kept(entry, example));
                }
            });
        }
        return found;
    }

    private static Optional<String> byTwin(MemoryEntry entry, List<MemoryEntry> twins) {
        return twins.stream()
                .filter(twin -> twin.target().equals(entry.target()))
                .map(twin -> "repeated by " + twin.name())
                .findFirst()
                .or(() -> twins.stream()
                        .filter(MemoryEntry::added)
                        .map(twin -> "corrected by " + twin.name())
                        .findFirst());
    }

    private Optional<String> byVariant(Example example, List<Kept> kept) {
        return kept.stream()
                .limit(NEIGHBOURS)
                .filter(other -> ClassSubstitution.of(memory, targetLanguage, other.example, example.sourceWords())
                        .equals(Optional.of(example.target())))
                .map(other -> "follows from " + other.entry.name())
                .findFirst();
    }
}
