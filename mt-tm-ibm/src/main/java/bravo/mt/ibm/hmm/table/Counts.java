package bravo.mt.ibm.hmm.table;

import bravo.mt.ibm.hmm.text.Language;

/** The expected counts of a round: the sum of its shards'. */
public record Counts(PairTable words, PairTable stems, DirectionCounts forward, DirectionCounts reverse) {
    /** No counts but those of these stems. */
    public static Counts of(Language source, Language target, PairTable stems) {
        return new Counts(
                new PairTable(0), stems, DirectionCounts.empty(target, source), DirectionCounts.empty(source, target));
    }
}
