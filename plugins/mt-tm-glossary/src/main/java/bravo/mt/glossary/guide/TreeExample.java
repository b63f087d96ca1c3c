package bravo.mt.glossary.guide;

import java.util.Arrays;
import java.util.List;

/**
 * A training example for a decision tree: one occurrence of a word or locution.
 *
 * @param questions those that hold for it, ascending
 * @param outcome the number of its translation
 */
record TreeExample(int[] questions, int outcome) {
    boolean holds(int question) {
        return Arrays.binarySearch(questions, question) >= 0;
    }

    /** How many examples have each outcome. */
    static int[] count(List<TreeExample> examples, int outcomes) {
        int[] counts = new int[outcomes];
        examples.forEach(example -> counts[example.outcome]++);
        return counts;
    }

    /** The examples for which a question holds, or does not. */
    static List<TreeExample> where(List<TreeExample> examples, int question, boolean holds) {
        return examples.stream().filter(each -> each.holds(question) == holds).toList();
    }
}
