package bravo.mt.corpus;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;

/** A set of source sentences and one of target sentences, by hashes that ignore case, spacing and punctuation. */
public final class SentenceSet {
    private final LongSet sources = new LongOpenHashSet();
    private final LongSet targets = new LongOpenHashSet();

    public static SentenceSet of(RawBitext text) {
        List<LineProfiles> sides = LineProfiles.both(text, 1);
        SentenceSet sentences = new SentenceSet();
        for (int pair = 0; pair < text.size(); pair++) {
            sentences.add(sides.get(0).sentence[pair], sides.get(1).sentence[pair]);
        }
        return sentences;
    }

    void add(long source, long target) {
        sources.add(source);
        targets.add(target);
    }

    /** Whether either sentence of a pair is here. */
    boolean shares(long source, long target) {
        return sources.contains(source) || targets.contains(target);
    }
}
