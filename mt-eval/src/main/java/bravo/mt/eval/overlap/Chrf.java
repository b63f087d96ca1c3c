package bravo.mt.eval.overlap;

import bravo.mt.api.Plugin;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.eval.Rows;
import bravo.mt.eval.Spaces;
import java.util.List;
import java.util.Map;

/** chrF with sacreBLEU's defaults: n-grams of up to 6 letters, spaces left out, and recall weighted by a beta of 2. */
@Plugin(name = "chrf", description = "F-score of letter n-grams, as in sacreBLEU")
public record Chrf() implements Metric {
    private static final int ORDER = 6;
    private static final double BETA_SQUARED = 4;

    // A row holds three counts of n-grams, each for every order.
    private static final int MATCHES = 0;
    private static final int IN_HYPOTHESIS = ORDER;
    private static final int IN_REFERENCE = 2 * ORDER;

    @Override
    public double[][] statistics(List<Segment> segments) {
        return Rows.of(segments, sentences -> {
            List<Rows.References> references =
                    sentences.stream().map(Chrf::prepare).toList();
            return hypothesis -> references.stream()
                    .map(reference -> reference.row(hypothesis))
                    .reduce((best, row) -> chrf(row) > chrf(best) ? row : best)
                    .orElseThrow();
        });
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return Map.of("chrf", chrf(sum));
    }

    private static Rows.References prepare(String sentence) {
        int[] reference = letters(sentence);
        ReferenceNgrams ngrams = new ReferenceNgrams(List.of(reference), ORDER);
        return hypothesis -> {
            int[] letters = letters(hypothesis);
            int[] matches = ngrams.matches(letters);
            double[] row = new double[3 * ORDER];
            // An order for which the reference is too short does not count against the hypothesis.
            for (int i = 0; i < Math.min(ORDER, reference.length); i++) {
                row[MATCHES + i] = matches[i];
                row[IN_HYPOTHESIS + i] = ReferenceNgrams.total(letters.length, i + 1);
                row[IN_REFERENCE + i] = ReferenceNgrams.total(reference.length, i + 1);
            }
            return row;
        };
    }

    private static int[] letters(String sentence) {
        return sentence.codePoints().filter(letter -> !Spaces.isSpace(letter)).toArray();
    }

    private static double chrf(double[] sum) {
        if (sum[MATCHES] == 0) {
            return 0;
        }
        double precision = 0;
        double recall = 0;
        int orders = 0;
        while (orders < ORDER && sum[IN_HYPOTHESIS + orders] > 0) {
            precision += sum[MATCHES + orders] / sum[IN_HYPOTHESIS + orders];
            recall += sum[MATCHES + orders] / sum[IN_REFERENCE + orders];
            orders++;
        }
        precision /= orders;
        recall /= orders;
        return 100 * ((1 + BETA_SQUARED) * precision * recall / (BETA_SQUARED * precision + recall));
    }
}
