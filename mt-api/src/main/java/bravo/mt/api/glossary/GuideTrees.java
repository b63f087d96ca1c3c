package bravo.mt.api.glossary;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import java.util.Optional;

/** An engine or a scorer that chooses translations by guide words, and can show how. */
public interface GuideTrees {
    /** The tree of a word or locution, if the corpus gave it more than one translation. */
    Optional<GuideTree> tree(Locution source);

    /** Has the trees choose for the aligned words of other pairs that have two or more common translations. */
    Errors test(Corpus corpus, AlignmentModel alignment);

    /**
     * How often the choice was not the aligned translation.
     *
     * @param words the choices that were made
     * @param commonest the errors of always choosing the commonest translation
     * @param guided the errors of the trees
     */
    record Errors(int words, int commonest, int guided) {
        /** The percentage of errors that the trees save. */
        public double saved() {
            return commonest == 0 ? 0 : 100.0 * (commonest - guided) / commonest;
        }
    }
}
