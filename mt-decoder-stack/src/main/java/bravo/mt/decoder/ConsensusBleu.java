package bravo.mt.decoder;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The BLEU of each of some translations against their expected n-gram counts and length (DeNero, Chiang and Knight
 * 2009), which takes linear time where comparing them in pairs takes quadratic.
 */
final class ConsensusBleu {
    private static final int ORDER = 4;

    /** Added to matches and totals, so that a sentence without a matching 4-gram still has a gain. */
    private static final double SMOOTHING = 1;

    private final Object2IntOpenHashMap<String> wordNumbers = new Object2IntOpenHashMap<>();

    /** Gives n-grams ids from 1. The key is the id of the n-gram without its last word, and that word's id. */
    private final Long2IntOpenHashMap ngramNumbers = new Long2IntOpenHashMap();

    /** For each translation and order, the ids of its n-grams. */
    private final List<int[][]> translations = new ArrayList<>();

    private double[] counts = new double[1];
    private double length;
    private double totalWeight;

    /** Adds a translation, with a weight in proportion to its probability. */
    void add(List<String> words, double weight) {
        int[] ids = new int[words.size()];
        Arrays.setAll(ids, at -> wordNumbers.computeIfAbsent(words.get(at), unseen -> wordNumbers.size()));
        counts = DoubleArrays.grow(counts, ngramNumbers.size() + 1 + ORDER * ids.length);
        int[][] ngrams = new int[ORDER][];
        for (int order = 0; order < ORDER; order++) {
            ngrams[order] = new int[Math.max(0, ids.length - order)];
            for (int at = 0; at < ngrams[order].length; at++) {
                ngrams[order][at] = number(order == 0 ? 0 : ngrams[order - 1][at], ids[at + order]);
                counts[ngrams[order][at]] += weight;
            }
        }
        translations.add(ngrams);
        length += weight * ids.length;
        totalWeight += weight;
    }

    /** The logarithm of each translation's BLEU, in the order in which they were added. */
    double[] gains() {
        int[] used = new int[counts.length];
        return translations.stream().mapToDouble(ngrams -> gain(ngrams, used)).toArray();
    }

    private double gain(int[][] ngrams, int[] used) {
        double gain = Math.min(0, 1 - (length / totalWeight + SMOOTHING) / (ngrams[0].length + SMOOTHING));
        for (int[] ofOrder : ngrams) {
            double matches = 0;
            for (int ngram : ofOrder) {
                matches += Math.max(0, Math.min(1, counts[ngram] / totalWeight - used[ngram]++));
            }
            for (int ngram : ofOrder) {
                used[ngram] = 0;
            }
            gain += Math.log((matches + SMOOTHING) / (ofOrder.length + SMOOTHING)) / ORDER;
        }
        return gain;
    }

    private int number(int start, int word) {
        return ngramNumbers.computeIfAbsent((long) start << Integer.SIZE | word, unseen -> ngramNumbers.size() + 1);
    }
}
