package bravo.mt.corpus.sentalign;

/** Scores a bead by log P(its sentences | they translate each other) - log P(its sentences | they are unrelated). */
interface BeadModel {
    /** The most sentences on one side of a bead. A bead has at most one more than this in all. */
    int MAX_SIDE = 5;

    /**
     * The score of the bead of {@code sources} sentences from {@code source} on, and {@code targets} sentences from
     * {@code target} on. One of the two counts may be 0.
     */
    double score(int source, int sources, int target, int targets);

    /** The sum of two scores. */
    default BeadModel plus(BeadModel other) {
        return (source, sources, target, targets) ->
                score(source, sources, target, targets) + other.score(source, sources, target, targets);
    }
}
