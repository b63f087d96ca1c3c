package bravo.mt.eval.edit;

import bravo.mt.api.eval.Segment;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.eval.Case;
import bravo.mt.eval.Rows;
import bravo.mt.eval.overlap.Tokenization;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;

/** The fewest edits that reach any reference, for every hundred words of the average reference. */
record EditRate(boolean lowercase, Tokenization tokenization, boolean punctuation) {
    private static final Pattern PUNCTUATION = Pattern.compile("[.,?:;!\"()]");
    private static final int EDITS = 0;
    private static final int WORDS = 1;

    /** The function counts the edits from a hypothesis to a reference. */
    double[][] statistics(List<Segment> segments, ToIntBiFunction<int[], int[]> edits) {
        return Rows.of(segments, sentences -> {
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
                        .mapToInt(reference -> edits.applyAsInt(words, reference))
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

    String signature() {
        return Case.signature(lowercase) + "|" + tokenization.signature() + "|punct:" + (punctuation ? "yes" : "no");
    }

    private List<String> words(String sentence) {
        String cased = Case.apply(lowercase, sentence);
        return tokenization.words(
                punctuation ? cased : PUNCTUATION.matcher(cased).replaceAll(""));
    }
}
