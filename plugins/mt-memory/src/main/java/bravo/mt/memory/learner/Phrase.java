package bravo.mt.memory.learner;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import java.util.BitSet;
import java.util.List;

/** A translation that added pairs give to a run of input words, with the links of the newest of those pairs. */
final class Phrase implements Option {
    private final int[] positions;
    private final List<String> words;
    private final List<Link> links;
    private final Precedent origin;

    private int count;
    private double weight;
    private double freshness;
    private double closeness;
    private boolean newest;

    Phrase(int[] positions, List<String> words, List<Link> links, Precedent origin) {
        this.positions = positions;
        this.words = words;
        this.links = links;
        this.origin = origin;
    }

    void count(Witness witness, double share, boolean isNewest) {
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
        Signal.SEEN.add(scores, 1);
        Signal.SEEN_SPAN.add(scores, Math.log1p(count) * (positions.length - 1));
        Signal.SEEN_FRESH.add(scores, freshness);
    }

    void score(Scores scores) {
        BitSet sources = new BitSet();
        BitSet targets = new BitSet();
        for (Link link : links) {
            sources.set(link.source());
            targets.set(link.target());
        }
        Signal.PHRASE.add(scores, 1);
        Signal.COUNT.add(scores, Math.log(count));
        Signal.SPAN.add(scores, positions.length - 1);
        Signal.UNLINKED_SOURCE.add(scores, positions.length - sources.cardinality());
        Signal.UNLINKED_TARGET.add(scores, words.size() - targets.cardinality());
        Signal.NEWEST.add(scores, newest ? 1 : 0);
        Signal.FRESH.add(scores, freshness);
        Signal.CLOSE.add(scores, closeness);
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
