package bravo.mt.glossary.guide;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A node of a decision tree. Most guide words are rare, so a binary tree would be a long chain of "no" branches. A node
 * holds such a chain as a decision list, in which the first question that holds is followed.
 *
 * @param counts how often each outcome reached the node
 * @param children one for each question, and a last one for the rest; none in a leaf
 */
record DecisionNode(int[] counts, int[] questions, List<DecisionNode> children) {
    /** The pseudo-count with which a child's counts are smoothed towards its parent's distribution. */
    private static final double PARENT_WEIGHT = 6;

    static DecisionNode leaf(int[] counts) {
        return new DecisionNode(counts, new int[0], List.of());
    }

    /** Counts, smoothed towards the distribution of the node above. */
    static double[] smooth(int[] counts, double[] parent) {
        double total = Arrays.stream(counts).sum() + PARENT_WEIGHT;
        double[] probabilities = new double[counts.length];
        Arrays.setAll(probabilities, each -> (counts[each] + PARENT_WEIGHT * parent[each]) / total);
        return probabilities;
    }

    /** The distribution that a root is smoothed towards: its own counts, with 0.1 added to each. */
    static double[] prior(int[] counts) {
        double total = Arrays.stream(counts).sum() + 0.1 * counts.length;
        return Arrays.stream(counts).mapToDouble(count -> (count + 0.1) / total).toArray();
    }

    /** The distribution in the leaf for a context, given as its questions. Reports those that lead there. */
    double[] predict(int[] context, double[] parent, IntConsumer path) {
        double[] own = smooth(counts, parent);
        for (int each = 0; each < questions.length; each++) {
            if (Arrays.binarySearch(context, questions[each]) >= 0) {
                path.accept(questions[each]);
                return children.get(each).predict(context, own, path);
            }
        }
        return children.isEmpty() ? own : children.get(questions.length).predict(context, own, path);
    }

    /** Counts one more example, here and on its way down. */
    void add(TreeExample example) {
        counts[example.outcome()]++;
        int child = 0;
        while (child < questions.length && !example.holds(questions[child])) {
            child++;
        }
        if (!children.isEmpty()) {
            children.get(child).add(example);
        }
    }

    void write(StoredOutput out) throws IOException {
        out.writeInts(counts);
        out.writeInts(questions);
        for (DecisionNode child : children) {
            child.write(out);
        }
    }

    static DecisionNode read(StoredInput in) throws IOException {
        int[] counts = in.readInts();
        int[] questions = in.readInts();
        List<DecisionNode> children = new ArrayList<>();
        while (questions.length > 0 && children.size() <= questions.length) {
            children.add(read(in));
        }
        return new DecisionNode(counts, questions, List.copyOf(children));
    }
}
