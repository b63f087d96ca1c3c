package bravo.mt.ibm.hmm.table;

import bravo.mt.ibm.hmm.text.StemmedVocabulary;

/** The expected counts of a round: the sum of its shards'. */
public record HmmCounts(PairCountTable words, PairCountTable stems, DirectionCounts forward, DirectionCounts reverse) {
    /** No counts but those of these stems. */
    public static HmmCounts of(StemmedVocabulary source, StemmedVocabulary target, PairCountTable stems) {
        return new HmmCounts(
                new PairCountTable(0),
                stems,
                DirectionCounts.empty(target, source),
                DirectionCounts.empty(source, target));
    }
}
