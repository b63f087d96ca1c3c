package bravo.mt.memory.learner;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import java.util.BitSet;
import java.util.List;

/** A translation that added pairs give to a run of input words, with the links of the newest of those pairs. */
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

    void count(RetrievedPair witness, double share, boolean isNewest) {
        count++;
        weight += share;
        freshness = Math.max(freshness, witness.freshness());
        closeness = Math.max(closeness, witness.closeness());
        newest |= isNewest;
    }

    double weight() {
        return weight;
    }

    /** Whether the newest occurrence of its source has it. */
    boolean isNewest() {
        return newest;
    }

    /** Gives the features of any engine's option with the same words. */
    void confirm(Scores scores) {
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
