package bravo.mt.api.search;

import bravo.mt.api.align.Link;
import java.util.List;
import java.util.Map;

/**
 * What a translator made of one line.
 *
 * @param text the output line
 * @param score the weighted sum of the features; with all weights 1, the logarithm of a probability
 * @param features each feature's value
 * @param input the words of the input line
 * @param parts the options that were chosen, in the order of the output
 * @param closing the probabilities that belong to no one part, if an explanation was asked for
 */
public record Translation(
        String text,
        double score,
        Map<String, Double> features,
        List<String> input,
        List<Part> parts,
        List<Factor> closing) {

    /** The output's words. */
    public List<String> words() {
        return parts.stream().flatMap(part -> part.words().stream()).toList();
    }

    /**
     * Some output words and where they came from.
     *
     * @param engine the name of the engine that proposed them; those of several are joined by {@code +}
     * @param positions the input words that they translate, counted from 0
     * @param links which words translate which, as indexes into {@code positions} and {@code words}
     * @param score this part's share of the translation's score
     * @param note the engine's {@linkplain Option#note note}, if it has one and an explanation was asked for
     * @param factors the probabilities behind that share, if an explanation was asked for
     * @param alternatives the next best options for the same positions, best first, if an explanation was asked for
     */
    public record Part(
            String engine,
            List<Integer> positions,
            List<String> words,
            List<Link> links,
            double score,
            String note,
            List<Factor> factors,
            List<Alternative> alternatives) {}

    /**
     * Other words for a part.
     *
     * @param difference what the translation's score would gain with these words in their place; as a rule below 0
     */
    public record Alternative(List<String> words, double difference) {}

    /** A named probability, such as {@code Pr(chien | dog)}. */
    public record Factor(String label, double logProbability) {}
}
