package bravo.mt.eval.edit;

import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.eval.CaseFolding;
import bravo.mt.eval.MetricRows;
import bravo.mt.eval.overlap.Tokenization;
import java.util.List;
import java.util.regex.Pattern;

/** The fewest edits that reach any reference, for every hundred words of the average reference. */
interface EditRate extends Metric {
    Pattern PUNCTUATION = Pattern.compile("[.,?:;!\"()]");
    int EDITS = 0;
    int WORDS = 1;

    boolean lowercase();

    Tokenization tokenization();

    boolean punctuation();

    /** The edits from a hypothesis to a reference. */
    int edits(int[] hypothesis, int[] reference);

    @Override
    default double[][] statistics(List<Segment> segments) {
        return MetricRows.of(segments, sentences -> {
            Vocabulary vocabulary = new Vocabulary();
            List<int[]> references = sentences.stream()
                    .map(sentence ->
                            words(sentence).stream().mapToInt(vocabulary::add).toArray())
                    .toList();
            double length = references.stream()
                    .mapToInt(words -> words.length)
                    .average()
                    .orElseThrow();
            return hypothesis -> {
                int[] words = vocabulary.ids(words(hypothesis));
                int fewest = references.stream()
                        .mapToInt(reference -> edits(words, reference))
                        .min()
                        .orElseThrow();
                return new double[] {fewest, length};
            };
        });
    }

    /** Against empty references, any output at all counts as wholly wrong. */
    static double percent(double[] sum) {
        return 100 * (sum[WORDS] > 0 ? sum[EDITS] / sum[WORDS] : Math.signum(sum[EDITS]));
    }

    @Override
    default boolean higherIsBetter() {
        return false;
    }

    @Override
    default String signature() {
        return CaseFolding.signature(lowercase()) + "|" + tokenization().signature() + "|punct:"
                + (punctuation() ? "yes" : "no");
    }

    private List<String> words(String sentence) {
        String cased = CaseFolding.apply(lowercase(), sentence);
        return tokenization()
                .words(punctuation() ? cased : PUNCTUATION.matcher(cased).replaceAll(""));
    }
}
