package bravo.mt.ibm.em;

import bravo.mt.api.Parallel;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.model.IbmModel;
import bravo.mt.ibm.model.LinkConversions;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The model of the previous stage in a chain, applied to the corpus of the stage that it initializes. */
final class PreviousModel {
    private final AlignmentModel model;
    private final Corpus corpus;
    private final CorpusAlignment alignment;

    PreviousModel(AlignmentModel model, Corpus corpus) {
        this.model = model;
        this.corpus = corpus;
        alignment = model.over(corpus);
    }

    /** The model, if its tables can be taken over as they are. */
    Optional<IbmModel> tables() {
        return model instanceof IbmModel ours && ours.sharesIdsWith(corpus) ? Optional.of(ours) : Optional.empty();
    }

    /**
     * A pair's link probabilities, as in {@link bravo.mt.ibm.model3.IndexedSentencePair}, unless it is too long for
     * them.
     */
    Optional<double[]> posteriors(int pair) {
        return Math.max(corpus.source().length(pair), corpus.target().length(pair)) > model.maxLength()
                ? Optional.empty()
                : Optional.of(LinkConversions.posteriors(alignment.probabilities(pair)));
    }

    /** Where hill climbing starts in each pair: from the best alignment of the latest model outside the IBM family. */
    List<int[]> starts(int threads) {
        AlignmentModel guide =
                model instanceof FertilityModel fertile ? fertile.guide() : model instanceof IbmModel ? null : model;
        return guide == null
                ? Collections.nCopies(corpus.size(), new int[0])
                : Parallel.map(
                        corpus.size(),
                        threads,
                        pair -> LinkConversions.producers(
                                guide,
                                corpus.source().words(pair),
                                corpus.target().words(pair)));
    }
}
