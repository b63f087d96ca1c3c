package bravo.mt.memory.learner;

import bravo.mt.api.memory.Chunk;
import bravo.mt.api.memory.Memory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The added pairs that share words with one sentence, and how they translate each run of its words. */
final class AddedPairEvidence {
    private static final int LONGEST = 10;

    private final Map<Integer, Optional<RetrievedPair>> witnesses = new LinkedHashMap<>();
    /** By first position, and then by length less 1. */
    private final @Nullable SourcePhraseStatistics[][] usages;

    private final DomainSimilarity kinship;

    AddedPairEvidence(List<String> input, Memory memory, AddedPairCache precedents, int limit) {
        usages = new SourcePhraseStatistics[input.size()][LONGEST];
        Set<String> longWords = input.stream().filter(RetrievedPair::isLong).collect(Collectors.toSet());
        int trained = memory.trained();
        int newest = memory.end() - 1;
        kinship = new DomainSimilarity(trained, newest + 1 - trained, precedents.relativeLength(), limit);
        for (Chunk chunk : memory.chunks(input, 1, limit)) {
            List<String> words = input.subList(chunk.from(), chunk.to());
            if (words.size() > LONGEST) {
                continue;
            }
            List<Chunk.Occurrence> added = chunk.occurrences().stream()
                    .filter(occurrence -> occurrence.example() >= trained)
                    .toList();
            // Added pairs crowd the training pairs out of a full list, and then the phrase is common.
            int all = chunk.occurrences().size();
            kinship.count(chunk, added.size());
            SourcePhraseStatistics usage = new SourcePhraseStatistics(
                    input, chunk.from(), chunk.to(), all == limit ? limit : all - added.size());
            for (Chunk.Occurrence occurrence : added) {
                witnesses
                        .computeIfAbsent(
                                occurrence.example(),
                                number -> precedents.get(number).map(each -> RetrievedPair.of(each, newest, longWords)))
                        .ifPresent(witness -> usage.count(witness, occurrence.position()));
            }
            if (usage.isAttested()) {
                usages[chunk.from()][words.size() - 1] = usage;
            }
        }
    }

    /** See {@link DomainSimilarity#degree}. */
    double kinship() {
        return kinship.degree();
    }

    List<RetrievedPair> witnesses() {
        return witnesses.values().stream().flatMap(Optional::stream).toList();
    }

    List<SourcePhraseStatistics> usages() {
        return Stream.of(usages).flatMap(Stream::of).filter(Objects::nonNull).toList();
    }

    Optional<SourcePhraseStatistics> usage(int from, int length) {
        return length > LONGEST ? Optional.empty() : Optional.ofNullable(usages[from][length - 1]);
    }
}
