package bravo.mt.memory.learner;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Lexical weighting by the added pairs, in both directions. It reaches phrases that no added pair has as a whole. */
final class LexicalWeighting {
    /** The support of a target word that no occurrence has. */
    private static final double FLOOR = 0.05;

    private final List<SourceWordStatistics> habits;
    private final TargetWordStatistics familiarity;
    private final Map<String, Boolean> contents = new HashMap<>();

    LexicalWeighting(List<String> input, AddedPairEvidence evidence, TargetWordStatistics familiarity) {
        this.familiarity = familiarity;
        habits = IntStream.range(0, input.size())
                .mapToObj(at -> evidence.usage(at, 1)
                        .map(usage -> new SourceWordStatistics(input.get(at), usage.sightings(), usage.trained()))
                        .orElseGet(() -> new SourceWordStatistics(input.get(at), List.of(), 0)))
                .toList();
    }

    void judge(Option option, Scores scores) {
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
            habits.get(positions[at]).judge(words, sources.get(at), scores);
            confidence += habits.get(positions[at]).confidence() / positions.length;
        }
        for (int at = 0; at < words.size(); at++) {
            double support = 0;
            for (int position : positions) {
                support = Math.max(support, habits.get(position).support(words.get(at)));
            }
            boolean content = contents.computeIfAbsent(words.get(at), familiarity::isContent);
            (content ? LearnerFeature.CONTENT_SUPPORT : LearnerFeature.GRAMMAR_SUPPORT).add(scores, support);
            (content ? LearnerFeature.CONTENT_LEXICAL : LearnerFeature.GRAMMAR_LEXICAL)
                    .add(scores, confidence * Math.log(support + FLOOR));
            if (content) {
                LearnerFeature.COOCCURS.add(scores, cooccurrence(positions, words.get(at)));
            }
            LearnerFeature.INSERTED.add(scores, targets.get(at) ? 0 : 1 - support);
        }
    }

    private double cooccurrence(int[] positions, String word) {
        double most = 0;
        for (int position : positions) {
            most = Math.max(most, habits.get(position).cooccurrence(word));
        }
        return most;
    }

    /**
     * How firmly the added pairs keep the words on both sides of a cut in order; see
     * {@link SourceWordStatistics#order}.
     */
    double order(int position) {
        return position == 0 || position == habits.size()
                ? 0
                : habits.get(position - 1).order();
    }
}
