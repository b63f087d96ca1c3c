package bravo.mt.api.glossary;

import java.util.List;

/**
 * A decision tree, as a person reads it: the first branch whose question holds is taken.
 *
 * @param count the occurrences in the corpus that reach this node
 * @param translations their distribution, most probable first
 * @param branches none for a leaf; otherwise the last one takes what the others leave
 */
public record GuideTree(int count, List<Choice> translations, List<Branch> branches) {
    /** A translation. {@code <null>} stands for none, and {@code <other>} for all the rare ones together. */
    public record Choice(String translation, double probability) {}

    /** A question in words, such as {@code if 'ne' is just before}, and the tree for the sentences where it holds. */
    public record Branch(String question, GuideTree tree) {}
}
