package bravo.mt.glossary.guide;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/**
 * Grows a tree by mutual information (Breiman et al. 1984). A branch is pruned unless it makes the held-out
 * examples that reach it more probable. Its examples then stay in the node, for later questions.
 */
final class TreeGrower {
    private static final int DEPTH = 4;

    /** A node asks no more once this many branches in a row are pruned. */
    private static final int PATIENCE = 8;

    /** The held-out log likelihood, in nats, that a question must gain. With less, trees overfit. */
    private static final double QUESTION_COST = 1.5;

    private final int outcomes;
    private final double[] xLogX;

    private TreeGrower(int outcomes, int examples) {
        this.outcomes = outcomes;
        xLogX = new double[examples + 1];
        for (int x = 1; x <= examples; x++) {
            xLogX[x] = x * StrictMath.log(x);
        }
    }

    /** The pruned tree, with the counts of both sets of examples. */
    static DecisionNode grow(List<TreeExample> training, List<TreeExample> heldOut, int outcomes) {
        double[] prior = DecisionNode.prior(TreeExample.count(training, outcomes));
        DecisionNode root = new TreeGrower(outcomes, training.size()).node(training, heldOut, prior, 0);
        heldOut.forEach(root::add);
        return root;
    }

    private DecisionNode node(List<TreeExample> training, List<TreeExample> heldOut, double[] parent, int depth) {
        int[] counts = TreeExample.count(training, outcomes);
        if (depth == DEPTH || heldOut.isEmpty()) {
            return DecisionNode.leaf(counts);
        }
        double[] own = DecisionNode.smooth(counts, parent);
        CandidateQuestions candidates = new CandidateQuestions(training, outcomes, xLogX);
        IntList questions = new IntArrayList();
        List<DecisionNode> children = new ArrayList<>();
        List<TreeExample> rest = training;
        List<TreeExample> heldRest = heldOut;
        for (int pruned = 0; pruned < PATIENCE; pruned++) {
            int question = candidates.takeBest();
            if (question == CandidateQuestions.NONE) {
                break;
            }
            List<TreeExample> yes = TreeExample.where(rest, question, true);
            List<TreeExample> heldYes = TreeExample.where(heldRest, question, true);
            double saved = logLikelihood(TreeExample.count(yes, outcomes), own, heldYes)
                    - logLikelihood(candidates.remaining(), own, heldYes);
            if (saved > QUESTION_COST) {
                questions.add(question);
                children.add(node(yes, heldYes, own, depth + 1));
                candidates.remove(yes);
                rest = TreeExample.where(rest, question, false);
                heldRest = TreeExample.where(heldRest, question, false);
                pruned = -1;
            }
        }
        if (questions.isEmpty()) {
            return DecisionNode.leaf(counts);
        }
        children.add(DecisionNode.leaf(candidates.remaining()));
        return new DecisionNode(counts, questions.toIntArray(), children);
    }

    private static double logLikelihood(int[] counts, double[] parent, List<TreeExample> examples) {
        double[] probabilities = DecisionNode.smooth(counts, parent);
        double sum = 0;
        for (TreeExample example : examples) {
            sum += StrictMath.log(probabilities[example.outcome()]);
        }
        return sum;
    }
}
