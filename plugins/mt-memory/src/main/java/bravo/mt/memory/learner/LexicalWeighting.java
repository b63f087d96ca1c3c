package bravo.mt.memory.learner;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Lexical weighting by the added pairs, in both directions. It works word by word, so it also scores phrases that no
 * added pair has as a whole.
 */
final class LexicalWeighting {
    /** Added to a target word's support, so that a support of 0 has a finite logarithm. */
    private static final double SUPPORT_FLOOR = 0.05;

    private final List<SourceWordStatistics> wordStatistics;
    private final TargetWordStatistics targetStatistics;
    private final Map<String, Boolean> isContentCache = new HashMap<>();

    LexicalWeighting(List<String> input, AddedPairEvidence evidence, TargetWordStatistics targetStatistics) {
        this.targetStatistics = targetStatistics;
        wordStatistics = IntStream.range(0, input.size())
                .mapToObj(at -> evidence.phraseStatistics(at, 1)
                        .map(phrase ->
                                new SourceWordStatistics(input.get(at), phrase.occurrences(), phrase.trainingCount()))
                        .orElseGet(() -> new SourceWordStatistics(input.get(at), List.of(), 0)))
                .toList();
    }

    void scoreOption(Option option, Scores scores) {
        BitSet sources = new BitSet();
        BitSet targets = new BitSet();
        for (Link link : option.links()) {
            sources.set(link.source());
            targets.set(link.target());
        }
        int[] positions = option.positions();
        List<String> words = option.words();
        double confidence = 0;
        for (int at = 0; at < positions.length; at++) {
            wordStatistics.get(positions[at]).scoreOption(words, sources.get(at), scores);
            confidence += wordStatistics.get(positions[at]).confidence() / positions.length;
        }
        for (int at = 0; at < words.size(); at++) {
            double support = 0;
            for (int position : positions) {
                support = Math.max(support, wordStatistics.get(position).support(words.get(at)));
            }
            boolean content = isContentCache.computeIfAbsent(words.get(at), targetStatistics::isContent);
            (content ? LearnerFeature.CONTENT_SUPPORT : LearnerFeature.GRAMMAR_SUPPORT).add(scores, support);
            (content ? LearnerFeature.CONTENT_LEXICAL : LearnerFeature.GRAMMAR_LEXICAL)
                    .add(scores, confidence * Math.log(support + SUPPORT_FLOOR));
            if (content) {
                LearnerFeature.COOCCURS.add(scores, cooccurrence(positions, words.get(at)));
            }
            LearnerFeature.INSERTED.add(scores, targets.get(at) ? 0 : 1 - support);
        }
    }

    private double cooccurrence(int[] positions, String word) {
        double most = 0;
        for (int position : positions) {
            most = Math.max(most, wordStatistics.get(position).cooccurrence(word));
        }
        return most;
    }

    /** The {@link SourceWordStatistics#monotonicity} of the boundary before an input position; 0 at either end. */
    double monotonicity(int position) {
        return position == 0 || position == wordStatistics.size()
                ? 0
                : wordStatistics.get(position - 1).monotonicity();
    }
}
