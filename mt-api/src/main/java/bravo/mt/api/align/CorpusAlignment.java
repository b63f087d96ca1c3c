package bravo.mt.api.align;

import java.util.List;
import java.util.Optional;

/** A model at work on one corpus, whose pairs are counted from 0. Each call aligns anew. Safe for many threads. */
public interface CorpusAlignment {
    /** What {@link AlignmentModel#align} gives for the pair. */
    List<Link> links(int pair);

    /** What {@link AlignmentModel#probabilities} gives for the pair. */
    LinkProbabilities probabilities(int pair);

    /**
     * The links and the probabilities at once, from a model that gets both for the cost of one. A caller that may need
     * both asks for this first. By default it is empty, and each is computed only when it is asked for.
     */
    default Optional<Result> linksAndProbabilities(int pair) {
        return Optional.empty();
    }

    /** What {@link #links} and {@link #probabilities} give for one pair. */
    record Result(List<Link> links, LinkProbabilities probabilities) {}
}
