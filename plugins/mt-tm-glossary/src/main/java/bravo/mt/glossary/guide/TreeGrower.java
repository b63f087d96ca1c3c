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

    /** What a question must save on held-out examples, in nats; with less, trees fill with questions that had luck. */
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
    static Node grow(List<Example> training, List<Example> heldOut, int outcomes) {
        double[] prior = Node.prior(Example.count(training, outcomes));
        Node root = new TreeGrower(outcomes, training.size()).node(training, heldOut, prior, 0);
        heldOut.forEach(root::add);
        return root;
    }

    private Node node(List<Example> training, List<Example> heldOut, double[] parent, int depth) {
        int[] counts = Example.count(training, outcomes);
        if (depth == DEPTH || heldOut.isEmpty()) {
            return Node.leaf(counts);
        }
        double[] own = Node.smooth(counts, parent);
        Candidates candidates = new Candidates(training, outcomes, xLogX);
        IntList questions = new IntArrayList();
        List<Node> children = new ArrayList<>();
        List<Example> rest = training;
        List<Example> heldRest = heldOut;
        for (int pruned = 0; pruned < PATIENCE; pruned++) {
            int question = candidates.takeBest();
            if (question == Candidates.NONE) {
                break;
            }
            List<Example> yes = Example.where(rest, question, true);
            List<Example> heldYes = Example.where(heldRest, question, true);
            double saved = logLikelihood(Example.count(yes, outcomes), own, heldYes)
                    - logLikelihood(candidates.remaining(), own, heldYes);
            if (saved > QUESTION_COST) {
                questions.add(question);
                children.add(node(yes, heldYes, own, depth + 1));
                candidates.remove(yes);
                rest = Example.where(rest, question, false);
                heldRest = Example.where(heldRest, question, false);
                pruned = -1;
            }
        }
        if (questions.isEmpty()) {
            return Node.leaf(counts);
        }
        children.add(Node.leaf(candidates.remaining()));
        return new Node(counts, questions.toIntArray(), children);
    }

    private static double logLikelihood(int[] counts, double[] parent, List<Example> examples) {
        double[] probabilities = Node.smooth(counts, parent);
        double sum = 0;
        for (Example example : examples) {
            sum += StrictMath.log(probabilities[example.outcome()]);
        }
        return sum;
    }
}
