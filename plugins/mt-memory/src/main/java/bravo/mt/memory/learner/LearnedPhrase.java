package bravo.mt.memory.learner;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import java.util.BitSet;
import java.util.List;

/**
 * A translation option extracted from added pairs for a span of the input, with the links of the newest such pair. Its
 * freshness and closeness are the highest among those pairs; {@link RetrievedPair} defines both.
 */
final class LearnedPhrase implements Option {
    private final int[] positions;
    private final List<String> words;
    private final List<Link> links;
    private final AlignedAddedPair origin;

    private int count;
    private double weight;
    private double freshness;
    private double closeness;
    private boolean newest;

    LearnedPhrase(int[] positions, List<String> words, List<Link> links, AlignedAddedPair origin) {
        this.positions = positions;
        this.words = words;
        this.links = links;
        this.origin = origin;
    }

    void count(RetrievedPair retrieved, double share, boolean isNewest) {
        count++;
        weight += share;
        freshness = Math.max(freshness, retrieved.freshness());
        closeness = Math.max(closeness, retrieved.closeness());
        newest |= isNewest;
    }

    double weight() {
        return weight;
    }

    /** Whether the newest occurrence of the source phrase is translated this way. */
    boolean isNewest() {
        return newest;
    }

    /** Adds the features for an option, from any engine, that has the same source and target words as this phrase. */
    void scoreMatchingOption(Scores scores) {
        LearnerFeature.SEEN.add(scores, 1);
        LearnerFeature.SEEN_SPAN.add(scores, Math.log1p(count) * (positions.length - 1));
        LearnerFeature.SEEN_FRESH.add(scores, freshness);
    }

    void score(Scores scores) {
        BitSet sources = new BitSet();
        BitSet targets = new BitSet();
        for (Link link : links) {
            sources.set(link.source());
            targets.set(link.target());
        }
        LearnerFeature.PHRASE.add(scores, 1);
        LearnerFeature.COUNT.add(scores, Math.log(count));
        LearnerFeature.SPAN.add(scores, positions.length - 1);
        LearnerFeature.UNLINKED_SOURCE.add(scores, positions.length - sources.cardinality());
        LearnerFeature.UNLINKED_TARGET.add(scores, words.size() - targets.cardinality());
        LearnerFeature.NEWEST.add(scores, newest ? 1 : 0);
        LearnerFeature.FRESH.add(scores, freshness);
        LearnerFeature.CLOSE.add(scores, closeness);
    }

    @Override
    public int[] positions() {
        return positions;
    }

    @Override
    public List<String> words() {
        return words;
    }

    @Override
    public List<Link> links() {
        return links;
    }

    @Override
    public String note() {
        return (count == 1 ? "from the added pair: " : "seen " + count + " times, last in the added pair: ")
                + origin.example().source() + " → " + origin.example().target();
    }
}
