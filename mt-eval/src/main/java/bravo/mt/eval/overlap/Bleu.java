package bravo.mt.eval.overlap;

import bravo.mt.api.Plugin;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.eval.Rows;
import java.util.List;
import java.util.Map;

/** BLEU with sacreBLEU's defaults: 13a tokens, case kept, n-grams up to 4, and exponential smoothing. */
@Plugin(name = "bleu", description = "Precision of word n-grams, with a penalty for brevity, as in sacreBLEU")
public record Bleu() implements Metric {
    private static final int ORDER = 4;

    // A row holds the matches of each order, the hypothesis's n-grams of each order, and the reference's length.
    private static final int MATCHES = 0;
    private static final int TOTALS = ORDER;
    private static final int REFERENCE_LENGTH = 2 * ORDER;

    @Override
    public double[][] statistics(List<Segment> segments) {
        return Rows.of(segments, Bleu::prepare);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return Map.of("bleu", 100 * bleu(sum, ORDER));
    }

    /** Leaves out the orders that a short output has no n-grams of: sacreBLEU's effective order. */
    @Override
    public double sentenceScore(double[] row) {
        return 100 * bleu(row, (int) Math.min(ORDER, row[TOTALS]));
    }

    private static Rows.References prepare(List<String> sentences) {
        Vocabulary vocabulary = new Vocabulary();
        List<int[]> references = sentences.stream()
                .map(sentence -> BleuTokenizer.tokenize(sentence).stream()
                        .mapToInt(vocabulary::add)
                        .toArray())
                .toList();
        ReferenceNgrams ngrams = new ReferenceNgrams(references, ORDER);
        int[] lengths =
                references.stream().mapToInt(words -> words.length).sorted().toArray();
        return hypothesis -> {
            int[] words = vocabulary.ids(BleuTokenizer.tokenize(hypothesis));
            int[] matches = ngrams.matches(words);
            double[] row = new double[REFERENCE_LENGTH + 1];
            for (int i = 0; i < ORDER; i++) {
                row[MATCHES + i] = matches[i];
                row[TOTALS + i] = ReferenceNgrams.total(words.length, i + 1);
            }
            row[REFERENCE_LENGTH] = closest(lengths, words.length);
            return row;
        };
    }

    /** Of two lengths that are equally close, the shorter counts. */
    private static int closest(int[] sortedLengths, int length) {
        int closest = sortedLengths[0];
        for (int other : sortedLengths) {
            if (Math.abs(other - length) < Math.abs(closest - length)) {
                closest = other;
            }
        }
        return closest;
    }

    private static double bleu(double[] sum, int order) {
        if (sum[MATCHES] == 0 || sum[TOTALS + order - 1] == 0) {
            return 0;
        }
        double precisions = 1;
        double imaginedMatches = 1;
        for (int i = 0; i < order; i++) {
            double matches = sum[MATCHES + i];
            if (matches == 0) {
                imaginedMatches /= 2;
                matches = imaginedMatches;
            }
            precisions *= matches / sum[TOTALS + i];
        }
        double brevityPenalty = Math.exp(Math.min(0, 1 - sum[REFERENCE_LENGTH] / sum[TOTALS]));
        return brevityPenalty * Math.pow(precisions, 1.0 / order);
    }
}
