package bravo.mt.corpus.sentalign;

/** Scores beads: the log of how much likelier their sentences are as a bead than as unrelated text. */
interface BeadModel {
    /** The most sentences on one side of a bead. A bead has at most one more than this in all. */
    int MAX_SIDE = 5;

    /** The score of so many sentences from {@code source} and {@code target} on. One side may have none. */
    double score(int source, int sources, int target, int targets);

    /** The sum of two scores. */
    default BeadModel plus(BeadModel other) {
        return (source, sources, target, targets) ->
                score(source, sources, target, targets) + other.score(source, sources, target, targets);
    }
}
