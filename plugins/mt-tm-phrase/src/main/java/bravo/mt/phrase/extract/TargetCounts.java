package bravo.mt.phrase.extract;

import bravo.mt.api.Parallel;

/** How many pairs, in all views, have each target phrase. The count stands at every place where the phrase does. */
final class TargetCounts {
    /** Counts below this are exact. Larger ones are kept as logarithms, to within 0.03%. */
    private static final int EXACT = 1 << 15;

    private static final double STEPS = 2048;

    private final char[] counts;
    private final ExtractionSettings settings;
    private final GlobalCounts tally;

    TargetCounts(WordAlignedCorpus corpus, ExtractionSettings settings, GlobalCounts tally, int threads) {
        this.tally = tally;
        this.settings = settings;
        counts = new char[Math.multiplyExact(corpus.target().size(), settings.maxLength())];
        WordPositionIndex index = new WordPositionIndex(corpus.target());
        Parallel.forEach(index.blocks().count(), threads, block -> {
            ConsistentSpans projection = new ConsistentSpans(corpus.swapped(), settings.maxLength());
            for (int word : index.blocks().words(block)) {
                count(index.occurrences(word), GlobalCounts.TARGET_PHRASE, projection);
            }
        });
    }

    /** Only tells a tally the counts. */
    static void report(WordAlignedCorpus corpus, ExtractionSettings settings, GlobalCounts tally) {
        new TargetCounts(corpus, settings, tally, 1);
    }

    int of(int start, int length) {
        int stored = counts[start * settings.maxLength() + length - 1];
        return stored < EXACT ? stored : (int) (EXACT * Math.exp((stored - EXACT) / STEPS));
    }

    private void count(PhraseOccurrences phrase, long prefix, ConsistentSpans projection) {
        long sum = 0;
        for (int i = 0; i < phrase.count(); i++) {
            for (int view = 0; view < settings.views(); view++) {
                if (projection.find(view, phrase.start(i), phrase.start(i) + phrase.length() - 1)) {
                    sum += projection.spans();
                }
            }
        }
        long key = GlobalCounts.key(prefix, phrase.lastWord());
        sum = tally.total(key, sum);
        char stored = (char) (sum < EXACT ? sum : EXACT + Math.round(Math.log((double) sum / EXACT) * STEPS));
        for (int i = 0; i < phrase.count(); i++) {
            counts[phrase.start(i) * settings.maxLength() + phrase.length() - 1] = stored;
        }
        if (phrase.length() < settings.maxLength()) {
            phrase.forEachLonger(longer -> count(longer, key, projection));
        }
    }
}
