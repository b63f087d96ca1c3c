package bravo.mt.ibm.model;

import bravo.mt.api.BadInputException;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.ibm.model3.IndexedSentencePair;
import bravo.mt.ibm.model3.ScoredAlignment;
import bravo.mt.ibm.table.Distributions;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Converts between the API's links and the arrays of {@link ScoredAlignment} and {@link IndexedSentencePair}. A source
 * word's <em>producer</em> is the target word that generated it, counted from 1, with 0 for the null word.
 * <em>Posteriors</em> have a row for each source word, with the probability of each producer.
 */
public final class LinkConversions {
    private LinkConversions() {}

    /** The links of an alignment. */
    static List<Link> of(int[] producers) {
        return IntStream.range(0, producers.length)
                .filter(position -> producers[position] != ScoredAlignment.NULL)
                .mapToObj(position -> new Link(position, producers[position] - 1))
                .toList();
    }

    /** Any model's best alignment in the forward direction; empty if it finds no links. */
    public static int[] producers(AlignmentModel model, List<String> source, List<String> target) {
        List<Link> links = model.bidirectional()
                ? model.probabilities(source, target).forwardLinks()
                : model.align(source, target);
        return producers(model, links, source.size(), target.size());
    }

    /** A source word has one producer, so of several links the one to the leftmost target word counts. */
    public static int[] producers(AlignmentModel model, List<Link> links, int sourceLength, int targetLength) {
        int[] producers = new int[links.isEmpty() ? 0 : sourceLength];
        for (Link link : links) {
            if (Math.min(link.source(), link.target()) < 0
                    || link.source() >= sourceLength
                    || link.target() >= targetLength) {
                throw new BadInputException("the aligner " + model.getClass().getName() + " gives " + link
                        + " for a pair of " + sourceLength + " and " + targetLength + " words; links count from 0");
            }
            int old = producers[link.source()];
            producers[link.source()] =
                    old == ScoredAlignment.NULL ? link.target() + 1 : Math.min(old, link.target() + 1);
        }
        return producers;
    }

    /** Each source word's most probable producer; of equals, the first. */
    public static int[] best(double[] posteriors, int sourceLength) {
        int width = posteriors.length / sourceLength;
        int[] best = new int[sourceLength];
        for (int position = 0; position < sourceLength; position++) {
            for (int producer = 1; producer < width; producer++) {
                if (posteriors[position * width + producer] > posteriors[position * width + best[position]]) {
                    best[position] = producer;
                }
            }
        }
        return best;
    }

    /** The forward probabilities. The null word gets what a source word lacks of 1, and an excess is scaled away. */
    public static double[] posteriors(LinkProbabilities probabilities) {
        int width = probabilities.targetLength() + 1;
        double[] posteriors = new double[probabilities.sourceLength() * width];
        for (int position = 0; position < probabilities.sourceLength(); position++) {
            int row = position * width;
            for (int producer = 1; producer < width; producer++) {
                posteriors[row + producer] = probabilities.forward(position, producer - 1);
            }
            posteriors[row] = Math.max(0, 1 - Distributions.sum(posteriors, row, row + width));
            Distributions.normalize(posteriors, row, row + width, 0);
        }
        return posteriors;
    }

    static LinkProbabilities probabilities(double[] posteriors, int sourceLength, int targetLength) {
        float[] cells = new float[sourceLength * targetLength];
        for (int position = 0; position < sourceLength; position++) {
            for (int target = 0; target < targetLength; target++) {
                cells[position * targetLength + target] =
                        (float) posteriors[position * (targetLength + 1) + target + 1];
            }
        }
        return new LinkProbabilities(sourceLength, targetLength, cells, cells);
    }
}
