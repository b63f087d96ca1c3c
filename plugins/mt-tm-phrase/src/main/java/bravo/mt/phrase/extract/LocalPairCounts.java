package bravo.mt.phrase.extract;

import bravo.mt.phrase.table.PhrasePair;
import java.util.Arrays;

/** A translation of one source phrase while it is counted, with the place that has the best lexical weights. */
final class LocalPairCounts extends PhrasePairCounts {
    private final WordAlignedCorpus corpus;
    private final int sourceLength;
    private final int length;
    private int lastPlace;
    private int bestView;
    private int bestSource;
    private int bestTarget;

    LocalPairCounts(WordAlignedCorpus corpus, int sourceLength, int length, int targetCount, int views) {
        super(new int[CountLayout.MISSED + views]);
        this.corpus = corpus;
        this.sourceLength = sourceLength;
        this.length = length;
        numbers[CountLayout.TARGET_COUNT] = targetCount;
    }

    /** Counts the pair at a source and a target position. All views of one place must come together. */
    void count(int view, int source, int target, float inverseLexical, float directLexical) {
        numbers[CountLayout.COUNT]++;
        if (source != lastPlace) {
            numbers[CountLayout.PLACES]++;
        }
        numbers[CountLayout.MISSED + view]++;
        lastPlace = source;
        if (improves(inverseLexical + directLexical)) {
            numbers[CountLayout.INVERSE_LEXICAL] = Math.round(-inverseLexical / CountLayout.UNIT);
            numbers[CountLayout.DIRECT_LEXICAL] = Math.round(-directLexical / CountLayout.UNIT);
            bestView = view;
            bestSource = source;
            bestTarget = target;
        }
    }

    void countOrientation(int orientation) {
        numbers[CountLayout.ORIENTATIONS + orientation]++;
    }

    @Override
    PhrasePair pair() {
        int[] words = new int[length];
        for (int i = 0; i < length; i++) {
            words[i] = corpus.target().word(bestTarget + i);
        }
        byte[] links = new byte[sourceLength * length];
        int linked = 0;
        for (int i = 0; i < sourceLength; i++) {
            int first = corpus.source().firstLink(bestView, bestSource + i) - bestTarget;
            for (int near = corpus.source().linkMask(bestView, bestSource + i); near != 0; near &= near - 1) {
                links[linked++] = PhrasePair.link(i, first + Integer.numberOfTrailingZeros(near));
            }
        }
        return new PhrasePair(words, Arrays.copyOf(links, linked), numbers);
    }
}
