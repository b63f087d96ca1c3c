package bravo.mt.api.align;

import java.util.List;

/** A model at work on one corpus, whose pairs are counted from 0. Each call aligns anew. Safe for many threads. */
public interface CorpusAlignment {
    /** What {@link AlignmentModel#align} gives for the pair. */
    List<Link> links(int pair);

    /** What {@link AlignmentModel#probabilities} gives for the pair. */
    LinkProbabilities probabilities(int pair);
}
