package bravo.mt.glossary.guide;

import bravo.mt.api.glossary.GuideTree;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The decision tree of one word or locution.
 *
 * @param translations the outcomes, commonest first; one more stands for all other translations
 */
record DecisionTree(List<Locution> translations, DecisionNode root) {
    private static final double COMMON_SHARE = 0.1;
    private static final int COMMON_COUNT = 5;

    /** The distribution without context. */
    double[] prior() {
        return DecisionNode.smooth(root.counts(), DecisionNode.prior(root.counts()));
    }

    int outcome(Locution translation) {
        int outcome = translations.indexOf(translation);
        return outcome < 0 ? translations.size() : outcome;
    }

    /** Whether two translations each make up a tenth of the occurrences that have any, and five or more. */
    boolean isAmbiguous() {
        int[] counts = root.counts();
        int aligned = nonEmptyOutcomes().map(each -> counts[each]).sum() + counts[translations.size()];
        return nonEmptyOutcomes()
                        .filter(each -> counts[each] >= Math.max(COMMON_COUNT, COMMON_SHARE * aligned))
                        .count()
                >= 2;
    }

    /** The most probable translation that has words. */
    Locution best(double[] probabilities) {
        return translations.get(nonEmptyOutcomes()
                .reduce((a, b) -> probabilities[b] > probabilities[a] ? b : a)
                .orElseThrow());
    }

    GuideTree describe(Vocabulary vocabulary) {
        return describe(root, DecisionNode.prior(root.counts()), vocabulary);
    }

    private GuideTree describe(DecisionNode node, double[] parent, Vocabulary vocabulary) {
        double[] own = DecisionNode.smooth(node.counts(), parent);
        List<GuideTree.Branch> branches = new ArrayList<>();
        for (DecisionNode child : node.children()) {
            String question = branches.size() == node.questions().length
                    ? "otherwise"
                    : "if " + GuideWordPosition.describe(node.questions()[branches.size()], vocabulary);
            branches.add(new GuideTree.Branch(question, describe(child, own, vocabulary)));
        }
        List<GuideTree.Choice> choices = IntStream.range(0, own.length)
                .mapToObj(each -> new GuideTree.Choice(name(each), own[each]))
                .sorted(Comparator.comparingDouble(GuideTree.Choice::probability)
                        .reversed())
                .toList();
        return new GuideTree(Arrays.stream(node.counts()).sum(), choices, branches);
    }

    private String name(int outcome) {
        return outcome == translations.size() ? "<other>" : Locutions.spell(translations.get(outcome));
    }

    private IntStream nonEmptyOutcomes() {
        return IntStream.range(0, translations.size())
                .filter(each -> !translations.get(each).runs().isEmpty());
    }
}
