package bravo.mt.pipeline.corpus;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;

/** A set of source sentences and one of target sentences. */
final class SentenceSet {
    private final LongSet sources = new LongOpenHashSet();
    private final LongSet targets = new LongOpenHashSet();

    static SentenceSet of(Bitext text) {
        List<Side> sides = Side.both(text, 1);
        SentenceSet sentences = new SentenceSet();
        for (int pair = 0; pair < text.size(); pair++) {
            sentences.add(sides.get(0), sides.get(1), pair);
        }
        return sentences;
    }

    void add(Side source, Side target, int pair) {
        sources.add(source.sentence[pair]);
        targets.add(target.sentence[pair]);
    }

    /** Whether either sentence of a pair is here. */
    boolean shares(Side source, Side target, int pair) {
        return sources.contains(source.sentence[pair]) || targets.contains(target.sentence[pair]);
    }
}
