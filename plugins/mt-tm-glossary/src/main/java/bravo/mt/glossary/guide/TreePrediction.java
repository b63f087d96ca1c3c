package bravo.mt.glossary.guide;

import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** A decision tree's distribution over translations for one occurrence of its word or locution. */
public final class TreePrediction {
    private final DecisionTree tree;
    private final Vocabulary vocabulary;
    private final IntList path = new IntArrayList();
    private final double[] prior;
    private final double[] probabilities;

    TreePrediction(DecisionTree tree, Vocabulary vocabulary, int[] context) {
        this.tree = tree;
        this.vocabulary = vocabulary;
        prior = tree.prior();
        probabilities =
                tree.root().predict(context, DecisionNode.prior(tree.root().counts()), path::add);
    }

    /** ln P(e | f, context) - ln P(e | f). */
    public double gain(Locution translation) {
        int outcome = tree.outcome(translation);
        return StrictMath.log(probabilities[outcome] / prior[outcome]);
    }

    /** The guide words that were found, each as in {@code 'ne' is just before}. */
    public List<String> reasons() {
        return path.intStream()
                .mapToObj(question -> GuideWordPosition.describe(question, vocabulary))
                .toList();
    }

    Locution best() {
        return tree.best(probabilities);
    }
}
