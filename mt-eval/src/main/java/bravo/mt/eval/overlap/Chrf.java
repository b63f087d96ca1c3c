package bravo.mt.eval.overlap;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.eval.CaseFolding;
import bravo.mt.eval.MetricRows;
import bravo.mt.eval.MetricWhitespace;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** chrF (Popović 2015), against the best reference. The defaults are sacreBLEU's. */
@Plugin(name = "chrf", description = "F-score of letter n-grams, as in sacreBLEU")
public record Chrf(
        @Setting("Compare in lower case") boolean lowercase,

        @Setting(value = "The longest n-gram of letters", min = 1, max = 20)
        int letterOrder,

        @Setting(value = "The longest n-gram of words", min = 0, max = 20)
        int wordOrder,

        @Setting(value = "How many times as much recall counts as precision", min = 0, max = 100)
        double beta,

        @Setting("Count spaces as letters") boolean spaces)
        implements Metric {
    private static final String PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

    // A row holds three counts of n-grams for each order, those of letters first.
    private static final int MATCHES = 0;
    private static final int IN_HYPOTHESIS = 1;
    private static final int IN_REFERENCE = 2;
    private static final int COUNTS = 3;

    public Chrf() {
        this(false, 6, 0, 2, false);
    }

    @Override
    public double[][] statistics(List<Segment> segments) {
        return MetricRows.of(segments, sentences -> {
            List<MetricRows.References> references = sentences.stream()
                    .map(sentence -> prepare(CaseFolding.apply(lowercase, sentence)))
                    .toList();
            return hypothesis -> references.stream()
                    .map(reference -> reference.row(CaseFolding.apply(lowercase, hypothesis)))
                    .reduce((best, row) -> chrf(row) > chrf(best) ? row : best)
                    .orElseThrow();
        });
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return Map.of("chrf", chrf(sum));
    }

    @Override
    public String signature() {
        return CaseFolding.signature(lowercase) + "|nc:" + letterOrder + "|nw:" + wordOrder + "|beta:"
                + BigDecimal.valueOf(beta).stripTrailingZeros().toPlainString() + "|space:" + (spaces ? "yes" : "no");
    }

    private MetricRows.References prepare(String reference) {
        Function<int[], double[]> ofLetters = counter(letters(reference), letterOrder);
        if (wordOrder == 0) {
            return hypothesis -> ofLetters.apply(letters(hypothesis));
        }
        Vocabulary vocabulary = new Vocabulary();
        Function<int[], double[]> ofWords =
                counter(words(reference).stream().mapToInt(vocabulary::add).toArray(), wordOrder);
        return hypothesis -> DoubleStream.concat(
                        Arrays.stream(ofLetters.apply(letters(hypothesis))),
                        Arrays.stream(ofWords.apply(vocabulary.ids(words(hypothesis)))))
                .toArray();
    }

    private static Function<int[], double[]> counter(int[] reference, int order) {
        ReferenceNgrams ngrams = new ReferenceNgrams(List.of(reference), order);
        return hypothesis -> {
            int[] matches = ngrams.matches(hypothesis);
            double[] counts = new double[COUNTS * order];
            // An order for which the reference is too short does not count against the hypothesis.
            for (int i = 0; i < Math.min(order, reference.length); i++) {
                counts[COUNTS * i + MATCHES] = matches[i];
                counts[COUNTS * i + IN_HYPOTHESIS] = ReferenceNgrams.total(hypothesis.length, i + 1);
                counts[COUNTS * i + IN_REFERENCE] = ReferenceNgrams.total(reference.length, i + 1);
            }
            return counts;
        };
    }

    private int[] letters(String sentence) {
        return sentence.codePoints()
                .filter(letter -> spaces || !MetricWhitespace.isSpace(letter))
                .toArray();
    }

    /** A word loses one mark of punctuation: from its end or, failing that, from its start. */
    private static List<String> words(String sentence) {
        List<String> words = new ArrayList<>();
        for (String word : MetricWhitespace.split(sentence)) {
            int last = word.length() - 1;
            int cut = isPunctuation(word.charAt(last)) ? last : isPunctuation(word.charAt(0)) ? 1 : 0;
            if (cut > 0) {
                words.add(word.substring(0, cut));
            }
            words.add(word.substring(cut));
        }
        return words;
    }

    private static boolean isPunctuation(char character) {
        return PUNCTUATION.indexOf(character) >= 0;
    }

    private double chrf(double[] sum) {
        double precision = 0;
        double recall = 0;
        int orders = 0;
        for (int at = 0; at < sum.length; at += COUNTS) {
            if (sum[at + IN_HYPOTHESIS] > 0) {
                precision += sum[at + MATCHES] / sum[at + IN_HYPOTHESIS];
                recall += sum[at + MATCHES] / sum[at + IN_REFERENCE];
                orders++;
            }
        }
        if (recall == 0) {
            return 0;
        }
        precision /= orders;
        recall /= orders;
        return 100 * ((1 + beta * beta) * precision * recall / (beta * beta * precision + recall));
    }
}
