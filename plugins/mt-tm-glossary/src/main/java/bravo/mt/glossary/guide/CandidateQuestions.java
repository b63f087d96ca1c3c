package bravo.mt.glossary.guide;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;

/**
 * The questions that a node of a decision tree may ask, with the counts that give each one's information gain. An
 * outcome is a translation's number. The remaining examples are those that no earlier branch of the node has taken.
 */
final class CandidateQuestions {
    static final int NONE = -1;

    private static final int LEAST_EXAMPLES = 2;

    /** The least information gain of a question, in nats, summed over the examples. */
    private static final double LEAST_GAIN = 4;

    private final double[] xLogX;
    /** The number of remaining examples with each outcome. */
    private final int[] totals;

    private final int[] questions;
    private final Int2IntMap rows = new Int2IntOpenHashMap();

    /** The examples with question {@code questions[row]} and an outcome, at {@code row * outcomes + outcome}. */
    private final int[] counts;

    /** For each row, the number of remaining examples for which its question holds. */
    private final int[] sizes;

    /** Takes a table of x ln x, up to the number of examples. */
    CandidateQuestions(List<TreeExample> examples, int outcomes, double[] xLogX) {
        this.xLogX = xLogX;
        Int2IntOpenHashMap frequencies = new Int2IntOpenHashMap();
        for (TreeExample example : examples) {
            for (int question : example.questions()) {
                frequencies.addTo(question, 1);
            }
        }
        questions = frequencies
                .keySet()
                .intStream()
                .filter(question -> frequencies.get(question) >= LEAST_EXAMPLES)
                .sorted()
                .toArray();
        rows.defaultReturnValue(NONE);
        for (int question : questions) {
            rows.put(question, rows.size());
        }
        totals = new int[outcomes];
        sizes = new int[questions.length];
        counts = new int[questions.length * outcomes];
        examples.forEach(example -> count(example, 1));
    }

    /** How many of the remaining examples have each outcome. */
    int[] remaining() {
        return totals.clone();
    }

    void remove(List<TreeExample> examples) {
        examples.forEach(example -> count(example, -1));
    }

    /** The question, not taken before, that tells most about the outcome; {@link #NONE} if none tells enough. */
    int takeBest() {
        int total = Arrays.stream(totals).sum();
        int best = NONE;
        double bestGain = LEAST_GAIN;
        for (int row = 0; row < questions.length; row++) {
            if (sizes[row] >= LEAST_EXAMPLES) {
                double gain = gain(row, total);
                if (gain > bestGain) {
                    best = row;
                    bestGain = gain;
                }
            }
        }
        if (best == NONE) {
            return NONE;
        }
        sizes[best] = 0;
        return questions[best];
    }

    /** The mutual information of answer and outcome, times the number of examples. */
    private double gain(int row, int total) {
        double gain = xLogX[total] - xLogX[sizes[row]] - xLogX[total - sizes[row]];
        for (int outcome = 0; outcome < totals.length; outcome++) {
            int yes = counts[row * totals.length + outcome];
            gain += xLogX[yes] + xLogX[totals[outcome] - yes] - xLogX[totals[outcome]];
        }
        return gain;
    }

    private void count(TreeExample example, int change) {
        totals[example.outcome()] += change;
        for (int question : example.questions()) {
            int row = rows.get(question);
            if (row != NONE) {
                counts[row * totals.length + example.outcome()] += change;
                sizes[row] += change;
            }
        }
    }
}
