package bravo.mt.api.glossary;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import java.util.Optional;

/**
 * An engine or a scorer that chooses among the translations of a word with a decision tree, whose questions are about
 * other words of the sentence (<em>guide words</em>), and that can show its trees.
 */
public interface GuideTrees {
    /** The tree of a word or locution, if the corpus gave it more than one translation. */
    Optional<GuideTree> tree(Locution source);

    /** Tests the trees on held-out pairs: on each aligned word that has two or more common translations. */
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
