package bravo.mt.phrase.extract;

import bravo.mt.api.Parallel;

/**
 * How many extracted pairs, over all link sets, have each target phrase. It is looked up by the position and length of
 * any occurrence.
 */
final class TargetCounts {
    /** Counts below this are exact. Larger ones are kept as logarithms, to within 0.03%. */
    private static final int EXACT = 1 << 15;

    private static final double STEPS = 2048;

    private final char[] counts;
    private final ExtractionSettings settings;
    private final GlobalCounts globalCounts;

    TargetCounts(WordAlignedCorpus corpus, ExtractionSettings settings, GlobalCounts globalCounts, int threads) {
        this.globalCounts = globalCounts;
        this.settings = settings;
        counts = new char[Math.multiplyExact(corpus.target().size(), settings.maxLength())];
        WordPositionIndex index = new WordPositionIndex(corpus.target());
        Parallel.forEach(index.blocks().count(), threads, block -> {
            ConsistentSpans consistentSpans = new ConsistentSpans(corpus.swapped(), settings.maxLength());
            for (int word : index.blocks().words(block)) {
                count(index.occurrences(word), GlobalCounts.TARGET_PHRASE, consistentSpans);
            }
        });
    }

    /** Passes this shard's counts to {@code globalCounts}, and keeps nothing. */
    static void report(WordAlignedCorpus corpus, ExtractionSettings settings, GlobalCounts globalCounts) {
        new TargetCounts(corpus, settings, globalCounts, 1);
    }

    int of(int start, int length) {
        int stored = counts[start * settings.maxLength() + length - 1];
        return stored < EXACT ? stored : (int) (EXACT * Math.exp((stored - EXACT) / STEPS));
    }

    private void count(PhraseOccurrences phrase, long prefix, ConsistentSpans consistentSpans) {
        long sum = 0;
        for (int i = 0; i < phrase.count(); i++) {
            for (int linkSet = 0; linkSet < settings.linkSets(); linkSet++) {
                if (consistentSpans.find(linkSet, phrase.start(i), phrase.start(i) + phrase.length() - 1)) {
                    sum += consistentSpans.spans();
                }
            }
        }
        long key = GlobalCounts.key(prefix, phrase.lastWord());
        sum = globalCounts.total(key, sum);
        char stored = (char) (sum < EXACT ? sum : EXACT + Math.round(Math.log((double) sum / EXACT) * STEPS));
        for (int i = 0; i < phrase.count(); i++) {
            counts[phrase.start(i) * settings.maxLength() + phrase.length() - 1] = stored;
        }
        if (phrase.length() < settings.maxLength()) {
            phrase.forEachLonger(longer -> count(longer, key, consistentSpans));
        }
    }
}
