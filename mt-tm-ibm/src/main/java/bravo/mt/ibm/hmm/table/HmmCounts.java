package bravo.mt.ibm.hmm.table;

import bravo.mt.ibm.hmm.text.StemmedVocabulary;

/** The expected counts of a round: the sum of its shards'. */
public record HmmCounts(PairCountTable words, PairCountTable stems, DirectionCounts forward, DirectionCounts reverse) {
    /** Counts that are all zero, except for the given table of stem pairs. */
    public static HmmCounts of(StemmedVocabulary source, StemmedVocabulary target, PairCountTable stems) {
        return new HmmCounts(
                new PairCountTable(0),
                stems,
                DirectionCounts.empty(target, source),
                DirectionCounts.empty(source, target));
    }
}
