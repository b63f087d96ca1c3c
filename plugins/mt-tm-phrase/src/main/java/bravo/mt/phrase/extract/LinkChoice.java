package bravo.mt.phrase.extract;

import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.align.Symmetrization;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A way to get links from an alignment model. */
public enum LinkChoice {
    /** Those that the aligner itself holds best. */
    BEST,
    /** Those whose probability, as the geometric mean of both directions, is above a threshold. */
    POSTERIOR,
    INTERSECTION,
    UNION,
    GROW_DIAG_FINAL_AND;

    List<Link> links(Supplier<List<Link>> best, LinkProbabilities probabilities, double threshold) {
        return switch (this) {
            case BEST -> best.get();
            case POSTERIOR -> above(probabilities, threshold);
            case INTERSECTION, UNION, GROW_DIAG_FINAL_AND ->
                Symmetrization.valueOf(name()).combine(probabilities.forwardLinks(), probabilities.reverseLinks());
        };
    }

    private static List<Link> above(LinkProbabilities probabilities, double threshold) {
        List<Link> links = new ArrayList<>();
        for (int source = 0; source < probabilities.sourceLength(); source++) {
            for (int target = 0; target < probabilities.targetLength(); target++) {
                if (probabilities.both(source, target) > threshold) {
                    links.add(new Link(source, target));
                }
            }
        }
        return links;
    }
}
