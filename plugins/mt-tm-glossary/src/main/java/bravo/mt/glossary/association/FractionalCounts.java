package bravo.mt.glossary.association;

import bravo.mt.api.text.Corpus;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Step 2' of section 3: each occurrence of a source word gives 1/n to each of the n words of its target sentence. A
 * word's counts are made when asked for, so the table of all pairs is never in memory. Not safe for many threads.
 */
public final class FractionalCounts {
    /** Mutual information is highest for chance meetings with rare words, so a candidate needs this P(e | f). */
    private static final double LEAST_PROBABILITY = 0.002;

    private final int[][] targets;
    private final int[] sourceLengths;
    /** For each source word, the sentence of each of its occurrences, in order. */
    private final IntArrayList[] occurrences;
    /** The sum of C(e, f) over f, which is M times the P(e) of formula 3.1. */
    private final double[] targetCounts;

    private double total;

    private final double[] counts;
    private final int[] pairs;
    private final int[] examples;
    private final int[] lastSeen;

    public FractionalCounts(Corpus corpus) {
        int words = corpus.target().vocabulary().size();
        targets = new int[corpus.size()][];
        sourceLengths = new int[corpus.size()];
        occurrences = new IntArrayList[corpus.source().vocabulary().size()];
        Arrays.setAll(occurrences, word -> new IntArrayList());
        targetCounts = new double[words];
        counts = new double[words];
        pairs = new int[words];
        examples = new int[words];
        lastSeen = new int[words];
        for (int pair = 0; pair < targets.length; pair++) {
            targets[pair] = corpus.target().sentence(pair);
            sourceLengths[pair] = corpus.source().length(pair);
            for (int word : corpus.source().sentence(pair)) {
                occurrences[word].add(pair);
            }
            tally(pair, 1);
        }
    }

    /** A word's likeliest translations by P(e | f), best first. */
    List<WordAssociation> commonest(int source, int limit) {
        return best(of(source, 1), WordAssociation::probability, limit);
    }

    /** A word's likeliest translations by I(e; f), best first, among those that it meets in enough pairs. */
    public List<WordAssociation> mostInformative(int source, int leastPairs, int limit) {
        return best(of(source, leastPairs), WordAssociation::information, limit);
    }

    /** Removes both words from the sentence pairs that have both, one for one, and returns how often. */
    int eliminate(int source, int target) {
        IntArrayList left = new IntArrayList();
        for (int pair : occurrences[source].toIntArray()) {
            IntArrayList sentence = IntArrayList.wrap(targets[pair]);
            int position = sentence.indexOf(target);
            if (position < 0) {
                left.add(pair);
                continue;
            }
            tally(pair, -1);
            sentence.removeInt(position);
            targets[pair] = sentence.toIntArray();
            sourceLengths[pair]--;
            tally(pair, 1);
        }
        int removed = occurrences[source].size() - left.size();
        occurrences[source] = left;
        return removed;
    }

    private void tally(int pair, int sign) {
        double share = (double) sign * sourceLengths[pair] / Math.max(1, targets[pair].length);
        for (int word : targets[pair]) {
            targetCounts[word] += share;
        }
        total += share * targets[pair].length;
    }

    private List<WordAssociation> of(int source, int leastPairs) {
        IntArrayList met = new IntArrayList();
        int frequency = 0;
        for (int pair : occurrences[source].toIntArray()) {
            int length = targets[pair].length;
            frequency += Math.min(1, length);
            for (int word : targets[pair]) {
                if (pairs[word] == 0) {
                    met.add(word);
                    examples[word] = pair;
                    lastSeen[word] = -1;
                } else if (length < targets[examples[word]].length) {
                    examples[word] = pair;
                }
                pairs[word] += lastSeen[word] == pair ? 0 : 1;
                lastSeen[word] = pair;
                counts[word] += 1.0 / length;
            }
        }
        List<WordAssociation> row = new ArrayList<>();
        for (int word : met.toIntArray()) {
            double probability = counts[word] / frequency;
            if (pairs[word] >= leastPairs && probability >= LEAST_PROBABILITY) {
                double information = Math.log(probability * total / targetCounts[word]);
                row.add(new WordAssociation(
                        source, word, counts[word], probability, information, pairs[word], examples[word]));
            }
            counts[word] = 0;
            pairs[word] = 0;
        }
        return row;
    }

    private static List<WordAssociation> best(
            List<WordAssociation> row, ToDoubleFunction<WordAssociation> score, int limit) {
        return row.stream()
                .sorted(Comparator.comparingDouble(score).reversed())
                .limit(limit)
                .toList();
    }
}
