package bravo.mt.eval.overlap;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.eval.CaseFolding;
import bravo.mt.eval.MetricRows;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** BLEU (Papineni et al. 2002). The defaults are sacreBLEU's. */
@Plugin(name = "bleu", description = "Precision of word n-grams, with a penalty for brevity, as in sacreBLEU")
public record Bleu(
        @Setting("Compare in lower case") boolean lowercase,

        @Setting("How words are found; mteval is sacreBLEU's 13a")
        Tokenization tokenization,

        @Setting("How an n-gram order with no matches is smoothed")
        Smoothing smoothing,

        @Setting(value = "The longest n-gram", min = 1, max = 20)
        int order)
        implements Metric {
    private static final double FLOOR_MATCHES = 0.1;

    /** Methods 3, 1 and 2 of Chen and Cherry (2014), or none. */
    public enum Smoothing {
        EXP,
        FLOOR,
        ADD_ONE,
        NONE
    }

    public Bleu() {
        this(false, Tokenization.MTEVAL, Smoothing.EXP, 4);
    }

    /** A row holds the matches of each order, the hypothesis's n-grams of each order, and the reference's length. */
    @Override
    public double[][] statistics(List<Segment> segments) {
        return MetricRows.of(segments, this::prepare);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return Map.of("bleu", 100 * bleu(sum, order));
    }

    /** Leaves out the orders that a short output has no n-grams of: sacreBLEU's effective order. */
    @Override
    public double sentenceScore(double[] row) {
        return 100 * bleu(row, smoothing == Smoothing.ADD_ONE ? order : (int) Math.min(order, row[order]));
    }

    @Override
    public String signature() {
        String smooth = smoothing.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return CaseFolding.signature(lowercase) + "|" + tokenization.signature() + "|smooth:" + smooth + "|order:"
                + order;
    }

    private List<String> words(String sentence) {
        return tokenization.words(CaseFolding.apply(lowercase, sentence));
    }

    private MetricRows.References prepare(List<String> sentences) {
        Vocabulary vocabulary = new Vocabulary();
        List<int[]> references = sentences.stream()
                .map(sentence ->
                        words(sentence).stream().mapToInt(vocabulary::add).toArray())
                .toList();
        ReferenceNgrams ngrams = new ReferenceNgrams(references, order);
        int[] lengths =
                references.stream().mapToInt(words -> words.length).sorted().toArray();
        return hypothesis -> {
            int[] words = vocabulary.ids(words(hypothesis));
            int[] matches = ngrams.matches(words);
            double[] row = new double[2 * order + 1];
            for (int i = 0; i < order; i++) {
                row[i] = matches[i];
                row[order + i] = ReferenceNgrams.total(words.length, i + 1);
            }
            row[2 * order] = closest(lengths, words.length);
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

    private double bleu(double[] sum, int orders) {
        if (sum[0] == 0) {
            return 0;
        }
        double precisions = 1;
        double smoothedMatches = 1;
        for (int i = 0; i < orders; i++) {
            int added = smoothing == Smoothing.ADD_ONE && i > 0 ? 1 : 0;
            double matches = sum[i] + added;
            double total = sum[order + i] + added;
            if (total == 0) {
                return 0;
            }
            if (matches == 0 && smoothing == Smoothing.EXP) {
                smoothedMatches /= 2;
                matches = smoothedMatches;
            } else if (matches == 0 && smoothing == Smoothing.FLOOR) {
                matches = FLOOR_MATCHES;
            }
            precisions *= matches / total;
        }
        double brevityPenalty = Math.exp(Math.min(0, 1 - sum[2 * order] / sum[order]));
        return brevityPenalty * Math.pow(precisions, 1.0 / orders);
    }
}
