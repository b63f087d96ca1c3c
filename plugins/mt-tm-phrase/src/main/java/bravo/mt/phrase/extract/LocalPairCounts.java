package bravo.mt.phrase.extract;

import bravo.mt.phrase.table.PhrasePair;
import java.util.Arrays;

/** The counts of a phrase pair in the local corpus, with the occurrence that has the best lexical weights. */
final class LocalPairCounts extends PhrasePairCounts {
    private final WordAlignedCorpus corpus;
    private final int sourceLength;
    private final int length;
    private int lastOccurrence;
    private int bestLinkSet;
    private int bestSource;
    private int bestTarget;

    LocalPairCounts(WordAlignedCorpus corpus, int sourceLength, int length, int targetCount, int linkSets) {
        super(new int[CountLayout.MISSED + linkSets]);
        this.corpus = corpus;
        this.sourceLength = sourceLength;
        this.length = length;
        numbers[CountLayout.TARGET_COUNT] = targetCount;
    }

    /** Counts the pair at a source and a target position. All link sets of one occurrence must come together. */
    void count(int linkSet, int source, int target, float inverseLexical, float directLexical) {
        numbers[CountLayout.COUNT]++;
        if (source != lastOccurrence) {
            numbers[CountLayout.OCCURRENCES]++;
        }
        numbers[CountLayout.MISSED + linkSet]++;
        lastOccurrence = source;
        if (improves(inverseLexical + directLexical)) {
            numbers[CountLayout.INVERSE_LEXICAL] = Math.round(-inverseLexical / CountLayout.UNIT);
            numbers[CountLayout.DIRECT_LEXICAL] = Math.round(-directLexical / CountLayout.UNIT);
            bestLinkSet = linkSet;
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
            int first = corpus.source().firstLink(bestLinkSet, bestSource + i) - bestTarget;
            for (int linkMask = corpus.source().linkMask(bestLinkSet, bestSource + i);
                    linkMask != 0;
                    linkMask &= linkMask - 1) {
                links[linked++] = PhrasePair.link(i, first + Integer.numberOfTrailingZeros(linkMask));
            }
        }
        return new PhrasePair(words, Arrays.copyOf(links, linked), numbers);
    }
}
