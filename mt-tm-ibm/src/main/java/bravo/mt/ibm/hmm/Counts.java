package bravo.mt.ibm.hmm;

/** The expected counts of a round: the sum of its shards'. */
record Counts(PairTable words, PairTable stems, DirectionCounts forward, DirectionCounts reverse) {
    /** No counts but those of these stems. */
    static Counts of(Language source, Language target, PairTable stems) {
        return new Counts(
                new PairTable(0), stems, DirectionCounts.empty(target, source), DirectionCounts.empty(source, target));
    }
}
