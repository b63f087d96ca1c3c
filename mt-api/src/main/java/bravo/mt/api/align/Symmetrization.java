package bravo.mt.api.align;

import java.util.List;

/** Ways to make one set of links out of those of the two directions (Och and Ney 2003; Koehn et al. 2005). */
public enum Symmetrization {
    /** The links that both directions have. */
    INTERSECTION,
    /** The links that either direction has. */
    UNION,
    /**
     * The intersection, grown by those links of the union that touch a kept link, even at a corner, and have a word
     * still without one; and then by those whose words are both without, the forward ones first.
     */
    GROW_DIAG_FINAL_AND;

    /** Combines two lists in any order, both source first. The result is ordered by source word, then target word. */
    public List<Link> combine(List<Link> forward, List<Link> reverse) {
        LinkGrid grid = new LinkGrid(forward, reverse);
        switch (this) {
            case INTERSECTION -> grid.keepShared();
            case UNION -> grid.keepAll();
            case GROW_DIAG_FINAL_AND -> {
                grid.keepShared();
                grid.growDiagonally();
                grid.keepBetweenFreeWords();
            }
        }
        return grid.kept();
    }
}
