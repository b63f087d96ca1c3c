package bravo.mt.phrase.engine;

import bravo.mt.api.align.Link;
import bravo.mt.api.text.Verbatim;
import java.util.List;

/**
 * A translation that is ready to be proposed wherever its source phrase stands.
 *
 * @param scores the values of the estimator's features
 * @param previous the scores of the orientations towards the previous phrase, as {@link LexicalizedReordering#pack}
 *     gives them
 * @param next the same towards the next phrase
 * @param unknown whether it is an input word that is carried through for want of a translation
 */
record TargetPhrase(List<String> words, List<Link> links, float[] scores, int previous, int next, boolean unknown) {
    private static final List<Link> ONE_LINK = List.of(new Link(0, 0));

    /** An input word that is copied to the output. */
    static TargetPhrase copy(String word) {
        return new TargetPhrase(
                List.of(word),
                ONE_LINK,
                new float[0],
                LexicalizedReordering.USUAL,
                LexicalizedReordering.USUAL,
                !Verbatim.is(word));
    }
}
