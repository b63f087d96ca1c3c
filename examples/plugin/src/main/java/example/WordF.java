package example;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The F-measure of the output's words against those of the closest reference, whatever their order. */
@Plugin(name = "word-f", description = "The F-measure of words, in any order")
public record WordF(
        @Setting(value = "How many times as much recall matters as precision", min = 0, max = 100)
        double beta) implements Metric {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");

    public WordF() {
        this(1);
    }

    /** A row is the words that match, the output's words and the reference's words. Bravo sums the rows. */
    @Override
    public double[][] statistics(List<Segment> segments) {
        return segments.stream()
                .map(segment -> segment.references().stream()
                        .map(reference -> row(words(segment.hypothesis()), words(reference)))
                        .max(Comparator.comparingDouble(this::sentenceScore))
                        .orElseThrow())
                .toArray(double[][]::new);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        double weight = beta * beta;
        return Map.of("word-f", sum[0] == 0 ? 0.0 : 100 * (1 + weight) * sum[0] / (sum[1] + weight * sum[2]));
    }

    @Override
    public String signature() {
        return "beta:" + beta;
    }

    private static double[] row(List<String> output, List<String> reference) {
        List<String> unmatched = new ArrayList<>(reference);
        output.forEach(unmatched::remove);
        return new double[] {reference.size() - unmatched.size(), output.size(), reference.size()};
    }

    private static List<String> words(String line) {
        return WORD.matcher(line).results().map(MatchResult::group).toList();
    }
}
