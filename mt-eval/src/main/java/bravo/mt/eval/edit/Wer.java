package bravo.mt.eval.edit;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.eval.LengthLimit;
import bravo.mt.eval.overlap.Tokenization;
import java.util.Map;
import java.util.stream.IntStream;

/** Word error rate: the Levenshtein distance in words. */
@Plugin(name = "wer", description = "Words to insert, delete or replace, for every hundred of the reference")
public record Wer(
        @Setting("Compare in lower case") boolean lowercase,

        @Setting("How words are found; none splits at spaces")
        Tokenization tokenization,

        @Setting("Keep punctuation") boolean punctuation)
        implements EditRate {
    private static final LengthLimit LIMIT = new LengthLimit("wer", 30_000, "words");

    public Wer() {
        this(false, Tokenization.NONE, true);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return Map.of("wer", EditRate.percent(sum));
    }

    @Override
    public int edits(int[] hypothesis, int[] reference) {
        LIMIT.check(hypothesis.length, reference.length);
        int[] costs = IntStream.rangeClosed(0, reference.length).toArray();
        for (int word : hypothesis) {
            int diagonal = costs[0]++;
            for (int column = 1; column < costs.length; column++) {
                int replaced = diagonal + (word == reference[column - 1] ? 0 : 1);
                diagonal = costs[column];
                costs[column] = Math.min(replaced, 1 + Math.min(diagonal, costs[column - 1]));
            }
        }
        return costs[reference.length];
    }
}
