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

/**
 * Retrieves the added pairs that share words with one input sentence, and collects how they translate each of its
 * phrases.
 */
final class AddedPairEvidence {
    private static final int MAX_PHRASE_LENGTH = 10;

    private final Map<Integer, Optional<RetrievedPair>> retrievedPairs = new LinkedHashMap<>();
    /** Indexed by a phrase's first position and its length minus 1; null if no added pair has the phrase. */
    private final @Nullable SourcePhraseStatistics[][] allPhraseStatistics;

    private final DomainSimilarity domainSimilarity;

    AddedPairEvidence(List<String> input, Memory memory, AddedPairCache addedPairs, int limit) {
        allPhraseStatistics = new SourcePhraseStatistics[input.size()][MAX_PHRASE_LENGTH];
        Set<String> longWords = input.stream().filter(RetrievedPair::isLong).collect(Collectors.toSet());
        int trained = memory.trained();
        int newest = memory.end() - 1;
        domainSimilarity = new DomainSimilarity(trained, newest + 1 - trained, addedPairs.relativeLength(), limit);
        for (Chunk chunk : memory.chunks(input, 1, limit)) {
            List<String> words = input.subList(chunk.from(), chunk.to());
            if (words.size() > MAX_PHRASE_LENGTH) {
                continue;
            }
            List<Chunk.Occurrence> added = chunk.occurrences().stream()
                    .filter(occurrence -> occurrence.example() >= trained)
                    .toList();
            // A list that reached the limit may have lost training pairs to newer added pairs, so the phrase is taken
            // to be as frequent in training as the limit.
            int all = chunk.occurrences().size();
            domainSimilarity.count(chunk, added.size());
            SourcePhraseStatistics phrase = new SourcePhraseStatistics(
                    input, chunk.from(), chunk.to(), all == limit ? limit : all - added.size());
            for (Chunk.Occurrence occurrence : added) {
                retrievedPairs
                        .computeIfAbsent(
                                occurrence.example(),
                                number -> addedPairs.get(number).map(each -> RetrievedPair.of(each, newest, longWords)))
                        .ifPresent(retrieved -> phrase.count(retrieved, occurrence.position()));
            }
            if (phrase.isAttested()) {
                allPhraseStatistics[chunk.from()][words.size() - 1] = phrase;
            }
        }
    }

    /** See {@link DomainSimilarity#degree}. */
    double domainSimilarity() {
        return domainSimilarity.degree();
    }

    List<RetrievedPair> retrievedPairs() {
        return retrievedPairs.values().stream().flatMap(Optional::stream).toList();
    }

    List<SourcePhraseStatistics> allPhraseStatistics() {
        return Stream.of(allPhraseStatistics)
                .flatMap(Stream::of)
                .filter(Objects::nonNull)
                .toList();
    }

    Optional<SourcePhraseStatistics> phraseStatistics(int from, int length) {
        return length > MAX_PHRASE_LENGTH
                ? Optional.empty()
                : Optional.ofNullable(allPhraseStatistics[from][length - 1]);
    }
}
